package org.quenda.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quenda.simulator.internal.Counts;
import org.quenda.simulator.message.Message;

/**
 * A limit that a schedule breaks.
 *
 * @param ages of the cuts that break it
 * @param how they break it
 */
public record Breach(Limit limit, List<Integer> ages, Message how) {
  /** A limit counts as met to this relative tolerance. */
  private static final double TOLERANCE = 1e-4;

  /**
   * Returns every limit that a simulated schedule breaks. A stand that grows by a yield table
   * breaks none.
   */
  public static List<Breach> all(Stand stand, Limits limits, Simulation simulation) {
    if (!stand.hasGrowthModel()) {
      return List.of();
    }
    Check check = new Check(stand, limits, simulation);
    check.spacing();
    check.thinnings();
    check.felling();
    if (!limits.areBasic()) {
      check.kindsOfThinning();
      check.stocking();
    }
    return check.found;
  }

  public Message describe() {
    return Message.of("limit-broken", "ages", ages, "breach", how);
  }

  /** Whether a figure is above its limit by more than the tolerance. */
  public static boolean over(double value, double limit) {
    return value > limit * (1 + TOLERANCE);
  }

  private static boolean under(double value, double limit) {
    return value < limit * (1 - TOLERANCE);
  }

  /** Collects the breaches of one schedule. Its cuts are counted from 0. */
  private static final class Check {
    private final List<Breach> found = new ArrayList<>();
    private final Stand stand;
    private final Limits limits;
    private final Simulation simulation;
    private final CutAges cutAges;
    private final int startingAge;
    private final int thinnings;

    Check(Stand stand, Limits limits, Simulation simulation) {
      this.stand = stand;
      this.limits = limits;
      this.simulation = simulation;
      cutAges = CutAges.of(stand, limits);
      startingAge = stand.start().age();
      thinnings = simulation.thinnings().size();
    }

    void spacing() {
      int years = limits.minYearsBetweenCuts();
      ofCuts(
          Limit.MIN_YEARS_BETWEEN_CUTS,
          i ->
              !isFellingAtTheStart(i)
                  && age(i) < (i == 0 ? limits.earliestCutAge(stand) : age(i - 1) + years),
          () -> Message.of("limit-years-between-cuts", "years", Counts.years(years)));
    }

    void thinnings() {
      ofThinnings(
          Limit.MIN_THINNING_DIAMETER,
          i -> under(cut(i).quadraticMeanDiameter(), limits.minThinningDiameter()),
          () -> Message.of("limit-thinning-diameter", "diameter", limits.minThinningDiameter()));
      ofThinnings(
          Limit.MAX_BASAL_AREA_REMOVED_PERCENT,
          i -> over(cut(i).intensityPercent(), limits.maxBasalAreaRemovedPercent()),
          () ->
              Message.of(
                  "limit-basal-area-removed", "percent", limits.maxBasalAreaRemovedPercent()));
      ofThinnings(
          Limit.MAX_TREES_REMOVED_PERCENT,
          i -> over(cut(i).treesRemovedPercent(), limits.maxTreesRemovedPercent()),
          () -> Message.of("limit-trees-removed", "percent", limits.maxTreesRemovedPercent()));
      ofThinnings(
          Limit.MIN_TREES_LEFT,
          i -> under(cut(i).treesAfter(), limits.minTreesLeft()),
          () ->
              Message.of(
                  "limit-trees-left", "trees", Counts.treesPerHectare(limits.minTreesLeft())));
      ofThinnings(
          Limit.MAX_THINNINGS,
          i -> i >= limits.maxThinnings(),
          () ->
              limits.maxThinnings() == 1
                  ? Message.of("limit-one-thinning")
                  : Message.of("limit-thinnings", "thinnings", limits.maxThinnings()));
    }

