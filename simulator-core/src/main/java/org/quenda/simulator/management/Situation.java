package org.quenda.simulator.management;

import org.quenda.simulator.BareLand;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Simulation;

/**
 * What a management model predicts from.
 *
 * @param thinningNumber 1 for the first thinning of the rotation
 * @param age the stand's age at that thinning
 * @param basalArea the stand's basal area before it
 */
public record Situation(
    double siteIndex,
    double plantingDensity,
    double discountRatePercent,
    Prices prices,
    int thinningNumber,
    int age,
    double basalArea) {

  /** The situation at one cut, counted from 0, of a rotation on bare land. */
  public static Situation at(BareLand land, Economics economics, Simulation rotation, int cut) {
    Cut at = rotation.cuts().get(cut);
    return new Situation(
        land.siteIndex(),
        land.plantingDensity(),
        economics.discountRatePercent(),
        economics.prices(),
        cut + 1,
        at.age(),
        at.basalAreaBefore());
  }
}
