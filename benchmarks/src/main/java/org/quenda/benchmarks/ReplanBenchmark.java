package org.quenda.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Problem;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Spot;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;

/**
 * The quick search after a move in spot prices, against planning the same stand from scratch: how
 * much value it misses, and how much time it saves.
 */
public final class ReplanBenchmark {
  private static final int STANDS = 300;
  private static final Prices PRICES = new Prices(90, 50, 18);

  private ReplanBenchmark() {}

  public static void main(String[] arguments) {
    SplittableRandom random = new SplittableRandom(1);
    double[] gaps = new double[STANDS];
    int wronglyKept = 0;
    long quickNanos = 0;
    long fullNanos = 0;
    for (int i = 0; i < STANDS; i++) {
      Problem before = draw(random);
      Schedule current = best(before).schedule();
      Problem moved =
          before.with(
              before.economics().withSpot(new Spot(PRICES.times(random.nextDouble(0.7, 1.5)), 2)));

      long start = System.nanoTime();
      Simulation quick = best(moved.with(new Replan(current, false)));
      long between = System.nanoTime();
      Simulation full = best(moved);
      quickNanos += between - start;
      fullNanos += System.nanoTime() - between;

      gaps[i] = Workloads.gapPercent(full.value(), quick.value());
      if (quick.schedule().equals(current) && Replan.isWorthChanging(full.value(), quick.value())) {
        wronglyKept++;
      }
    }
    System.out.printf(
        "%d stands: quick search %.1f ms, full search %.1f ms, %.0f times as long%n",
        STANDS,
        quickNanos / 1e6 / STANDS,
        fullNanos / 1e6 / STANDS,
        (double) fullNanos / quickNanos);
    System.out.printf(
        "Mean gap %.3f%%, worst %.2f%%, %d over 0.1%%; %d kept a schedule that the full search would replace%n",
        StatUtils.mean(gaps),
        StatUtils.max(gaps),
        Arrays.stream(gaps).filter(gap -> gap > 0.1).count(),
        wronglyKept);
  }

  private static Problem draw(SplittableRandom random) {
    StandState state =
        BareLand.of(random.nextDouble(8, 26), random.nextDouble(600, 2500))
            .start()
            .grownTo(random.nextInt(12, 70));
    Stand stand =
        MeasuredStand.of(
            state.reducedTo(state.trees(), state.basalArea() * random.nextDouble(0.5, 1)),
            Stand.DEFAULT_SLOPE_PERCENT,
            MeasuredStand.History.UNKNOWN);
    return Problem.practice(
        stand, Economics.of(random.nextDouble(1, 5), PRICES).withLandValue(4000.0));
  }

  private static Simulation best(Problem problem) {
    return Optimizer.optimize(problem).simulation();
  }
}
