package org.quenda.planning.stand;

/** Whether a measurement was made before or after a cut of the same year. */
public enum MeasurementOrder {
  /** The measurement counts the trees that the cut then took. */
  BEFORE_CUT,
  /** The measurement counts only what the cut left. */
  AFTER_CUT
}
