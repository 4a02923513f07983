package org.quenda.optimizer;

import org.quenda.optimizer.direct.Objective;
import org.quenda.optimizer.internal.ThinningCheckpoints;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.tuned.TunedSimulator;

/**
 * What the paper's search maximises: a schedule's value less its penalty for heavy thinnings, on
 * the tuned path. A point holds the {@link PaperVariables}.
 */
final class PaperObjective implements Objective {
  private final TunedSimulator simulator;
  private final ThinningCheckpoints checkpoints;
  private final int thinnings;

  // The thinnings of the point being valued. The arrays are reused, to avoid allocating.
  private final int[] ages;
  private final double[] lowPercents;
  private final double[] systematicPercents;

  /** The sum of the penalties before each cut, which stays valid for thinnings that are skipped. */
  private final double[] penalties;

  PaperObjective(BareLand land, Economics economics, PaperVariables variables) {
    simulator = new TunedSimulator(land, economics);
    checkpoints = new ThinningCheckpoints(simulator);
    thinnings = variables.thinnings();
    ages = new int[thinnings];
    lowPercents = new double[thinnings];
    systematicPercents = new double[thinnings];
    penalties = new double[thinnings + 1];
  }

  @Override
  public double at(double[] point) {
    int age = 0;
    for (int i = 0; i < thinnings; i++) {
      age += PaperVariables.years(point, i);
      ages[i] = age;
      lowPercents[i] = PaperVariables.lowPercent(point, i);
      systematicPercents[i] = PaperVariables.systematicPercent(point, i);
    }
    for (int i = checkpoints.skipSaved(ages, lowPercents, systematicPercents); i < thinnings; i++) {
      if (!simulator.growTo(ages[i])) {
        return Double.NEGATIVE_INFINITY;
      }
      double intensity = simulator.thin(systematicPercents[i] / 100, lowPercents[i] / 100);
      penalties[i + 1] = penalties[i] + Simulation.penaltyFor(intensity);
      checkpoints.saveAfter(i, ages[i], lowPercents[i], systematicPercents[i]);
    }
    return simulator.growTo(age + PaperVariables.years(point, thinnings))
        ? simulator.fell() - penalties[thinnings]
        : Double.NEGATIVE_INFINITY;
  }
}
