package org.quenda.simulator;

import static java.lang.Math.abs;

import java.util.Arrays;

/**
 * A stand's current schedule, from which to plan it again. The schedule is kept unless the search
 * finds one that gains over 0.1%, so that the advice does not change with every price.
 *
 * @param thorough true for the full search that a new stand gets; false for a quick search near the
 *     current schedule, which can miss a better one
 */
public record Replan(Schedule schedule, boolean thorough) {
  private static final double LEAST_GAIN = 0.001;
  private static final double LARGE_MOVE = 0.25;

  /** Whether a long-run price has moved so far, over 25%, that a quick search is not enough. */
  public static boolean isLargeMove(double from, double to) {
    return abs(to - from) > LARGE_MOVE * from;
  }

  /** Whether the long-run price of any grade has made a large move. */
  public static boolean isLargeMove(Prices from, Prices to) {
    return Arrays.stream(Grade.values())
        .anyMatch(grade -> isLargeMove(from.of(grade), to.of(grade)));
  }

  /**
   * Whether a value is so much above that of the current schedule that the advice should change.
   */
  public static boolean isWorthChanging(double value, double currentValue) {
    return value - currentValue > LEAST_GAIN * abs(currentValue);
  }
}
