package org.quenda.results.estates;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.EstateStand;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Outline;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * What a stands file would bring to an estate. Nothing of it is stored.
 *
 * @param problem why the file cannot be read under this header, in which case it has no rows; or
 *     null
 */
public record Preview(
    Outline outline,
    @Nullable InvalidInputException problem,
    List<EstateStand> stands,
    List<BadRow> badRows,
    List<Message> notes) {
  private static final int STANDS_SHOWN = 5;

  /** Reads a file. A stand that the model cannot grow to the given year is a bad row. */
  public static Preview of(Path file, Hints hints, @Nullable Species species, int year)
      throws IOException {
    Outline outline = Outline.of(file, StandColumns.LAYOUT, hints);
    StandFile read;
    try {
      read = StandFile.read(file, hints, species);
    } catch (InvalidInputException e) {
      return new Preview(outline, e, List.of(), List.of(), List.of());
    }
    List<EstateStand> good = new ArrayList<>();
    List<BadRow> bad = new ArrayList<>(read.badRows());
    for (StandRow row : read.stands()) {
      try {
        EstateStand stand = row.toEstateStand();
        stand.in(year);
        good.add(stand);
      } catch (InvalidInputException e) {
        bad.add(BadRow.of(row.id(), row.row(), e));
      }
    }
    bad.sort(Comparator.comparingInt(BadRow::row));
    return new Preview(outline, null, good, bad, read.noteTexts());
  }

  /**
   * Returns the stands for an import from a page, which needs at least one, and a species for each.
   */
  public List<EstateStand> standsToImport() {
    if (stands.isEmpty()) {
      throw Objects.requireNonNullElse(
          problem, new InvalidInputException("file", Message.of("import-has-no-good-row")));
    }
    if (withoutSpecies() > 0) {
      throw new InvalidInputException("species", Message.of("is-missing"));
    }
    return stands;
  }

  public long withoutSpecies() {
    return stands.stream().filter(stand -> !stand.measurement().speciesGiven()).count();
  }

  public List<EstateStand> first() {
    return stands.subList(0, Math.min(stands.size(), STANDS_SHOWN));
  }

  public List<BadRow> badRowsListed() {
    return badRows.subList(0, Math.min(badRows.size(), FileOptions.BAD_ROWS_LISTED));
  }
}
