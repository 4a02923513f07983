package org.quenda.simulator.management;

/** The least and the greatest value of an input, both included. */
public record Range(double min, double max) {
  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  public Range including(double value) {
    return contains(value) ? this : new Range(Math.min(min, value), Math.max(max, value));
  }
}
