package org.quenda.sheets.plans;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One column of what is written.
 *
 * @param name its name in CSV
 * @param title its name in a workbook
 * @param value text, a number, or null for an empty cell
 */
record Heading<T>(String name, String title, Format format, Function<T, @Nullable Object> value) {
  /** How a workbook shows a column. */
  enum Format {
    TEXT(null, 20),
    SENTENCE(null, 70),
    YEAR("0", 9),
    WHOLE("#,##0", 12),
    TENTHS("#,##0.0", 11),
    HUNDREDTHS("#,##0.00", 11);

    final @Nullable String pattern;
    final int width;

    Format(@Nullable String pattern, int width) {
      this.pattern = pattern;
      this.width = width;
    }
  }

  /** This column, for something that may hold a T. */
  <U> Heading<U> of(Function<U, @Nullable T> part) {
    return new Heading<>(
        name,
        title,
        format,
        whole -> Optional.ofNullable(part.apply(whole)).map(value).orElse(null));
  }
}
