package org.quenda.results.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Paged;
import org.quenda.http.Params;

/**
 * Lists that a query gives a page at a time. The query's last two parameters are the key after
 * which the page starts, and the most rows that it holds.
 */
public final class PagedQueries {
  /** Reads one row. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private PagedQueries() {}

  /** Pages through rows whose key is the column "name". */
  public static <T> Paged<T> inOrderOfName(
      Jdbi jdbi, String sql, Reader<T> reader, Object... first) {
    Reader<Paged.Entry<T>> entry =
        row -> new Paged.Entry<>(row.getString("name"), reader.read(row));
    return (after, limit) -> items(jdbi, sql, entry, parameters(first, nameAfter(after), limit));
  }

  /** Pages through rows whose key is their first column, a number. */
  public static <T> Paged<T> inOrderOfNumber(
      Jdbi jdbi, String sql, Reader<T> reader, Object... first) {
    Reader<Paged.Entry<T>> entry = row -> new Paged.Entry<>(row.getString(1), reader.read(row));
    return (after, limit) -> items(jdbi, sql, entry, parameters(first, Params.after(after), limit));
  }

  public static <T> List<T> items(Jdbi jdbi, String sql, Reader<T> reader, Object... parameters) {
    return jdbi.withHandle(
        handle -> handle.select(sql, parameters).map((row, context) -> reader.read(row)).list());
  }

  /** Returns the name after which a page starts. The first page starts after the empty name. */
  public static String nameAfter(@Nullable String after) {
    return after == null ? "" : Params.name("after", after);
  }

  private static Object[] parameters(Object[] first, Object after, int limit) {
    return Stream.concat(Arrays.stream(first), Stream.of(after, limit)).toArray();
  }
}
