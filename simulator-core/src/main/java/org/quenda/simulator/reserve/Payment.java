package org.quenda.simulator.reserve;

/**
 * A sum in €/ha that moves in a straight line with the deviation of prices from the expected ones.
 *
 * @param perDeviation the revenue in it at long-run prices, which a deviation of 1 would add
 */
record Payment(double expected, double perDeviation) {
  static final Payment NONE = new Payment(0, 0);

  double at(double deviation) {
    return expected + perDeviation * deviation;
  }

  Payment plus(double euros) {
    return new Payment(expected + euros, perDeviation);
  }
}
