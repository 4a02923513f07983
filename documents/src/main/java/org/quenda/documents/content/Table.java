package org.quenda.documents.content;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/**
 * Rows under column titles.
 *
 * @param sheet the name of its sheet in a workbook; null if it is only printed
 * @param rows makes them anew at each call. The caller closes the stream
 */
public record Table<T>(
    @Nullable Message sheet,
    List<ReportColumn<T>> columns,
    Supplier<Stream<T>> rows,
    Predicate<T> isTotal)
    implements Block {
  public static <T> Table<T> of(
      @Nullable Message sheet, List<ReportColumn<T>> columns, List<T> rows) {
    return new Table<>(sheet, columns, rows::stream, row -> false);
  }

  /** Returns this table with a last row, which equals none of the others. */
  public Table<T> withTotal(T total) {
    return new Table<>(
        sheet, columns, () -> Stream.concat(rows.get(), Stream.of(total)), total::equals);
  }

  public void forEachRow(Consumer<T> action) {
    try (Stream<T> all = rows.get()) {
      all.forEachOrdered(action);
    }
  }
}
