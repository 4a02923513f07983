package org.quenda.sheets.imports;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.stands.StandSheet;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Layout;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/**
 * A stands file that has been read for an import.
 *
 * @param lacksColumns why the file can only correct stored stands, and describes no new one; null
 *     for a file that has all the columns of a stand
 */
public record ImportFile(
    StandSheet sheet, Hints hints, @Nullable InvalidInputException lacksColumns) {
  /**
   * Reads a file of whole stands or, failing that, one of corrections.
   *
   * @param species of the rows that name none; or null
   * @param today the year to which an undated row's age is counted from its planting year
   * @throws InvalidInputException if it is neither
   */
  public static ImportFile read(Path path, Hints hints, @Nullable Species species, int today)
      throws IOException {
    try {
      return new ImportFile(
          StandSheet.read(path, StandColumns.LAYOUT, hints, species, today), hints, null);
    } catch (InvalidInputException notWhole) {
      try {
        return new ImportFile(
            StandSheet.read(path, StandColumns.CORRECTIONS, hints, species, today),
            hints,
            notWhole);
      } catch (InvalidInputException e) {
        throw e.field().equals(Questions.FIELD) ? e : notWhole;
      }
    }
  }

  Layout layout() {
    return lacksColumns == null ? StandColumns.LAYOUT : StandColumns.CORRECTIONS;
  }
}
