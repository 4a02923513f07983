package org.quenda.optimizer.regime;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Objects;
import org.quenda.simulator.Breach;
import org.quenda.simulator.CutAges;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;

/**
 * What the limits and the fixed cuts leave open for one stand.
 *
 * <p>A fixed cut need not keep to the limits. But where a thinning can come before it, the stand
 * must still be thinned in time, and must not grow too dense while it waits.
 */
final class Bounds {
  final Stand stand;
  final Limits limits;
  final FixedCuts fixed;
  final CutAges cutAges;
  final int startingAge;
  final int earliestCut;
  final int earliestThinning;
  final int latestThinning;
  final int latestFelling;

  /** How many thinnings there may be beside the fixed ones. */
  final int mostFreeThinnings;

  /** By age, whether a fixed cut is excused from the limits that call for a thinning before it. */
  private final boolean[] excused = new boolean[CutAges.NEVER];

  Bounds(Stand stand, Limits limits, FixedCuts fixed) {
    this.stand = stand;
    this.limits = limits;
    this.fixed = fixed;
    StandState start = stand.start();
    int gap = limits.minYearsBetweenCuts();
    cutAges = CutAges.of(stand, limits);
    startingAge = start.age();
    earliestCut = max(limits.earliestCutAge(stand), fixed.earliestCutAge());
    latestFelling = Objects.requireNonNullElse(fixed.fellingAge(), limits.latestFellingAge(stand));
    latestThinning = min(cutAges.lastThinningAge(), latestFelling - gap);
    mostFreeThinnings = max(0, limits.maxThinnings() - fixed.thinnings().size());
    earliestThinning = firstAgeToThin(start);
    int free = earliestThinning;
    for (FixedCut cut : fixed.cuts()) {
      excused[cut.age()] = mostFreeThinnings == 0 || free > min(latestThinning, cut.age() - gap);
      free = max(free, cut.age() + gap);
    }
  }

  /** Whether the cut at this age is fixed, and no thinning could come just before it. */
  boolean isExcused(int age) {
    return excused[age];
  }

  /** The latest age for a free felling that follows a thinning, which may be fixed and late. */
  int latestFellingAfter(int thinningAge) {
    return min(Schedule.MAX_AGE, max(latestFelling, thinningAge + limits.minYearsBetweenCuts()));
  }

  /** Whether a simulated schedule has every fixed cut, and keeps to the limits that bind it. */
  boolean allow(Simulation simulation) {
    return fixed.areKeptBy(simulation.schedule())
        && simulation.thinnings().size() - fixed.thinnings().size() <= mostFreeThinnings
        && Breach.all(stand, limits, simulation).stream()
            .allMatch(
                breach ->
                    breach.ages().stream()
                        .allMatch(age -> tolerate(breach.limit(), age, simulation.schedule())));
  }

  private boolean tolerate(Limit limit, int age, Schedule schedule) {
    List<Integer> ages = schedule.cutAges();
    int before = ages.indexOf(age) == 0 ? -1 : ages.get(ages.indexOf(age) - 1);
    return switch (limit) {
      case MAX_BASAL_AREA, FIRST_THINNING_HEIGHT -> isExcused(age);
      case MIN_YEARS_BETWEEN_CUTS -> fixed.hasCutAt(age) && (before < 0 || fixed.hasCutAt(before));
      case MAX_THINNINGS -> true;
      case MAX_FELLING_AGE, MAX_FELLING_DIAMETER ->
          fixed.hasCutAt(age)
              || (fixed.hasCutAt(before) && age == before + limits.minYearsBetweenCuts());
      default -> fixed.hasCutAt(age);
    };
  }

  /**
   * A fixed thinning can make the trees thick enough sooner, so only the uncut stand is waited for.
   */
  private int firstAgeToThin(StandState start) {
    if (fixed.beginTheSchedule()) {
      return fixed.cuts().get(0).age() + limits.minYearsBetweenCuts();
    }
    int firstFixed = fixed.cuts().isEmpty() ? CutAges.NEVER : fixed.cuts().get(0).age();
    int age = earliestCut;
    while (age <= min(latestThinning, firstFixed) && !isThickEnough(start.grownTo(age))) {
      age++;
    }
    return age;
  }

  private boolean isThickEnough(StandState state) {
    return state.quadraticMeanDiameter() >= limits.minThinningDiameter()
        && state.basalArea() >= limits.minBasalAreaBeforeThinning();
  }
}
