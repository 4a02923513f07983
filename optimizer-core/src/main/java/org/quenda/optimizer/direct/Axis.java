package org.quenda.optimizer.direct;

/** One variable of a search: its bounds, and the first step along it. */
public record Axis(double lower, double upper, double firstStep) {
  double clamp(double value) {
    return value < lower ? lower : value > upper ? upper : value;
  }
}
