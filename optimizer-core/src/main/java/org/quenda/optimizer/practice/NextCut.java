package org.quenda.optimizer.practice;

import static java.lang.Math.abs;

import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;

/** The ages to which a schedule's next cut can move, within the limits, at a loss of under 1%. */
public final class NextCut {
  private static final double TOLERATED_LOSS = 0.01;
  private static final double CLEARLY_UNDER = 0.8;

  private final Stand stand;
  private final Economics economics;
  private final Simulation best;
  private final Appraiser appraiser;
  private final Climber climber;

  public NextCut(Stand stand, Economics economics, Limits limits, Simulation best) {
    this.stand = stand;
    this.economics = economics;
    this.best = best;
    appraiser = new Appraiser(stand, economics, limits);
    climber = new Climber(appraiser);
  }

  public int earliestAge() {
    return furthest(-1);
  }

  public int latestAge() {
    return furthest(1);
  }

  /**
   * Returns the furthest age in one direction. It moves the cut a year at a time, retiming the
   * later cuts, until the loss is too great.
   */
  private int furthest(int direction) {
    Draft draft = appraiser.draftOf(best.schedule());
    for (int age = best.schedule().firstAge(); ; age += direction) {
      draft = climber.retimeLaterCuts(climber.shifted(draft, 0, 0, direction), 1);
      if (draft.ages()[0] != age + direction
          || !Appraiser.isFeasible(draft)
          || losesTooMuch(draft)) {
        return age;
      }
    }
  }

  /**
   * Whether a draft loses 1% or more. The exact simulator decides, unless the tuned one already
   * shows a loss well under that.
   */
  private boolean losesTooMuch(Draft draft) {
    if (best.value() - draft.value() < CLEARLY_UNDER * TOLERATED_LOSS * abs(best.value())) {
      return false;
    }
    double value = Simulator.simulate(stand, economics, appraiser.scheduleOf(draft)).value();
    return best.value() - value >= TOLERATED_LOSS * abs(best.value());
  }
}
