package org.quenda.sheets.table;

import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Figures;
import org.quenda.simulator.message.Message;

/**
 * What one cell holds.
 *
 * @param number the number that a workbook stores, with a percentage as it is shown; otherwise null
 * @param date the date, where a workbook formats the cell as one; otherwise null
 * @param shown the text as a workbook shows it, such as 007 for the number 7
 * @param unit what a workbook shows beside the number, such as m²; empty if nothing
 * @param fault why the cell cannot be read, as for #REF!; or null
 */
public record Cell(
    String text,
    @Nullable Double number,
    @Nullable LocalDate date,
    String shown,
    String unit,
    @Nullable Message fault,
    Merge merge) {
  /** A cell's part in a range that is merged over several rows. */
  public enum Merge {
    NONE,
    /** The top cell, which holds the value. */
    FIRST,
    /** A lower cell, which repeats the top one. */
    COPY
  }

  public static final Cell EMPTY = new Cell("", null, null);

  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|n\\.?/?[ad]\\.?|nan|null|none|s\\.?/?d\\.?|\\?|\\.{1,3}|[-–—]+");
  private static final Pattern EDGES =
      Pattern.compile("^[\\s\\p{Z}\\p{Cf}]++|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]++$");

  /** The errors of spreadsheet programs, as a file that was saved as text keeps them. */
  private static final Pattern ERROR =
      Pattern.compile("#N/?[AD]|#[¡¿]?\\p{Lu}{3,}(/0)?[!?]|#{3,}|Err:\\d{3}");

  /** Makes a cell that shows its text as it is. */
  public Cell(String text, @Nullable Double number, @Nullable LocalDate date) {
    this(text, number, date, text, "", null, Merge.NONE);
  }

  static Cell of(String text) {
    if (text.isEmpty()) {
      return EMPTY;
    }
    boolean plain = isVisible(text.charAt(0)) && isVisible(text.charAt(text.length() - 1));
    String tidy = plain ? text : EDGES.matcher(text).replaceAll("");
    return (tidy.startsWith("#") || tidy.startsWith("Err:")) && ERROR.matcher(tidy).matches()
        ? ofError(tidy)
        : new Cell(tidy, null, null);
  }

  static Cell ofNumber(double number, @Nullable String shown, String unit) {
    String text = Figures.exact(number);
    return new Cell(text, number, null, shown == null ? text : shown, unit, null, Merge.NONE);
  }

  static Cell ofDate(LocalDate date, String shown) {
    return new Cell(date.toString(), null, date, shown, "", null, Merge.NONE);
  }

  static Cell ofError(String error) {
    Cell cell = new Cell(error, null, null);
    return cell.withFault(Message.of("cell-holds-error", "text", cell.quoted()));
  }

  /** Makes the cell of a formula that no spreadsheet program has worked out yet. */
  static Cell ofFormulaWithoutResult(String formula) {
    return new Cell("=" + formula, null, null).withFault(Message.of("cell-formula-has-no-result"));
  }

  /** Returns this cell as one that refuses its row when it is read. */
  public Cell withFault(Message reason) {
    return new Cell(text, null, null, shown, unit, reason, merge);
  }

  Cell in(String other) {
    return new Cell(text, number, date, shown, other, fault, merge);
  }

  Cell merged(Merge part) {
    return new Cell(text, number, date, shown, unit, fault, part);
  }

  /**
   * Whether the cell is empty, or holds one of the usual marks for no value, such as "NA" or "-".
   */
  public boolean isMissing() {
    return text.length() <= 5 && number == null && NO_VALUE.matcher(text).matches();
  }

  /** Returns the text in quotes, cut to a length that suits a message. */
  public String quoted() {
    return quote(text);
  }

  /** Returns a cell's text, or part of it, as {@link #quoted} does. */
  public static String quote(String text) {
    return "\""
        + (text.length() <= 40 ? text : text.substring(0, 40) + "...").replaceAll("\\p{Cc}", " ")
        + "\"";
  }

  private static boolean isVisible(char c) {
    return c > ' ' && c < 127;
  }
}
