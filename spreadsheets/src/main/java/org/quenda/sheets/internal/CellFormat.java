package org.quenda.sheets.internal;

import org.jspecify.annotations.Nullable;

/** How a workbook shows the cells of a column. */
public enum CellFormat {
  TEXT(null, 20),
  NAME(null, 34),
  SENTENCE(null, 70),
  PARAGRAPH(null, 120),
  /**
   * A year, a small count or a word or two that fit on one line, set to the right with no thousands
   * mark.
   */
  NARROW("0", 9),
  WHOLE("#,##0", 12),
  TENTHS("#,##0.0", 11),
  HUNDREDTHS("#,##0.00", 11),
  /** An area, down to the square metre where it has such digits. */
  HECTARES("#,##0.00##", 11);

  /** The number format, in Excel's notation; null for text. */
  public final @Nullable String pattern;

  /** In characters. */
  public final int width;

  CellFormat(@Nullable String pattern, int width) {
    this.pattern = pattern;
    this.width = width;
  }
}
