package org.quenda.optimizer.direct;

import static java.lang.Math.max;

/**
 * One variable of a search: its bounds, the first step along it, and the least that steps shrink
 * to.
 */
public record Axis(double lower, double upper, double firstStep, double leastStep) {
  public Axis(double lower, double upper, double firstStep) {
    this(lower, upper, firstStep, 0);
  }

  double clamp(double value) {
    return value < lower ? lower : value > upper ? upper : value;
  }

  /** The step once the search has shrunk its steps to this share of the first. */
  double step(double share) {
    return max(leastStep, share * firstStep);
  }
}
