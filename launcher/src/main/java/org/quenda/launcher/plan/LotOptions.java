package org.quenda.launcher.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.NumberOption;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.Offer;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Option;

/** The options that give a lot's cuts, and the offer for it. */
final class LotOptions {
  @Option(
      names = "--fell",
      paramLabel = "STAND[=HA]",
      description = "Fells a stand this year, or so many hectares of it.")
  private List<String> fellings = new ArrayList<>();

  @Option(
      names = "--thin",
      paramLabel = "STAND[=HA][@S/L]",
      description =
          "Thins a stand this year: as its plan does, or by S%% of the trees evenly and then L%% from below.")
  private List<String> thinnings = new ArrayList<>();

  @Option(
      names = "--lump-sum",
      paramLabel = "EUROS",
      description = "The offer for the whole lot, standing.")
  private @Nullable Double lumpSum;

  @Option(
      names = "--per-tonne",
      paramLabel = "PRICE",
      description = "The offer by the tonne: one price, or I/II/III.")
  private @Nullable String perTonne;

  @Option(
      names = "--per-m3",
      paramLabel = "PRICE",
      description = "The offer by the cubic metre: one price, or I/II/III.")
  private @Nullable String perCubicMetre;

  @Option(
      names = "--later-months",
      paramLabel = "MONTHS",
      description = "When a later payment comes.")
  private @Nullable Double laterMonths;

  @Option(
      names = "--later-percent",
      paramLabel = "PERCENT",
      description = "How much of the price is paid then (default: 100).")
  private @Nullable Double laterPercent;

  @Option(
      names = "--log-weight",
      paramLabel = "T/M3",
      description =
          "What a cubic metre of the lot's logs weighs (default: --tonnes-per-m3, or the species' own).")
  private @Nullable Double logWeight;

  /**
   * Returns the lot.
   *
   * @param isStand tells a stand's whole name, which may hold a "=" or a "@"
   * @param tonnesPerCubicMetre by which the market's prices were converted; or null
   */
  Lot lot(Predicate<String> isStand, @Nullable Double tonnesPerCubicMetre) {
    return new Lot(
        Stream.concat(
                fellings.stream().map(text -> cut("--fell", text, LotCut.Kind.FELLING, isStand)),
                thinnings.stream().map(text -> cut("--thin", text, LotCut.Kind.THINNING, isStand)))
            .toList(),
        logWeight != null ? logWeight : tonnesPerCubicMetre);
  }

  /** Returns the offer, which is empty if none is given. */
  Optional<Offer> offer() {
    if (laterPercent != null && laterMonths == null) {
      throw new InvalidInputException("--later-months", Message.of("is-missing"));
    }
    if (lumpSum == null && perTonne == null && perCubicMetre == null && laterMonths == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Offer(
            lumpSum,
            prices("--per-tonne", perTonne),
            prices("--per-m3", perCubicMetre),
            laterMonths == null
                ? null
                : new Offer.Later(Objects.requireNonNullElse(laterPercent, 100.0), laterMonths)));
  }

  private static LotCut cut(
      String option, String text, LotCut.Kind kind, Predicate<String> isStand) {
    String rest = text;
    List<Double> percents = List.of();
    if (!isStand.test(rest) && rest.lastIndexOf('@') > rest.lastIndexOf('=')) {
      percents = numbers(option, rest.substring(rest.lastIndexOf('@') + 1), Set.of(2));
      rest = rest.substring(0, rest.lastIndexOf('@'));
    }
    Double area = null;
    if (!isStand.test(rest) && rest.contains("=")) {
      area = numbers(option, rest.substring(rest.lastIndexOf('=') + 1), Set.of(1)).get(0);
      rest = rest.substring(0, rest.lastIndexOf('='));
    }
    return new LotCut(
        rest,
        kind,
        area,
        percents.isEmpty() ? null : percents.get(0),
        percents.isEmpty() ? null : percents.get(1));
  }

  private static @Nullable Prices prices(String option, @Nullable String text) {
    if (text == null) {
      return null;
    }
    List<Double> given = numbers(option, text, Set.of(1, 3));
    return given.size() == 1
        ? Prices.of(grade -> given.get(0))
        : new Prices(given.get(0), given.get(1), given.get(2));
  }

  private static List<Double> numbers(String option, String text, Set<Integer> counts) {
    String[] parts = text.split("/", -1);
    List<Double> numbers =
        Arrays.stream(parts).flatMap(part -> NumberOption.parse(part).stream()).toList();
    if (numbers.size() != parts.length || !counts.contains(parts.length)) {
      throw new InvalidInputException(option, Message.of("offer-option-unreadable", "text", text));
    }
    return numbers;
  }
}
