package org.quenda.maps.export;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table whose rows are of type T.
 *
 * @param value gives a row's cell: a number or a text, as the type says, or null if it is empty
 */
public record Attribute<T>(String name, Type type, Function<T, @Nullable Object> value) {
  /** What a column holds. The names are those of the GeoPackage standard. */
  public enum Type {
    INTEGER,
    REAL,
    TEXT
  }

  public static <T> Attribute<T> integer(String name, Function<T, @Nullable Object> value) {
    return new Attribute<>(name, Type.INTEGER, value);
  }

  public static <T> Attribute<T> real(String name, Function<T, @Nullable Object> value) {
    return new Attribute<>(name, Type.REAL, value);
  }

  public static <T> Attribute<T> text(String name, Function<T, @Nullable Object> value) {
    return new Attribute<>(name, Type.TEXT, value);
  }

  /** Returns this column for rows that hold a T. The cell is empty where a row holds none. */
  public <U> Attribute<U> from(Function<U, @Nullable T> part) {
    return new Attribute<>(
        name, type, row -> Optional.ofNullable(part.apply(row)).map(value).orElse(null));
  }

  /** Returns a Long, a finite Double or a String that is not empty; or else null. */
  @Nullable Object cell(T row) {
    Object cell = value.apply(row);
    if (cell == null) {
      return null;
    }
    return switch (type) {
      case INTEGER -> Long.valueOf(((Number) cell).longValue());
      case REAL -> {
        double number = ((Number) cell).doubleValue();
        yield Double.isFinite(number) ? Double.valueOf(number) : null;
      }
      case TEXT -> cell.toString().isEmpty() ? null : cell.toString();
    };
  }
}
