package org.quenda.planning.lots;

import java.util.List;
import java.util.Optional;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.trees.TreeSample;
import org.quenda.simulator.CountedTrees;
import org.quenda.simulator.Cut;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.StandState;

/** Works out a felling from a stand's tree list, of which classes of 5 cm are kept. */
final class MeasuredFelling {
  private static final int PARTS_OF_A_CLASS = 10;

  private MeasuredFelling() {}

  /**
   * Returns the felling of the measured trees. It is empty unless they were measured this year or
   * the last, and none has been cut or lost since.
   */
  static Optional<Cut> of(Plan plan) {
    EstateStand known = plan.known();
    TreeSample sample = known.measurement().sample();
    if (sample == null
        || sample.classes().stream().noneMatch(trees -> trees > 0)
        || plan.year() - known.measurement().yearOr(plan.year()) > 1
        || !known.cutsSinceMeasurement().isEmpty()
        || !known.happenings().lossesSinceMeasurement().isEmpty()
        || !(known.measurement().stand() instanceof MeasuredStand measured)
        || !(plan.stand() instanceof MeasuredStand today)) {
      return Optional.empty();
    }
    // Last year's trees grow and die as the model says that the stand does.
    StandState then = measured.start();
    StandState now = today.start();
    double trees = sample.treesPerHa() * now.trees() / then.trees();
    double basalArea = sample.basalArea() * now.basalArea() / then.basalArea();
    return Optional.of(
        CountedTrees.felling(
            inNarrowClasses(sample.classes(), trees, basalArea),
            today,
            plan.request().economics()));
  }

  /**
   * Spreads each wide class evenly over its width, and then scales all diameters alike, so that the
   * trees have the number and the basal area given.
   */
  private static double[] inNarrowClasses(List<Double> wide, double trees, double basalArea) {
    double step = (double) TreeSample.CLASS_CM / PARTS_OF_A_CLASS;
    int parts = wide.size() * PARTS_OF_A_CLASS;
    double counted = 0;
    double squares = 0;
    for (int i = 0; i < parts; i++) {
      counted += wide.get(i / PARTS_OF_A_CLASS);
      squares += wide.get(i / PARTS_OF_A_CLASS) * Math.pow((i + 0.5) * step, 2);
    }
    double scale =
        StandState.quadraticMeanDiameter(trees, basalArea) / Math.sqrt(squares / counted);
    double[] narrow = new double[(int) (parts * step * scale) + 2];
    for (int i = 0; i < parts; i++) {
      // A part is shared between the two classes whose middles it lies between.
      double position = Math.max(0, (i + 0.5) * step * scale - 0.5);
      int below = (int) position;
      double share = trees * wide.get(i / PARTS_OF_A_CLASS) / counted;
      narrow[below] += share * (below + 1 - position);
      narrow[below + 1] += share * (position - below);
    }
    return narrow;
  }
}
