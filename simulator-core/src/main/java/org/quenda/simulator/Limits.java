package org.quenda.simulator;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quenda.simulator.internal.Counts;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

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

  /** Whether a simulated schedule keeps to every limit. */
  public boolean areMetBy(Stand stand, Simulation simulation) {
    return breaches(stand, simulation).isEmpty();
  }

  /** The {@link #breaches} as English sentences. */
  public List<String> brokenBy(Stand stand, Simulation simulation) {
    return breaches(stand, simulation).stream().map(Message::english).toList();
  }

  /** One message for each limit that a simulated schedule breaks; empty if it meets them all. */
  public List<Message> breaches(Stand stand, Simulation simulation) {
    List<Cut> thinnings = simulation.thinnings();
    int startingAge = stand.start().age();
    List<Cut> felling =
        simulation.felling().age() == startingAge ? List.of() : List.of(simulation.felling());
    return Stream.of(
            breach(
                tooSoon(stand, simulation, startingAge),
                cut -> true,
                () ->
                    Message.of(
                        "limit-years-between-cuts", "years", Counts.years(minYearsBetweenCuts))),
            breach(
                thinnings,
                cut -> under(cut.quadraticMeanDiameter(), minThinningDiameter),
                () -> Message.of("limit-thinning-diameter", "diameter", minThinningDiameter)),
            breach(
                thinnings,
                cut -> over(cut.intensityPercent(), maxBasalAreaRemovedPercent),
                () ->
                    Message.of("limit-basal-area-removed", "percent", maxBasalAreaRemovedPercent)),
            breach(
                thinnings,
                cut -> over(cut.treesRemovedPercent(), maxTreesRemovedPercent),
                () -> Message.of("limit-trees-removed", "percent", maxTreesRemovedPercent)),
            breach(
                thinnings,
                cut -> under(cut.treesAfter(), minTreesLeft),
                () ->
                    Message.of("limit-trees-left", "trees", Counts.treesPerHectare(minTreesLeft))),
            breach(
                thinnings,
                cut -> thinnings.indexOf(cut) >= maxThinnings,
                () ->
                    maxThinnings == 1
                        ? Message.of("limit-one-thinning")
                        : Message.of("limit-thinnings", "thinnings", maxThinnings)),
            breach(
                felling,
                cut -> cut.age() > maxFellingAge,
                () -> Message.of("limit-felling-age", "age", maxFellingAge)),
            breach(
                felling,
                cut -> over(cut.quadraticMeanDiameter(), maxFellingDiameter),
                () -> Message.of("limit-felling-diameter", "diameter", maxFellingDiameter)))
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

  /** Returns a message that gives the ages of the cuts that break one limit, if any do. */
  private static Optional<Message> breach(
      List<Cut> cuts, Predicate<Cut> breaks, Supplier<Message> limit) {
    List<Integer> ages = cuts.stream().filter(breaks).map(Cut::age).toList();
    return ages.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("limit-broken", "ages", ages, "breach", limit.get()));
  }

  private static boolean over(double value, double limit) {
    return value > limit * (1 + TOLERANCE);
  }

  private static boolean under(double value, double limit) {
    return value < limit * (1 - TOLERANCE);
  }
}
