package org.quenda.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.internal.Counts;
import org.quenda.simulator.message.Message;

/** Where the model does not hold, and where a schedule goes beyond practice. */
public final class Warnings {
  private static final String SITE_OUTSIDE_DATA = "site-outside-data";
  private static final String DENSITY_OUTSIDE_DATA = "density-outside-data";
  private static final String LOSS_NOT_COUNTED = "loss-not-counted";
  private static final String SPARSE_STAND = "sparse-stand";
  private static final String OLD_MEASUREMENT = "old-measurement";

  private static final String MEASUREMENTS_DISAGREE = "measurements-disagree";
  private static final String SITE_FROM_SEEDLINGS = "site-from-seedlings";
  private static final int OLD_MEASUREMENT_YEARS = 10;

  static final double SPARSE_TREES = 200;
  private static final double SLENDERNESS = 80;

  private Warnings() {}

  /** Returns every warning about a stand and a simulated schedule for it. */
  public static List<Warning> about(
      Stand stand, Economics economics, Rules rules, Limits limits, Simulation simulation) {
    return about(stand, economics, rules, limits, simulation, List.of());
  }

  /** Returns the same for a schedule with prescribed cuts, whose ages no limit chose. */
  public static List<Warning> about(
      Stand stand,
      Economics economics,
      Rules rules,
      Limits limits,
      Simulation simulation,
      List<FixedCut> prescribedCuts) {
    if (stand instanceof TableStand byTable) {
      return aboutTable(byTable, economics, loss(stand, economics, simulation));
    }
    Schedule schedule = simulation.schedule();
    Stream<Warning> model =
        Stream.of(
                age(stand, schedule.hasFelling() ? schedule.fellingAge() : 0),
                slender(simulation),
                tooTallToThin(stand, limits),
                loss(stand, economics, simulation),
                schedule.hasFelling()
                        && !prescribedCuts.contains(new FixedCut(schedule.endAge(), null))
                    ? limitReached(stand, rules, limits, simulation.felling())
                    : Optional.<Warning>empty())
            .flatMap(Optional::stream);
    Stream<Warning> broken = limits.breaches(stand, simulation).stream().map(Warning::of);
    return Stream.of(inputs(stand, economics), model, broken).flatMap(Function.identity()).toList();
  }

  /** Returns the warnings about a stand that hold for any schedule. */
  public static List<Warning> about(Stand stand, Economics economics) {
    if (stand instanceof TableStand byTable) {
      return aboutTable(byTable, economics, Optional.empty());
    }
    return Stream.concat(inputs(stand, economics), age(stand, 0).stream()).toList();
  }

