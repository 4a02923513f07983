package org.quenda.simulator;

import static java.lang.Math.abs;

/**
 * A stand's current schedule, from which to plan it again. It is kept unless another gains over
 * 0.1%, so that advice does not flap.
 *
 * @param thorough whether to search everywhere, as for a new stand, or only near that schedule
 */
public record Replan(Schedule schedule, boolean thorough) {
  private static final double LEAST_GAIN = 0.001;

  /**
   * Whether a value is so much above that of the current schedule that the advice should change.
   */
  public static boolean isWorthChanging(double value, double currentValue) {
    return value - currentValue > LEAST_GAIN * abs(currentValue);
  }
}
