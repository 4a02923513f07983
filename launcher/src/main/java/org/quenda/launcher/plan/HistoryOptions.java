package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.Faults;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceDoubt;
import org.quenda.planning.market.PriceSource;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Option;

/**
 * The options that say how a price history is read and replayed. They stand for a market's
 * settings.
 */
final class HistoryOptions {
  private static final int DOUBTS_SHOWN = 10;

  /** A file's prices in €/m³ and in order of date, and whether all its rows were good. */
  record History(List<MarketPrice> prices, boolean allGood) {}

  @Option(
      names = "--inflation",
      paramLabel = "PERCENT",
      description = "The yearly rate that brings prices to the start date's money (default: 2).")
  private double inflation = MarketSettings.DEFAULT.inflationPercent();

  @Option(
      names = "--window-months",
      paramLabel = "N",
      description = "The months that the long-run mean covers (default: 60).")
  private int windowMonths = MarketSettings.DEFAULT.windowMonths();

  @Option(
      names = "--estimate-half-life",
      description = "Follow the estimated half-life, once enough prices are known for one.")
  private boolean estimateHalfLife;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "The most start dates to try (default: 6).")
  private int starts = 6;

  @Option(
      names = "--every",
      paramLabel = "MONTHS",
      description = "The least time between decisions, from 1 (the default) to 12.")
  private int every = 1;

  int starts() {
    return within("--starts", starts, 100);
  }

  int monthsApart() {
    return within("--every", every, 12);
  }

  MarketSettings settings(PriceBasis basis, double halfLife, @Nullable Double volatility) {
    try {
      return new MarketSettings(
          basis,
          windowMonths,
          inflation,
          halfLife,
          MarketSettings.DEFAULT.holdJumpsOverPercent(),
          null,
          null,
          volatility,
          estimateHalfLife);
    } catch (InvalidInputException e) {
      throw e.at(
          switch (e.field()) {
            case "windowMonths" -> "--window-months";
            case "inflationPercent" -> "--inflation";
            case "halfLifeYears" -> "--half-life";
            default -> "--volatility";
          });
    }
  }

  /** Reads a file of prices, and says what is wrong or doubtful in it. */
  static History read(
      Path file, Map<String, String> answers, double unitsPerCubicMetre, Console console)
      throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new CommandFailure(Faults.of(file.toString(), Message.of("plan-not-a-file")));
    }
    PriceFile read;
    try {
      read = PriceFile.read(file, Hints.NONE.answering(answers), null);
    } catch (InvalidInputException e) {
      throw new CommandFailure(Message.of("plan-file-fault", "file", file, "reason", e.text()));
    }
    Consumer<Message> say = note -> console.say(Faults.within(file.toString(), note));
    read.noteTexts().forEach(say);
    ReadingOptions.showBadRows(
        read.badRows(), say, count -> Message.of("backtest-more-notes", "count", count));
    SortedMap<LocalDate, MarketPrice> byDate = new TreeMap<>();
    for (PriceFile.Entry entry : read.entries()) {
      DatedPrices day = entry.prices();
      byDate.put(
          day.date(),
          new MarketPrice(
              day.date(), day.prices().times(unitsPerCubicMetre), null, PriceSource.PERSON));
    }
    if (read.entries().stream().anyMatch(entry -> entry.prices().carbonPrice() != null)) {
      say.accept(Message.of("backtest-carbon-unused"));
    }
    List<MarketPrice> prices = List.copyOf(byDate.values());
    List<PriceDoubt> doubts = PriceDoubt.about(prices, List.of(), MarketSettings.DEFAULT);
    doubts.stream().limit(DOUBTS_SHOWN).map(PriceDoubt::text).forEach(say);
    if (!doubts.isEmpty()) {
      say.accept(Message.of("backtest-doubts-kept", "count", doubts.size()));
    }
    return new History(prices, read.badRows().isEmpty());
  }

  private static int within(String option, int value, int most) {
    if (value < 1 || value > most) {
      throw new InvalidInputException(
          option, Message.of("must-be-between", "least", 1, "most", most, "value", value));
    }
    return value;
  }
}
