package org.quenda.documents.plan;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/** Short ways to make the columns of a plan's tables. */
final class Columns {
  private Columns() {}

  static <T> ReportColumn<T> text(Message title, Function<T, @Nullable Object> value) {
    return ReportColumn.inWorkbook(title, CellFormat.TEXT, value);
  }

  static <T> ReportColumn<T> sentence(Message title, Function<T, @Nullable Object> value) {
    return ReportColumn.inWorkbook(title, CellFormat.SENTENCE, value);
  }

  /** A year or an age, which has no thousands mark. */
  static <T> ReportColumn<T> narrow(Message title, Function<T, @Nullable Object> value) {
    return ReportColumn.inWorkbook(title, CellFormat.NARROW, value);
  }

  static <T> ReportColumn<T> whole(Message title, Function<T, @Nullable Object> value) {
    return ReportColumn.inWorkbook(title, CellFormat.WHOLE, value);
  }

  static <T> ReportColumn<T> tenths(Message title, Function<T, @Nullable Object> value) {
    return ReportColumn.inWorkbook(title, CellFormat.TENTHS, value);
  }

  static <T> ReportColumn<T> hundredths(Message title, Function<T, @Nullable Object> value) {
    return ReportColumn.inWorkbook(title, CellFormat.HUNDREDTHS, value);
  }

  /** Returns "2027–2028", or "2027" for one year. */
  static Message years(int first, int last) {
    return Message.verbatim(first == last ? Integer.toString(first) : first + "–" + last);
  }

  static Message years(PeriodTotals period) {
    return years(period.firstYear(), period.lastYear());
  }

  /** Returns the cell of a row that is one year, or else the total of several. */
  static Object yearOrTotal(int first, int last) {
    return first == last ? first : Message.of("title-total");
  }
}