  /**
   * Returns the warnings about an earlier measurement that the stand, once grown to today, would
   * not raise by itself.
   */
  public static List<Warning> aboutMeasurement(MeasuredStand measured, MeasuredStand today) {
    int yearsAgo = today.age() - measured.age();
    return Stream.of(
            when(
                yearsAgo > OLD_MEASUREMENT_YEARS,
                () -> Message.of("old-measurement", "years", yearsAgo)),
            age(today, 0).isPresent() ? Optional.<Warning>empty() : age(measured, 0),
            today.startsFromAnEstimate() ? Optional.<Warning>empty() : estimate(measured))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * Returns those of a stand's warnings that are serious enough to have it checked on the ground.
   */
  public static List<Warning> grave(Stand stand, List<Warning> warnings) {
    boolean farOutside =
        stand.hasGrowthModel() && stand.species().dataRange().isFarFrom(stand.siteIndex());
    return warnings.stream()
        .filter(
            warning ->
                switch (warning.code()) {
                  case SPARSE_STAND,
                      OLD_MEASUREMENT,
                      MEASUREMENTS_DISAGREE,
                      SITE_FROM_SEEDLINGS,
                      LOSS_NOT_COUNTED ->
                      true;
                  case SITE_OUTSIDE_DATA -> farOutside;
                  case DENSITY_OUTSIDE_DATA ->
                      stand instanceof BareLand land
                          && land.species().plantingDensities().isFarFrom(land.plantingDensity());
                  default -> false;
                })
        .toList();
  }

  /**
   * Returns the warnings that doubt a stand's figures themselves. They are among those {@link
   * #about} the stand, but mean something only for figures that were measured, not for those that
   * the model has grown from them.
   */
  public static List<Warning> aboutFigures(MeasuredStand measured) {
    return Stream.of(
            Contradictions.in(measured).map(Warning::of),
            when(
                measured.knownSiteIndex() == null && MeasuredStand.isSeedlingAge(measured.age()),
                () -> Message.of("site-from-seedlings", "years", MeasuredStand.SEEDLING_YEARS)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Whether a warning is of a kind that {@link #aboutFigures} gives. */
  public static boolean isAboutFigures(Warning warning) {
    return warning.code().equals(MEASUREMENTS_DISAGREE)
        || warning.code().equals(SITE_FROM_SEEDLINGS);
  }

  private static List<Warning> aboutTable(
      TableStand stand, Economics economics, Optional<Warning> loss) {
    YieldTable table = stand.table();
    return Stream.of(
            aboutRate(economics),
            when(
                stand.ignoresVolume(),
                () -> Message.of("volume-before-table", "age", table.firstAge())),
            when(
                stand.age() > table.lastAge(),
                () -> Message.of("older-than-table", "age", table.lastAge())),
            when(economics.carbon().isPaid(), () -> Message.of("carbon-not-counted")),
            loss)
        .flatMap(Optional::stream)
        .toList();
  }

  private static Stream<Warning> inputs(Stand stand, Economics economics) {
    return Stream.concat(
        stand instanceof MeasuredStand measured ? aboutFigures(measured).stream() : Stream.empty(),
        Stream.of(
                stand.species().knownBias().map(Warning::of),
                site(stand),
                stand instanceof BareLand land ? aboutPlanting(land) : Optional.<Warning>empty(),
                aboutRate(economics),
                sparse(stand),
                estimate(stand))
            .flatMap(Optional::stream));
  }

  private static Optional<Warning> site(Stand stand) {
    Species.DataRange data = stand.species().dataRange();
    return when(
        stand.siteIndex() < data.minSiteIndex() || stand.siteIndex() > data.maxSiteIndex(),
        () ->
            Message.of(
                "site-outside-data",
                "siteIndex",
                Figures.toTenths(stand.siteIndex()),
                "least",
                data.minSiteIndex(),
                "most",
                data.maxSiteIndex()));
  }

  /** Returns the warning for land that is to be planted at a density outside the model's data. */
  public static Optional<Warning> aboutPlanting(BareLand land) {
    Species.DensityRange data = land.species().plantingDensities();
    double trees = land.plantingDensity();
    return when(
        trees < data.least() || trees > data.most(),
        () ->
            Message.of(
                "density-outside-data",
                "trees",
                Counts.treesPerHectare(Figures.toTenths(trees)),
                "least",
                data.least(),
                "most",
                data.most()));
  }

  private static Optional<Warning> age(Stand stand, int fellingAge) {
    return age(stand.species(), stand instanceof MeasuredStand ? stand.age() : null, fellingAge);
  }

  private static Optional<Warning> age(
      Species species, @Nullable Integer measuredAge, int fellingAge) {
    Species.DataRange data = species.dataRange();
    List<Message> reasons = new ArrayList<>();
    if (measuredAge != null && measuredAge < data.minAge()) {
      reasons.add(Message.of("age-outside-data-measured", "age", measuredAge));
    }
    if (fellingAge > data.maxAge()) {
      reasons.add(Message.of("age-outside-data-felled", "age", fellingAge));
    }
    return when(
        !reasons.isEmpty(),
        () ->
            Message.of(
                "age-outside-data",
                "least",
                data.minAge(),
                "most",
                data.maxAge(),
                "reasons",
                Message.allOf(reasons)));
  }

  /**
   * Returns a warning about a stand that was grown to today, with the age at which it was really
   * measured in place of today's.
   */
  public static Warning withAgeAsMeasured(
      Warning warning, Stand today, int measuredAge, Schedule schedule) {
    return warning.code().equals("age-outside-data")
            && today instanceof MeasuredStand
            && today.age() < today.species().dataRange().minAge()
        ? age(today.species(), measuredAge, schedule.hasFelling() ? schedule.fellingAge() : 0)
            .orElse(warning)
        : warning;
  }

  /** Returns the warning for a discount rate that is not a usual one. */
  public static Optional<Warning> aboutRate(Economics economics) {
    double rate = economics.discountRatePercent();
    return when(rate < 0.5 || rate > 10, () -> Message.of("unusual-rate", "rate", rate));
  }

  private static Optional<Warning> sparse(Stand stand) {
    double trees = stand.start().trees();
    return when(
        trees < SPARSE_TREES,
        () -> Message.of("sparse-stand", "trees", Counts.treesPerHectare(Figures.toTenths(trees))));
  }

  private static Optional<Warning> estimate(Stand stand) {
    return when(
        stand instanceof MeasuredStand measured && measured.startsFromAnEstimate(),
        () ->
            Message.of(
                "basal-area-estimated",
                "basalArea",
                Figures.toTenths(stand.start().basalArea()),
                "age",
                stand.start().age()));
  }

  private static Optional<Warning> slender(Simulation simulation) {
    List<Integer> ages =
        simulation.thinnings().stream()
            .filter(cut -> 100 * cut.dominantHeight() / cut.dominantDiameter() > SLENDERNESS)
            .map(Cut::age)
            .toList();
    return when(!ages.isEmpty(), () -> Message.of("slender-stand", "ages", ages));
  }

  private static Optional<Warning> tooTallToThin(Stand stand, Limits limits) {
    CutAges ages = CutAges.of(stand, limits);
    return when(
        ages.dense() && ages.lastThinningAge() < stand.start().age(),
        () -> Message.of("too-tall-to-thin", "height", limits.maxThinningHeight()));
  }

  private static Optional<Warning> loss(Stand stand, Economics economics, Simulation simulation) {
    if (!stand.isBare() && !simulation.schedule().hasFelling()) {
      return Optional.empty();
    }
    Double landValue = stand.isBare() ? Double.valueOf(simulation.value()) : economics.landValue();
    return landValue != null && landValue < 0
        ? Optional.of(plantingDoesNotPay(economics))
        : Optional.empty();
  }

  /** The warning for land whose expectation value is negative. */
  public static Warning plantingDoesNotPay(Economics economics) {
    return Warning.of(Message.of("planting-does-not-pay", "rate", economics.discountRatePercent()));
  }

  private static Optional<Warning> limitReached(
      Stand stand, Rules rules, Limits limits, Cut felling) {
    int maxAge =
        rules == Rules.PAPER
            ? Schedule.MAX_AGE
            : limits.overdueYears() == 0 ? limits.maxFellingAge() : limits.latestFellingAge(stand);
    double maxDiameter =
        rules == Rules.PAPER ? StandState.MAX_DIAMETER : limits.maxFellingDiameter();
    StandState felled = felling.stateBefore(stand);
    boolean byAge = felling.age() >= maxAge;
    return when(
        byAge || felled.grownTo(felling.age() + 1).quadraticMeanDiameter() > maxDiameter,
        () ->
            Message.of(
                "limit-reached",
                "limit",
                byAge
                    ? Counts.years(maxAge)
                    : Message.of("limit-reached-diameter", "diameter", maxDiameter)));
  }

  private static Optional<Warning> when(boolean applies, Supplier<Message> message) {
    return applies ? Optional.of(Warning.of(message.get())) : Optional.empty();
  }
}
