package org.quenda.simulator;

import static java.lang.Math.abs;

import java.math.BigDecimal;

/** Formats and rounds numbers for messages. */
public final class Figures {
  private Figures() {}

  /** Formats a number with all its digits and no trailing zeros: 412, 0.25. */
  public static String exact(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    boolean ordinary = value == 0 || (abs(value) >= 1e-9 && abs(value) < 1e15);
    return ordinary
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Formats a number to one decimal at most: 27.4, 30. */
  public static String rounded(double value) {
    return exact(toTenths(value));
  }

  /** Rounds a computed value to one decimal, for a message's argument. */
  public static double toTenths(double value) {
    return Math.rint(value * 10) / 10;
  }
}
