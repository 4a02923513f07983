package org.quenda.launcher.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.NumberOption;
import org.quenda.planning.programme.Budget;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Option;

/** The options of {@code quenda plan} that have it plan the file as one estate. */
final class ProgrammeFlags {
  private static final Pattern ITEM = Pattern.compile("(.*?)(?:@(\\d{1,9}))?\\s*=([^=]*)");

  @Option(
      names = "--years",
      paramLabel = "N",
      description = "Plan the stands together, as a programme of this many years. Default: 10.")
  private @Nullable Integer years;

  @Option(
      names = "--period",
      paramLabel = "N",
      description = "The years in each period of the programme. Default: 2 in ten years.")
  private @Nullable Integer period;

  @Option(
      names = "--even-volume",
      paramLabel = "PERCENT",
      description = "Keep each period's log volume within this much of their mean.")
  private @Nullable Double evenVolume;

  @Option(
      names = "--even-income",
      paramLabel = "PERCENT",
      description = "Keep each period's net cash within this much of their mean.")
  private @Nullable Double evenIncome;

  @Option(
      names = "--min-income",
      paramLabel = "EUROS",
      description = "The least net cash of each period.")
  private @Nullable Double minIncome;

  @Option(
      names = "--max-spending",
      paramLabel = "EUROS",
      description = "The most that each period spends on planting and tending.")
  private @Nullable Double maxSpending;

  @Option(
      names = "--max-felled-area",
      paramLabel = "HA",
      description = "The most that is felled in each period.")
  private @Nullable Double maxFelledArea;

  @Option(
      names = "--min-ending-stock",
      paramLabel = "PERCENT",
      description = "The least standing log volume at the end, as a percentage of today's.")
  private @Nullable Double minEndingStock;

  @Option(
      names = "--min-cut-volume",
      paramLabel = "M3",
      description = "The least log volume of each cut, so that it can be sold as a lot.")
  private @Nullable Double minCutVolume;

  @Option(
      names = "--max-opening",
      paramLabel = "HA",
      description = "The greatest clear-felled opening. It needs the stands' shapes.")
  private @Nullable Double maxOpening;

  @Option(
      names = "--opening-years",
      paramLabel = "N",
      description =
          "Touching stands that are felled at most this many years apart are one opening. Default: "
              + ProgrammeOptions.USUAL_OPENING_YEARS
              + ".")
  private @Nullable Integer openingYears;

  @Option(
      names = "--own-cost",
      paramLabel = "NAME=EUROS",
      description = "A cost for the budget: Firebreaks=3000 every year, or Road@2030=12000 in one.")
  private List<String> ownCosts = new ArrayList<>();

  @Option(
      names = "--own-income",
      paramLabel = "NAME=EUROS",
      description = "An income for the budget, written in the same way.")
  private List<String> ownIncomes = new ArrayList<>();

  @Option(
      names = "--subsidy",
      paramLabel = "PERCENT",
      description = "How much of planting and tending a subsidy pays.")
  private @Nullable Double subsidy;

  @Option(
      names = "--third-party",
      paramLabel = "PERCENT",
      description = "A third party's share of the timber income.")
  private @Nullable Double thirdParty;

  @Option(
      names = "--reinvest",
      paramLabel = "PERCENT",
      description = "How much of the income must be reinvested.")
  private @Nullable Double reinvest;

  @Option(
      names = "--compartment",
      paramLabel = "COLUMN",
      description = "The file's column that names each stand's compartment.")
  private @Nullable String compartment;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The forest's name in the management plan. Default: the file's.")
  private @Nullable String title;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "Where to write the management plan: a .pdf, .xlsx, .geojson or .gpkg file. It may be"
              + " given more than once.")
  private List<Path> reports = new ArrayList<>();

  /** Returns the title that was given or, with none, a file's name without its extension. */
  String titleFor(String fileName) {
    return title == null || title.isBlank()
        ? fileName.replaceFirst("(?<=.)\\.\\w+$", "")
        : title.strip();
  }

  List<Path> reports() {
    return reports;
  }

  /**
   * Returns the options of the programme, or null if none is asked for. An error names its flag.
   */
  @Nullable ProgrammeOptions options() {
    Map<EstateLimit, Double> limits = limits();
    if (limits.isEmpty()
        && reports.isEmpty()
        && ownCosts.isEmpty()
        && ownIncomes.isEmpty()
        && Stream.of(years, period, subsidy, thirdParty, reinvest, compartment, openingYears)
            .allMatch(Objects::isNull)) {
      return null;
    }
    try {
      return new ProgrammeOptions(
          ProgrammeOptions.horizon(years, period),
          limits,
          budget(),
          compartment,
          ProgrammeOptions.openingYears(openingYears, limits));
    } catch (InvalidInputException e) {
      throw e.at(flagOf(e.field()));
    }
  }

  private Map<EstateLimit, Double> limits() {
    Map<EstateLimit, Double> limits = new EnumMap<>(EstateLimit.class);
    for (EstateLimit limit : EstateLimit.values()) {
      Double value =
          switch (limit) {
            case EVEN_VOLUME -> evenVolume;
            case EVEN_INCOME -> evenIncome;
            case MIN_INCOME -> minIncome;
            case MAX_SPENDING -> maxSpending;
            case MAX_FELLED_AREA -> maxFelledArea;
            case MIN_ENDING_STOCK -> minEndingStock;
            case MIN_CUT_VOLUME -> minCutVolume;
            case MAX_OPENING -> maxOpening;
          };
      if (value != null) {
        limits.put(limit, value);
      }
    }
    return limits;
  }

  private Budget budget() {
    return new Budget(
        Stream.concat(
                ownCosts.stream().map(text -> item("--own-cost", text, -1)),
                ownIncomes.stream().map(text -> item("--own-income", text, 1)))
            .toList(),
        Objects.requireNonNullElse(subsidy, 0.0),
        Objects.requireNonNullElse(thirdParty, 0.0),
        Objects.requireNonNullElse(reinvest, 0.0));
  }

  private static Budget.Item item(String flag, String text, int sign) {
    Matcher parts = ITEM.matcher(text);
    double euros =
        Optional.of(parts)
            .filter(Matcher::matches)
            .flatMap(matched -> NumberOption.parse(matched.group(3)))
            .filter(sum -> sum >= 0)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        flag, Message.of("plan-bad-budget-item", "text", text)));
    Budget.Item item =
        new Budget.Item(
            parts.group(1).strip(),
            sign * euros,
            parts.group(2) == null ? null : Integer.valueOf(parts.group(2)));
    try {
      return new Budget(List.of(item), 0, 0, 0).items().get(0);
    } catch (InvalidInputException e) {
      throw e.at(flag);
    }
  }

  /** Turns a field such as {@code limits.maxFelledAreaHa} into its flag. */
  private static String flagOf(String field) {
    return switch (field) {
      case "budget.items" -> "--own-cost";
      case "budget.reinvestmentPercent" -> "--reinvest";
      default ->
          field.startsWith("--")
              ? field
              : "--"
                  + field
                      .replaceAll("^.*\\.|(Percent|Ha)$", "")
                      .replaceAll("([A-Z])", "-$1")
                      .toLowerCase(Locale.ROOT);
    };
  }
}
