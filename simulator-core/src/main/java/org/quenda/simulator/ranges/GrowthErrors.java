package org.quenda.simulator.ranges;

import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Stand;
import org.quenda.simulator.internal.Require;

/**
 * How far felling revenue strays from its forecast in 11 years: the root mean square of ln(measured
 * / predicted), on plots that were measured twice and not cut.
 *
 * @param stocked for a stand that was measured with a basal area of at least {@link
 *     #STOCKED_BASAL_AREA}
 * @param sparse for any other
 */
public record GrowthErrors(double stocked, double sparse) {
  /** From plots of Spain's National Forest Inventory. */
  public static final GrowthErrors USUAL = new GrowthErrors(0.27, 0.72);

  /** In m²/ha. */
  public static final double STOCKED_BASAL_AREA = 15;

  public static final int YEARS = 11;
  public static final double LEAST = 0.1;
  public static final double MOST = 3;

  public GrowthErrors {
    Require.between("growthErrors.stocked", stocked, LEAST, MOST);
    Require.between("growthErrors.sparse", sparse, LEAST, MOST);
  }

  /** Whether a stand's basal area was measured, and found high enough for the smaller error. */
  public static boolean isStocked(Stand measured) {
    return measured instanceof MeasuredStand trees
        && trees.basalArea() != null
        && trees.basalArea() >= STOCKED_BASAL_AREA;
  }
}
