package org.quenda.optimizer;

import org.quenda.optimizer.direct.Objective;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.tuned.TunedSimulator;

/**
 * The value less the penalty, on the tuned path. A point is walked only from its first cut that
 * differs from the last one's.
 */
final class PaperObjective implements Objective {
  private final TunedSimulator stand;
  private final int thinnings;
  private final double[] last;

  // Before each cut of the last point.
  private final int[] ages;
  private final double[] penalties;

  private int walked;

  PaperObjective(BareLand land, Economics economics, PaperVariables variables) {
    stand = new TunedSimulator(land, economics);
    stand.save(0);
    thinnings = variables.thinnings();
    last = new double[variables.size()];
    ages = new int[thinnings + 1];
    penalties = new double[thinnings + 1];
  }

  @Override
  public double at(double[] point) {
    int shared = 0;
    while (shared < walked
        && PaperVariables.years(point, shared) == PaperVariables.years(last, shared)
        && PaperVariables.systematicPercent(point, shared)
            == PaperVariables.systematicPercent(last, shared)
        && PaperVariables.lowPercent(point, shared) == PaperVariables.lowPercent(last, shared)) {
      shared++;
    }
    System.arraycopy(point, 0, last, 0, last.length);
    stand.resume(shared);
    for (walked = shared; walked < thinnings; walked++) {
      ages[walked + 1] = ages[walked] + PaperVariables.years(point, walked);
      if (!stand.growTo(ages[walked + 1])) {
        return Double.NEGATIVE_INFINITY;
      }
      double intensity =
          stand.thin(
              PaperVariables.systematicPercent(point, walked) / 100,
              PaperVariables.lowPercent(point, walked) / 100);
      penalties[walked + 1] = penalties[walked] + Simulation.penaltyFor(intensity);
      stand.save(walked + 1);
    }
    return stand.growTo(ages[thinnings] + PaperVariables.years(point, thinnings))
        ? stand.fell() - penalties[thinnings]
        : Double.NEGATIVE_INFINITY;
  }
}
