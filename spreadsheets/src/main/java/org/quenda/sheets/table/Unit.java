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
    return new Unit(Words.keys(spellings), value -> value * factor);
  }
}
