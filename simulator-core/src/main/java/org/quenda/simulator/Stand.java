package org.quenda.simulator;

/** What is to be managed: land that will be planted, or trees that were measured. */
public sealed interface Stand permits BareLand, MeasuredStand {
  double DEFAULT_SLOPE_PERCENT = 20;

  Species species();

  /** Dominant height at the species' index age, in m. */
  double siteIndex();

  double slopePercent();

  /** Its age today, to which money is discounted: 0 for bare land. */
  int age();

  /** The state from which it is simulated. No cut comes earlier. */
  StandState start();
}