    void felling() {
      int latest = limits.latestFellingAge(stand);
      ofCuts(
          Limit.MAX_FELLING_AGE,
          i -> i == thinnings && age(i) > startingAge && age(i) > latest,
          () ->
              Message.of(
                  "limit-felling-age",
                  "age",
                  limits.overdueYears() == 0 ? limits.maxFellingAge() : latest));
      ofCuts(
          Limit.MAX_FELLING_DIAMETER,
          i ->
              i == thinnings
                  && age(i) > startingAge
                  && over(cut(i).quadraticMeanDiameter(), limits.maxFellingDiameter()),
          () -> Message.of("limit-felling-diameter", "diameter", limits.maxFellingDiameter()));
      ofCuts(
          Limit.MIN_FELLING_AGE,
          i -> i == thinnings && age(i) < limits.minFellingAge(),
          () -> Message.of("limit-felling-too-young", "age", limits.minFellingAge()));
    }

    void kindsOfThinning() {
      ofThinnings(
          Limit.MAX_FIRST_SYSTEMATIC_PERCENT,
          i -> opensRacks(i) && over(systematicPercent(i), limits.maxFirstSystematicPercent()),
          () ->
              Message.of("limit-first-systematic", "percent", limits.maxFirstSystematicPercent()));
      ofThinnings(
          Limit.MAX_LATER_SYSTEMATIC_PERCENT,
          i -> !opensRacks(i) && over(systematicPercent(i), limits.maxLaterSystematicPercent()),
          () ->
              limits.maxLaterSystematicPercent() == 0
                  ? Message.of("limit-only-from-below")
                  : Message.of(
                      "limit-later-systematic", "percent", limits.maxLaterSystematicPercent()));
      double least = limits.minBasalAreaRemovedPercent();
      ofThinnings(
          Limit.MIN_BASAL_AREA_REMOVED_PERCENT,
          i -> least > 0 && under(cut(i).intensityPercent(), least),
          () -> Message.of("limit-thinning-too-light", "percent", least));
    }

    void stocking() {
      ofThinnings(
          Limit.MIN_BASAL_AREA_BEFORE_THINNING,
          i -> under(cut(i).basalAreaBefore(), limits.minBasalAreaBeforeThinning()),
          () ->
              Message.of(
                  "limit-thinning-too-open", "basalArea", limits.minBasalAreaBeforeThinning()));
      ofThinnings(
          Limit.MAX_THINNING_HEIGHT,
          i -> over(cut(i).dominantHeight(), limits.maxThinningHeight()),
          () -> Message.of("limit-thinning-too-tall", "height", limits.maxThinningHeight()));
      ofCuts(
          cutAges.deadlineSetBy(),
          i -> i == 0 && age(i) > cutAges.firstCutDeadline(),
          () -> Message.of("limit-first-cut-too-late", "age", cutAges.firstCutDeadline()));
      ofCuts(
          Limit.MAX_BASAL_AREA,
          i ->
              i > 0
                  && age(i) - age(i - 1) > limits.minYearsBetweenCuts()
                  && over(cut(i).basalAreaBefore(), limits.maxBasalArea()),
          () -> Message.of("limit-basal-area", "basalArea", limits.maxBasalArea()));
    }

    private Cut cut(int i) {
      return simulation.cuts().get(i);
    }

    private int age(int i) {
      return cut(i).age();
    }

    private boolean isFellingAtTheStart(int i) {
      return i == thinnings && age(i) == startingAge;
    }

    private boolean opensRacks(int i) {
      return cutAges.dense() && i == 0;
    }

    private double systematicPercent(int i) {
      return simulation.schedule().thinnings().get(i).systematicPercent();
    }

    private void ofThinnings(Limit limit, IntPredicate breaks, Supplier<Message> how) {
      ofCuts(limit, i -> i < thinnings && breaks.test(i), how);
    }

    private void ofCuts(Limit limit, IntPredicate breaks, Supplier<Message> how) {
      List<Integer> ages =
          IntStream.range(0, simulation.cuts().size()).filter(breaks).mapToObj(this::age).toList();
      if (!ages.isEmpty()) {
        found.add(new Breach(limit, ages, how.get()));
      }
    }
  }
}
