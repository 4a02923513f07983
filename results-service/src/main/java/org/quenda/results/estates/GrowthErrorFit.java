package org.quenda.results.estates;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.market.Quote;
import org.quenda.planning.stand.MeasuredGrowth;
import org.quenda.planning.stand.RevenueErrors;
import org.quenda.sheets.stands.Remeasurement;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * The growth errors that a file of remeasured plots shows, at an estate's long-run prices and with
 * its log grades.
 */
public record GrowthErrorFit(Remeasurement.Found file, RevenueErrors errors) {
  /**
   * Reads and compares the plots, and stores nothing.
   *
   * @param species of the rows that name none
   * @throws InvalidInputException if the file cannot be read, or the estate has no prices
   */
  public static GrowthErrorFit of(
      EstateSummary estate, Path path, Hints hints, @Nullable Species species) throws IOException {
    Quote prices = estate.prices();
    if (prices == null) {
      throw new InvalidInputException("market", Pricing.noPricesIn(estate.settings().market()));
    }
    Remeasurement.Found file = Remeasurement.read(path, hints, species);
    List<MeasuredGrowth> usable =
        file.pairs().stream()
            .map(Remeasurement::growth)
            .filter(pair -> pair.flaw().isEmpty())
            .toList();
    return new GrowthErrorFit(
        file, RevenueErrors.of(usable, estate.settings().economics().withPrices(prices.longRun())));
  }

  /** Whether there are enough pairs for at least one of the two errors. */
  public boolean fitsAny() {
    return hasEnough(true) || hasEnough(false);
  }

  /** Says that there are too few pairs for either error. */
  public Message tooFewPairs() {
    return Message.of(
        "growth-errors-too-few",
        "least",
        RevenueErrors.LEAST_PAIRS,
        "stocked",
        pairsOf(true),
        "sparse",
        pairsOf(false));
  }

  /** Returns how the file was read, which pairs were left out, and which error is not fitted. */
  public List<Message> notes() {
    List<Message> notes = new ArrayList<>(file.notes());
    notes.add(
        Message.of("validate-found", "measurements", file.rows(), "pairs", file.pairs().size()));
    Map<Message, Integer> leftOut = new LinkedHashMap<>();
    file.pairs().stream()
        .flatMap(pair -> pair.growth().flaw().stream())
        .forEach(flaw -> leftOut.merge(flaw, 1, Integer::sum));
    int withoutLogs =
        file.pairs().size() - errors.pairs() - leftOut.values().stream().reduce(0, Integer::sum);
    if (withoutLogs > 0) {
      leftOut.put(Message.of("growth-errors-no-logs"), withoutLogs);
    }
    leftOut.forEach(
        (reason, count) ->
            notes.add(Message.of("validate-left-out", "count", count, "reason", reason)));
    if (hasEnough(true) != hasEnough(false)) {
      notes.add(
          hasEnough(true)
              ? Message.of("growth-errors-usual-sparse", "least", RevenueErrors.LEAST_PAIRS)
              : Message.of("growth-errors-usual-stocked", "least", RevenueErrors.LEAST_PAIRS));
    }
    return notes;
  }

  private boolean hasEnough(boolean stocked) {
    return pairsOf(stocked) >= RevenueErrors.LEAST_PAIRS;
  }

  private int pairsOf(boolean stocked) {
    return errors.groups().stream()
        .filter(group -> group.species() != null && Objects.equals(group.stocked(), stocked))
        .mapToInt(RevenueErrors.Group::pairs)
        .sum();
  }
}
