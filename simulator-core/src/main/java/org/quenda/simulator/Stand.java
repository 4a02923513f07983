package org.quenda.simulator;

/** What is to be managed: land that will be planted, or trees that were measured. */
public sealed interface Stand permits BareLand, MeasuredStand {
  double DEFAULT_SLOPE_PERCENT = 20;

  Species species();

  /** Dominant height at the species' index age, in m. */
  double siteIndex();

  double slopePercent();

  /** The stand's age today, to which money is discounted. It is 0 for bare land. */
  int age();

  /** The state from which the stand is simulated. No cut comes before its age. */
  StandState start();
}
