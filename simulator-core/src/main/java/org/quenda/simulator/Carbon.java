package org.quenda.simulator;

import org.quenda.simulator.internal.Require;

/**
 * Payments for the CO2 that a stand takes up.
 *
 * @param releasePercent the share of the CO2 in felled trees that is paid back
 */
public record Carbon(double pricePerTonneCo2, double releasePercent) {
  public static final Carbon NONE = new Carbon(0, 100);

  /** Tonnes of CO2 in a kilogram of dry wood, half of which is carbon. */
  public static final double TONNES_PER_KG = 0.5 * 44 / 12 / 1000;

  public Carbon {
    Require.money("economics.carbon.pricePerTonneCo2", pricePerTonneCo2, SaneMoney.MOST_PER_UNIT);
    Require.between("economics.carbon.releasePercent", releasePercent, 0, 100);
  }

  public boolean isPaid() {
    return pricePerTonneCo2 > 0;
  }

  public Carbon at(double price) {
    return new Carbon(price, releasePercent);
  }

  /** Returns the tonnes of CO2 per hectare in the given trees of each diameter class. */
  static double stockOf(double[] treesByClass, StandState stand, double dominantDiameter) {
    double biomass = 0;
    for (int j = 0; j < treesByClass.length; j++) {
      double diameter = DiameterClasses.diameter(j);
      biomass +=
          treesByClass[j]
              * stand
                  .species()
                  .biomass(
                      diameter,
                      stand
                          .species()
                          .heightCurve()
                          .height(diameter, stand.dominantHeight(), dominantDiameter));
    }
    return biomass * TONNES_PER_KG;
  }

  /** Returns the tonnes of CO2 per hectare that a thinning leaves of a stand at its age. */
  public static double stockLeftBy(Thinning thinning, StandState stand) {
    DiameterClasses classes = new DiameterClasses(stand);
    return stockOf(classes.leftBy(thinning), stand, classes.dominantDiameter());
  }

  /** Returns the tonnes of CO2 per hectare in a stand. */
  public static double stockOf(StandState stand) {
    DiameterClasses classes = new DiameterClasses(stand);
    return stockOf(classes.before(), stand, classes.dominantDiameter());
  }
}
