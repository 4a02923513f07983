package org.quenda.launcher.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Year;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.GradesJson;
import org.quenda.events.Json;
import org.quenda.events.LimitsJson;
import org.quenda.launcher.NamedValues;
import org.quenda.launcher.NumberOption;
import org.quenda.launcher.PricesOption;
import org.quenda.launcher.RegimeOption;
import org.quenda.launcher.SpeciesOption;
import org.quenda.planning.plan.Regimes;
import org.quenda.planning.plan.SpeciesTerms;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.Measurement;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Grades;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limit;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Species;
import org.quenda.simulator.Spot;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what all stands are planned on. */
final class TermsOptions {
  /**
   * In t/m³. It is a round figure for green pine logs with their bark, from no published source.
   */
  private static final double USUAL_DENSITY = 0.9;

  private static final double LEAST_DENSITY = 0.3;
  private static final double MOST_DENSITY = 1.5;

  /** Lists the limits for the help. */
  static final class LimitNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Limit.values()).map(Limit::id).iterator();
    }
  }

  private enum PriceUnit {
    M3,
    TONNE
  }

  @Option(
      names = "--rate",
      paramLabel = "PERCENT",
      description = "The real discount rate. Required.")
  private @Nullable Double rate;

  @Option(
      names = "--prices",
      paramLabel = "I/II/III",
      converter = PricesOption.class,
      description =
          "The prices of the three grades of logs, by default over 35, 18 and 7 cm thick. Required.")
  private @Nullable Prices prices;

  @Option(
      names = "--spot",
      paramLabel = "I/II/III",
      converter = PricesOption.class,
      description = "Today's prices, where they differ from those of the long run.")
  private @Nullable Prices spot;

  @Option(
      names = "--half-life",
      paramLabel = "YEARS",
      description = "The years in which the gap between --spot and --prices halves (default: 2).")
  private double halfLife = Spot.DEFAULT_HALF_LIFE_YEARS;

  @Option(
      names = "--volatility",
      paramLabel = "PERCENT",
      description =
          "How far prices stray from the long run, as a standard deviation. It adds the least offer worth taking for each stand.")
  private @Nullable Double volatility;

  @Option(
      names = "--growth-errors",
      paramLabel = "STOCKED/SPARSE",
      description =
          "Your own errors for the ranges, as quenda validate gives them (default: 0.27/0.72).")
  private @Nullable String growthErrors;

  @Option(
      names = "--price-basis",
      paramLabel = "BASIS",
      description = "roadside (the default), or stumpage if the buyer harvests.")
  private PriceBasis basis = PriceBasis.ROADSIDE;

  @Option(
      names = "--grade",
      paramLabel = "GRADE.FIELD=VALUE",
      description =
          "Edits a grade's logs: I.topDiameter=30 (cm), II.minLength=2.1 (m) or III.name=pulp.")
  private Map<String, String> grades = new LinkedHashMap<>();

  @Option(
      names = "--thinning-price",
      paramLabel = "PERCENT",
      description = "What a thinning's logs fetch, as a percentage of the prices (default: 100).")
  private double thinningPrice = Economics.FULL_PRICE_PERCENT;

  @Option(names = "--price-unit", paramLabel = "UNIT", description = "m3 (the default) or tonne.")
  private PriceUnit unit = PriceUnit.M3;

  @Option(
      names = "--tonnes-per-m3",
      paramLabel = "T",
      description = "The weight of green logs, for prices by the tonne (default: 0.9).")
  private @Nullable Double density;

  @Option(
      names = "--as-of",
      paramLabel = "YEAR",
      description = "The year of the plan (default: this one).")
  private int year = Year.now(ZoneId.systemDefault()).getValue();

  @Option(
      names = "--cost",
      paramLabel = "NAME=EUR",
      description =
          "Replaces a cost from 2007: planting, seedling, cleaning, pruning, entry, forwarding or"
              + " felling; for yield tables, coppicing or tableHarvest; or sets cleaningAges or pruningAges, as 15/30.")
  private Map<String, String> costs = new LinkedHashMap<>();

  @Option(
      names = "--entry-cost-per-stand",
      paramLabel = "EUR",
      description = "What each cut costs to enter for the whole stand, rather than by the hectare.")
  private @Nullable Double entryPerStand;

  @Mixin private RegimeOption regime = new RegimeOption();

  @Option(
      names = "--limit",
      paramLabel = "NAME=VALUE",
      completionCandidates = LimitNames.class,
      description =
          "Edits a limit of the regime, for every species: ${COMPLETION-CANDIDATES}. The value"
              + " none lifts maxBasalArea or a height.")
  private Map<String, String> limits = new LinkedHashMap<>();

  @Option(
      names = "--land-value",
      paramLabel = "EUR_PER_HA",
      description = "What felled land is worth (default: what replanting it would earn).")
  private @Nullable Double landValue;

  @Option(names = "--must-replant", description = "Count planting even where it loses money.")
  private boolean mustReplant;

  @Option(
      names = "--fire",
      paramLabel = "PERCENT",
      description = "The yearly chance of a fire that destroys a stand.")
  private @Nullable Double fire;

  @Option(
      names = "--salvage",
      paramLabel = "PERCENT",
      description = "The share of its timber's value that a burnt stand keeps (default: 0).")
  private @Nullable Double salvage;

  @Option(
      names = "--carbon-price",
      paramLabel = "EUR",
      description = "What is paid for each tonne of CO2 taken up.")
  private @Nullable Double carbonPrice;

  @Option(
      names = "--carbon-release",
      paramLabel = "PERCENT",
      description = "The share of the CO2 in felled trees that is paid back (default: 100).")
  private @Nullable Double release;

  @Option(
      names = "--species-prices",
      paramLabel = "ID=I/II/III",
      converter = {SpeciesOption.class, PricesOption.class},
      description = "A species' own prices, in place of --prices and --spot.")
  private Map<Species, Prices> speciesPrices = new LinkedHashMap<>();

  @Option(
      names = "--custom-age",
      paramLabel = "ID=YEARS",
      converter = {SpeciesOption.class, NumberOption.class},
      description = "The age at which a species is customarily felled, to compare plans with.")
  private Map<Species, Double> customAges = new LinkedHashMap<>();

  /** Returns the year of the plan. */
  int year() {
    return year;
  }

  Terms terms() {
    if (rate == null || prices == null) {
      throw new InvalidInputException(
          rate == null ? "--rate" : "--prices", Message.of("plan-option-required"));
    }
    if (year < Measurement.FIRST_YEAR || year > Measurement.LAST_YEAR) {
      throw new InvalidInputException(
          "--as-of",
          Message.of(
              "plan-year-out-of-range",
              "first",
              Measurement.FIRST_YEAR,
              "last",
              Measurement.LAST_YEAR));
    }
    if (density != null
        && (unit != PriceUnit.TONNE || density < LEAST_DENSITY || density > MOST_DENSITY)) {
      throw new InvalidInputException(
          "--tonnes-per-m3",
          Message.of("plan-density-misplaced", "least", LEAST_DENSITY, "most", MOST_DENSITY));
    }
    if (entryPerStand != null && costs.containsKey("entry")) {
      throw new InvalidInputException("--entry-cost-per-stand", Message.of("plan-two-entry-costs"));
    }
    SaneMoney.checkPrice("--carbon-price", carbonPrice);
    Double tonnes =
        unit == PriceUnit.TONNE ? Objects.requireNonNullElse(density, USUAL_DENSITY) : null;
    double unitsPerCubicMetre = Objects.requireNonNullElse(tonnes, 1.0);
    Economics economics =
        new Economics(
            rate,
            prices.times(unitsPerCubicMetre),
            basis,
            costs(),
            landValue,
            mustReplant,
            spot == null ? null : new Spot(spot.times(unitsPerCubicMetre), halfLife));
    Economics common =
        new FireAndCarbon(fire, salvage, carbonPrice, release)
            .over(withVolatility(economics).withLogs(grades(), thinningPrice));
    return new Terms(
            year, common, regimes(), entryPerStand, tonnes, bySpecies(common, unitsPerCubicMetre))
        .withGrowthErrors(growthErrors());
  }

  /**
   * Whether a volatility was given, which asks for least offers. Each economics of the {@link
   * #terms} has it.
   */
  boolean hasVolatility() {
    return volatility != null;
  }

  private Economics withVolatility(Economics economics) {
    try {
      return volatility == null ? economics : economics.withPriceVolatility(volatility);
    } catch (InvalidInputException e) {
      throw e.at("--volatility");
    }
  }

  private @Nullable GrowthErrors growthErrors() {
    if (growthErrors == null) {
      return null;
    }
    List<Optional<Double>> figures =
        Stream.of(growthErrors.split("/", -1)).map(NumberOption::parse).toList();
    if (figures.size() != 2 || figures.stream().anyMatch(Optional::isEmpty)) {
      throw new InvalidInputException("--growth-errors", Message.of("plan-bad-growth-errors"));
    }
    try {
      return new GrowthErrors(figures.get(0).orElseThrow(), figures.get(1).orElseThrow());
    } catch (InvalidInputException e) {
      throw e.at("--growth-errors");
    }
  }

  /** A stand's row may name the regime that was read from a file, as it may a built-in one. */
  Regimes regimes() {
    Regime chosen = regime.regime();
    return new Regimes(
        chosen,
        LimitsJson.readEdits(fields("--limit", limits)),
        null,
        Regime.BUILT_IN.contains(chosen) ? Map.of() : Map.of(chosen.name(), chosen));
  }

  private Map<Species, SpeciesTerms> bySpecies(Economics common, double unitsPerCubicMetre) {
    Map<Species, SpeciesTerms> bySpecies = new LinkedHashMap<>();
    for (Species species : Species.ALL) {
      Prices own = speciesPrices.get(species);
      Double age = customAges.get(species);
      if (age != null && (age != Math.rint(age) || age < 1 || age > Schedule.MAX_AGE)) {
        throw new InvalidInputException(
            "--custom-age", Message.of("plan-custom-age-out-of-range", "most", Schedule.MAX_AGE));
      }
      bySpecies.put(
          species,
          new SpeciesTerms(
              own == null ? null : common.withPrices(own.times(unitsPerCubicMetre)).withSpot(null),
              age == null ? null : age.intValue()));
    }
    return bySpecies;
  }

  private Costs costs() {
    try {
      Costs read = EconomicsJson.readCosts(fields("--cost", costs));
      SaneMoney.check("--cost", read);
      return read;
    } catch (InvalidInputException e) {
      throw e.at(e.field().replace("economics.costs", "--cost"));
    }
  }

  private Grades grades() {
    ObjectNode json = Json.object();
    NamedValues.putGrades(grades, json.putObject("--grade"));
    try {
      return GradesJson.read(Fields.of(json).object("--grade"));
    } catch (InvalidInputException e) {
      throw e.at(e.field().replace("economics.grades", "--grade"));
    }
  }

  /** Puts an option's NAME=VALUE pairs in JSON, so that they are checked as a request's are. */
  private static Fields fields(String option, Map<String, String> settings) {
    ObjectNode json = Json.object();
    NamedValues.put(settings, json.putObject(option));
    return Fields.of(json).object(option);
  }
}
