package org.quenda.simulator;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a forester would accept of a schedule (ours). The growth model ignores the number of trees,
 * so without limits the best schedules strip a young stand bare.
 *
 * @param minThinningDiameter the quadratic mean diameter before a thinning, in cm
 * @param maxFellingDiameter the quadratic mean diameter at the felling, in cm
 */
public record Limits(
    int minYearsBetweenCuts,
    double minThinningDiameter,
    double maxBasalAreaRemovedPercent,
    double maxTreesRemovedPercent,
    double minTreesLeft,
    int maxThinnings,
    int maxFellingAge,
    double maxFellingDiameter) {

  public static final Limits DEFAULT = new Limits(5, 12, 30, 50, 200, Rules.MAX_THINNINGS, 200, 80);

  /** A limit counts as met to this relative tolerance. */
  private static final double TOLERANCE = 1e-4;

  public Limits {
    Require.between("limits.minYearsBetweenCuts", minYearsBetweenCuts, 1, Schedule.MAX_AGE);
    Require.between("limits.minThinningDiameter", minThinningDiameter, 0, StandState.MAX_DIAMETER);
    Require.between("limits.maxBasalAreaRemovedPercent", maxBasalAreaRemovedPercent, 0, 95);
    Require.between("limits.maxTreesRemovedPercent", maxTreesRemovedPercent, 0, 95);
    Require.between("limits.minTreesLeft", minTreesLeft, 0, 100_000);
    Require.between("limits.maxThinnings", maxThinnings, 0, Rules.MAX_THINNINGS);
    Require.between("limits.maxFellingAge", maxFellingAge, 1, Schedule.MAX_AGE);
    Require.between("limits.maxFellingDiameter", maxFellingDiameter, 1, StandState.MAX_DIAMETER);
  }

  public Limits withMaxThinnings(int most) {
    return new Limits(
        minYearsBetweenCuts,
        minThinningDiameter,
        maxBasalAreaRemovedPercent,
        maxTreesRemovedPercent,
        minTreesLeft,
        most,
        maxFellingAge,
        maxFellingDiameter);
  }

  /** One sentence for each limit that a simulated schedule breaks; empty if it meets them all. */
  public List<String> brokenBy(Stand stand, Simulation simulation) {
    List<Cut> thinnings = simulation.thinnings();
    int startingAge = stand.start().age();
    List<Cut> felling =
        simulation.felling().age() == startingAge ? List.of() : List.of(simulation.felling());
    return Stream.of(
            breach(
                tooSoon(stand, simulation, startingAge),
                cut -> true,
                "a cut comes under %s years after the last",
                minYearsBetweenCuts),
            breach(
                thinnings,
                cut -> under(cut.quadraticMeanDiameter(), minThinningDiameter),
                "trees are thinned at a mean diameter under %s cm",
                minThinningDiameter),
            breach(
                thinnings,
                cut -> over(cut.intensityPercent(), maxBasalAreaRemovedPercent),
                "a thinning removes over %s%% of the basal area",
                maxBasalAreaRemovedPercent),
            breach(
                thinnings,
                cut -> over(cut.treesRemovedPercent(), maxTreesRemovedPercent),
                "a thinning removes over %s%% of the trees",
                maxTreesRemovedPercent),
            breach(
                thinnings,
                cut -> under(cut.treesAfter(), minTreesLeft),
                "a thinning leaves under %s trees per hectare",
                minTreesLeft),
            breach(
                thinnings,
                cut -> thinnings.indexOf(cut) >= maxThinnings,
                "there are over %s thinnings",
                maxThinnings),
            breach(
                felling,
                cut -> cut.age() > maxFellingAge,
                "the felling comes after age %s",
                maxFellingAge),
            breach(
                felling,
                cut -> over(cut.quadraticMeanDiameter(), maxFellingDiameter),
                "trees are felled at a mean diameter over %s cm",
                maxFellingDiameter))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The earliest age at which a stand may be cut, unless it is felled at its starting age. */
  public int earliestCutAge(Stand stand) {
    int startingAge = stand.start().age();
    Integer last =
        stand instanceof MeasuredStand measured ? measured.history().lastThinningAge() : null;
    return last == null ? startingAge : max(startingAge, last + minYearsBetweenCuts);
  }

  private List<Cut> tooSoon(Stand stand, Simulation simulation, int startingAge) {
    List<Cut> early = new ArrayList<>();
    if (simulation.felling().age() > startingAge) {
      int earliest = earliestCutAge(stand);
      for (Cut cut : simulation.cuts()) {
        if (cut.age() < earliest) {
          early.add(cut);
        }
        earliest = cut.age() + minYearsBetweenCuts;
      }
    }
    return early;
  }

  private static Optional<String> breach(
      List<Cut> cuts, Predicate<Cut> breaks, String what, double limit) {
    List<String> ages =
        cuts.stream().filter(breaks).map(cut -> Integer.toString(cut.age())).toList();
    return ages.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "At age "
                + String.join(", ", ages)
                + ", "
                + what.formatted(Figures.exact(limit))
                + ".");
  }

  private static boolean over(double value, double limit) {
    return value > limit * (1 + TOLERANCE);
  }

  private static boolean under(double value, double limit) {
    return value < limit * (1 - TOLERANCE);
  }
}
