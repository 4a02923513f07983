package org.quenda.optimizer.practice;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;

/**
 * One problem as a rival optimiser gets it: the practice search's own variables, scaled to a unit
 * cube, on the same tuned simulator. It keeps the best schedule at each of some times, and ends the
 * run at the last.
 */
public final class RivalObjective {
  /** Thrown through the rival when its time is up. */
  public static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    TimeIsUp() {
      super(null, null, false, false);
    }
  }

  private final Stand stand;
  private final Economics economics;
  private final long start = System.nanoTime();
  private final long[] nanos;
  private final List<Draft> bestByTime = new ArrayList<>();
  private final Appraiser appraiser;
  private final Draft unthinned;
  private final int years;
  private Draft best;

  /**
   * Like our search, it first tries every felling age with no thinning, which also sets the scale
   * of the years.
   */
  public RivalObjective(Stand stand, Economics economics, long[] nanos) {
    this.stand = stand;
    this.economics = economics;
    this.nanos = nanos;
    appraiser = new Appraiser(stand, economics, Limits.DEFAULT);
    unthinned = new StartingDrafts(appraiser).unthinned();
    best = unthinned;
    years = max(0, unthinned.ages()[0] - appraiser.earliestThinning()) + 20;
  }

  /**
   * Returns the value of a point. For k thinnings it has 3k + 1 variables: the years to each cut,
   * and each thinning's two shares.
   */
  public double value(double[] point) {
    int thinnings = point.length / 3;
    int[] ages = new int[thinnings + 1];
    double[] low = new double[thinnings];
    double[] systematic = new double[thinnings];
    for (int i = 0; i <= thinnings; i++) {
      // Squared, since most cuts come as soon as they may.
      ages[i] =
          (i == 0 ? appraiser.earliestThinning() : ages[i - 1] + appraiser.yearsBetweenCuts())
              + (int) (years * unit(point[3 * i]) * unit(point[3 * i]) + 0.5);
      if (i < thinnings) {
        low[i] = unit(point[3 * i + 1]);
        systematic[i] = unit(point[3 * i + 2]);
      }
    }
    Draft draft = appraiser.draft(ages, low, systematic);
    best = best.orBetter(draft);
    while (System.nanoTime() - start > nanos[bestByTime.size()]) {
      bestByTime.add(best);
      if (bestByTime.size() == nanos.length) {
        throw new TimeIsUp();
      }
    }
    // A broken limit is rescaled to the size of real values, so that a quadratic model can follow
    // it.
    return Appraiser.isFeasible(draft)
        ? draft.value()
        : unthinned.value() + max(1000, abs(unthinned.value())) * draft.value() / 1e16;
  }

  /** Returns the exact value of the best schedule found by each checkpoint. */
  public double[] valuesByTime() {
    Map<Draft, Double> values = new HashMap<>();
    return bestByTime.stream()
        .mapToDouble(
            draft ->
                values.computeIfAbsent(
                    draft,
                    same ->
                        Simulator.simulate(stand, economics, appraiser.scheduleOf(draft)).value()))
        .toArray();
  }

  private static double unit(double x) {
    return x < 0 ? 0 : x > 1 ? 1 : x;
  }
}
