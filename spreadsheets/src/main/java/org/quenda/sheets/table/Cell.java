package org.quenda.sheets.table;

import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one cell holds.
 *
 * @param number the number that a workbook stores, with a percentage as it is shown; otherwise null
 * @param date the date, where a workbook formats the cell as one; otherwise null
 */
public record Cell(String text, @Nullable Double number, @Nullable LocalDate date) {
  static final Cell EMPTY = new Cell("", null, null);

  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|#?n\\.?/?[ad]\\.?|nan|null|none|s\\.?/?d\\.?|\\?|\\.{1,3}|[-–—]+");
  private static final Pattern EDGES =
      Pattern.compile("^[\\s\\p{Z}\\p{Cf}]++|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]++$");

  static Cell of(String text) {
    boolean plain =
        text.isEmpty() || (isVisible(text.charAt(0)) && isVisible(text.charAt(text.length() - 1)));
    return new Cell(plain ? text : EDGES.matcher(text).replaceAll(""), null, null);
  }

  /**
   * Whether the cell is empty, or holds one of the usual marks for no value, such as "NA" or "-".
   */
  public boolean isMissing() {
    return text.length() <= 5 && number == null && NO_VALUE.matcher(text).matches();
  }

  /** Returns the text in quotes, cut to a length that suits a message. */
  public String quoted() {
    return "\""
        + (text.length() <= 40 ? text : text.substring(0, 40) + "...").replaceAll("\\p{Cc}", " ")
        + "\"";
  }

  private static boolean isVisible(char c) {
    return c > ' ' && c < 127;
  }
}
