package org.quenda.simulator.flows;

import org.quenda.simulator.Volumes;

/**
 * A cut, a planting or some tending, for one hectare. Money is not discounted.
 *
 * @param year counted from today, which is 0
 * @param rotation 0 for the trees that stand today, or that bare land gets first; then 1, 2 and so
 *     on
 * @param age of the trees
 * @param logs what a cut removes; all 0 for other work
 * @param trees how many are planted or removed; 0 where that is not known or does not apply
 * @param basalAreaPercent how much of the basal area a thinning removes; 0 for other work
 */
public record Operation(
    int year,
    Kind kind,
    int rotation,
    int age,
    Volumes logs,
    double trees,
    double basalAreaPercent,
    double revenue,
    double cost) {

  /** The kinds of operation. */
  public enum Kind {
    THINNING,
    FELLING,
    PLANTING,
    CLEANING,
    PRUNING,
    COPPICING;

    public boolean isCut() {
      return this == THINNING || this == FELLING;
    }
  }

  public double net() {
    return revenue - cost;
  }
}
