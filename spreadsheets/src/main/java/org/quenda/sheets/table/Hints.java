package org.quenda.sheets.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;

/**
 * What a user says of a file, where it cannot be told from the file.
 *
 * @param columns from our name for a column to its header in the file; an empty header means none
 * @param decimalMark a point or a comma
 */
public record Hints(
    @Nullable String sheet, Map<String, String> columns, @Nullable Character decimalMark) {
  public static final Hints NONE = new Hints(null, Map.of(), null);

  /** The decimal mark is "point", "comma", or the mark itself. */
  public static Hints of(
      @Nullable String sheet, Map<String, String> columns, @Nullable String decimalMark) {
    if (decimalMark != null && !decimalMark.matches("point|comma|[.,]")) {
      throw new InvalidInputException("decimal", "must be \"point\" or \"comma\"");
    }
    return new Hints(
        sheet, columns, decimalMark == null ? null : decimalMark.matches("point|\\.") ? '.' : ',');
  }
}
