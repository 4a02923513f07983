package org.quenda.simulator.ranges;

import java.math.BigDecimal;
import java.math.MathContext;

/** The sums between which an outcome should lie four times in five. */
public record LikelyRange(double low, double high) {
  /** The range of a sum that is certain. */
  public static LikelyRange exactly(double euros) {
    return new LikelyRange(euros, euros);
  }

  /** Rounds an estimate for a reader, to three digits and never finer than a unit. */
  public static double roundedEstimate(double figure) {
    return toDigits(figure, 3);
  }

  /** Returns this range for a reader: to two digits, or to three where two would hide its width. */
  public LikelyRange rounded() {
    int digits = high - low < 0.2 * Math.max(Math.abs(low), Math.abs(high)) ? 3 : 2;
    return new LikelyRange(toDigits(low, digits), toDigits(high, digits));
  }

  /** Returns this range for so many hectares. */
  public LikelyRange times(double hectares) {
    return new LikelyRange(low * hectares, high * hectares);
  }

  public LikelyRange plus(double euros) {
    return new LikelyRange(low + euros, high + euros);
  }

  public boolean holds(double euros) {
    return euros >= low && euros <= high;
  }

  /**
   * Whether a gain is so small beside this range that it must not be presented as certain: under a
   * quarter of its width, which is about two thirds of one standard error.
   */
  public boolean dwarfs(double gain) {
    return Math.abs(gain) < (high - low) / 4;
  }

  private static double toDigits(double figure, int digits) {
    return Math.abs(figure) < Math.pow(10, digits)
        ? Math.rint(figure) + 0.0
        : BigDecimal.valueOf(figure).round(new MathContext(digits)).doubleValue();
  }
}
