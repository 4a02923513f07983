package org.quenda.planning.imports;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An import that changed an estate, and can still be undone.
 *
 * @param number is higher for a later import, and never used twice in one estate
 * @param fileName as the page was given it; null for a file that a program sent
 * @param shapes how many stands got a new or a different shape; negative for a removal of shapes
 */
public record PastImport(
    long number,
    Instant importedAt,
    @Nullable String fileName,
    int added,
    int updated,
    int shapes) {
  /** Makes an import that changed no shape. */
  public PastImport(
      long number, Instant importedAt, @Nullable String fileName, int added, int updated) {
    this(number, importedAt, fileName, added, updated, 0);
  }

  /** How many of an estate's imports can be undone, counted back from the last. */
  public static final int KEPT = 10;
}
