package org.quenda.optimizer.practice;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.tuned.TunedSimulator;

/**
 * A reference for the practice search: the same climbs, repeated for a long time from random starts
 * and from random changes to the best schedule so far.
 */
public final class LongSearch {
  private LongSearch() {}

  /**
   * Returns the best exact value found in the given time. Its last climbs work out salvage and
   * carbon for every year, without interpolating.
   */
  public static double best(Stand stand, Economics economics, long nanos) {
    long end = System.nanoTime() + nanos;
    Appraiser appraiser = new Appraiser(stand, economics, Limits.DEFAULT);
    Climber climber = new Climber(appraiser);
    Random random = new Random(1);
    List<Draft> found =
        new ArrayList<>(new PracticeSearch(stand, economics, Limits.DEFAULT, null).finalists());
    Draft best = found.get(0);
    while (System.nanoTime() < end) {
      Draft start =
          random.nextBoolean() ? drawn(appraiser, random, best) : shaken(appraiser, random, best);
      Draft climbed = climber.retime(start, 4);
      if (Appraiser.isFeasible(climbed)) {
        found.add(climber.polish(climbed));
        best = best.orBetter(found.get(found.size() - 1));
      }
    }
    Appraiser exact =
        new Appraiser(TunedSimulator.ofEveryYear(stand, economics), stand, Limits.DEFAULT);
    Set<String> seen = new HashSet<>();
    return found.stream()
        .sorted(Draft.BEST_FIRST)
        .filter(draft -> seen.add(Arrays.toString(draft.ages())))
        .limit(5)
        .map(
            draft ->
                new Climber(exact)
                    .polish(exact.draft(draft.ages().clone(), draft.low(), draft.systematic())))
        .filter(Appraiser::isFeasible)
        .mapToDouble(draft -> Simulator.simulate(stand, economics, exact.scheduleOf(draft)).value())
        .max()
        .orElseThrow();
  }

  private static Draft drawn(Appraiser appraiser, Random random, Draft best) {
    int thinnings = random.nextInt(1, Rules.MAX_THINNINGS + 1);
    int last = max(appraiser.earliestThinning(), best.ages()[best.thinnings()]) + 25;
    return appraiser.draft(
        random.ints(thinnings + 1, appraiser.startingAge(), last).sorted().toArray(),
        shares(random, thinnings),
        shares(random, thinnings));
  }

  private static Draft shaken(Appraiser appraiser, Random random, Draft best) {
    List<Draft> variations = new StartingDrafts(appraiser).variations(best, 0, Rules.MAX_THINNINGS);
    Draft from = random.nextBoolean() ? best : variations.get(random.nextInt(variations.size()));
    DoubleUnaryOperator shake = share -> random.nextInt(4) == 0 ? shares(random, 1)[0] : share;
    return appraiser.draft(
        Arrays.stream(from.ages()).map(age -> age + random.nextInt(-4, 5)).toArray(),
        Arrays.stream(from.low()).map(shake).toArray(),
        Arrays.stream(from.systematic()).map(shake).toArray());
  }

  /**
   * Draws random shares, two in three of which are exactly 0 or 1, as those of good schedules are.
   */
  private static double[] shares(Random random, int count) {
    return random.doubles(count, -1, 2).map(share -> max(0, min(1, share))).toArray();
  }
}
