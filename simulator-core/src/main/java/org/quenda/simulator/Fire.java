package org.quenda.simulator;

import static java.lang.Math.pow;

import org.quenda.simulator.internal.Require;

/**
 * The risk of a fire that destroys the stand, after which the land is replanted.
 *
 * @param salvagePercent the share of its timber's worth that a burnt stand keeps
 */
public record Fire(double annualProbabilityPercent, double salvagePercent) {
  public static final Fire NONE = new Fire(0, 0);

  public Fire {
    Require.between("economics.fire.annualProbabilityPercent", annualProbabilityPercent, 0, 99);
    Require.between("economics.fire.salvagePercent", salvagePercent, 0, 100);
  }

  public double probability() {
    return annualProbabilityPercent / 100;
  }

  /** Returns the probability that this many years pass with no fire. */
  public double survival(int years) {
    return pow(1 - probability(), years);
  }

  /** Whether a fire can come, and leave something to sell. */
  public boolean hasSalvage() {
    return annualProbabilityPercent > 0 && salvagePercent > 0;
  }

  /**
   * Returns what felling a burnt stand would net, from the revenue that the stand would bring
   * unburnt and the cost of felling it. The owner salvages only if that is above 0.
   */
  public double netSalvage(double revenue, double cost) {
    return salvagePercent / 100 * revenue - cost;
  }
}
