package org.quenda.sheets.internal;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.Wording;
import org.quenda.simulator.message.Message;

/**
 * One column of a table whose rows are of type T.
 *
 * @param name its header in CSV; empty for a column that only the workbook has
 * @param title its header in the workbook
 * @param value gives a row's cell: a number, a text, a {@link Message}, or null for an empty cell
 */
public record ReportColumn<T>(
    String name, Message title, CellFormat format, Function<T, @Nullable Object> value) {
  public static <T> ReportColumn<T> inWorkbook(
      Message title, CellFormat format, Function<T, @Nullable Object> value) {
    return new ReportColumn<>("", title, format, value);
  }

  public static <T> ReportColumn<T> inCsv(
      String name, CellFormat format, Function<T, @Nullable Object> value) {
    return new ReportColumn<>(name, Message.verbatim(name), format, value);
  }

  /** Returns this column for rows that hold a T. The cell is empty where a row holds none. */
  public <U> ReportColumn<U> from(Function<U, @Nullable T> part) {
    return new ReportColumn<>(
        name, title, format, row -> Optional.ofNullable(part.apply(row)).map(value).orElse(null));
  }

  /** Returns a row's cell as a number or a text, or null if it is empty. */
  public @Nullable Object cell(T row, Wording wording) {
    Object cell = value.apply(row);
    return cell instanceof Message message ? wording.of(message) : cell;
  }
}
