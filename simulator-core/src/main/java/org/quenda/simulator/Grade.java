package org.quenda.simulator;

/**
 * The log grades, from the butt upward, with the paper's sizes. {@link Grades} may change those.
 */
public enum Grade {
  I(35, 3),
  II(18, 2.5),
  III(7, 1);

  private final double topDiameter;
  private final double minLength;

  Grade(double topDiameter, double minLength) {
    this.topDiameter = topDiameter;
    this.minLength = minLength;
  }

  /** A log of this grade ends where the stem narrows to this, in cm. */
  public double topDiameter() {
    return topDiameter;
  }

  /** A piece shorter than this, in m, goes to the next grade. */
  public double minLength() {
    return minLength;
  }
}
