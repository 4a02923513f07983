package org.quenda.simulator;

import static java.lang.Math.pow;

/** The cost of a cut on one slope (Eq. 13 of the paper). */
public final class CutCost {
  /** The cost of felling follows a power of the slope plus this, in percent. */
  public static final double SLOPE_OFFSET = 3.3;

  private final double entry;
  private final double forwarding;
  private final double felling;

  public CutCost(Economics economics, double slopePercent) {
    Costs costs = economics.costs();
    boolean ownerHarvests = economics.priceBasis() == PriceBasis.ROADSIDE;
    entry = costs.entry();
    forwarding = ownerHarvests ? costs.forwarding() : 0;
    felling = ownerHarvests ? costs.felling() * pow(slopePercent + SLOPE_OFFSET, 0.30477) / 167 : 0;
  }

  /**
   * Returns the cost, in €/ha, of removing this stem volume in this number of trees. A cut that
   * removes nothing still pays the entry cost.
   */
  public double of(double stemVolume, double trees) {
    if (stemVolume <= 0 || trees <= 0) {
      return entry;
    }
    return entry + stemVolume * (forwarding + felling / pow(stemVolume / trees, 0.972));
  }
}
