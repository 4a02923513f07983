package org.quenda.sheets.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A unit in which a column may be given: its spellings, and how to convert it to the column's own.
 */
public record Unit(List<String> spellings, DoubleUnaryOperator toStandard) {
  static final Unit UNSTATED = same("");

  /**
   * Makes a column's own unit, which needs no conversion. The spellings have commas between them.
   */
  public static Unit same(String spellings) {
    return times(1, spellings);
  }

  /** Makes a unit that is {@code factor} times the column's own. */
  public static Unit times(double factor, String spellings) {
    // 8500 / 10000 is 0.85, but 8500 * 0.0001 is 0.8500000000000001.
    double divisor = Math.rint(1 / factor);
    return new Unit(
        Words.keys(spellings),
        1 / divisor == factor ? value -> value / divisor : value -> value * factor);
  }

  boolean isStated() {
    return !spellings.isEmpty();
  }

  /** Whether this is the column's own unit. */
  boolean isStandard() {
    return isLike(UNSTATED);
  }

  /** Whether two units give the same numbers. */
  boolean isLike(Unit other) {
    return toStandard.applyAsDouble(1) == other.toStandard.applyAsDouble(1);
  }
}
