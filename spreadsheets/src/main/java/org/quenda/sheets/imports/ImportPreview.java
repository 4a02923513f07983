package org.quenda.sheets.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.StandRecord;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.stands.StandSheet;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Outline;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/**
 * A file's header, and either what importing the file would do, or why it cannot be imported under
 * that header. Exactly one of {@code effect} and {@code problem} is null.
 */
public record ImportPreview(
    Outline outline, @Nullable StandImport effect, @Nullable InvalidInputException problem) {
  private static final int STANDS_SHOWN = 5;

  /**
   * Reads a file, and has the function work out its effect on an estate.
   *
   * @param species of the rows that name none; or null
   * @throws InvalidInputException if not even a header can be found
   */
  public static ImportPreview of(
      Path path,
      Hints hints,
      @Nullable Species species,
      int today,
      Function<ImportFile, StandImport> workOut)
      throws IOException {
    try {
      ImportFile file = ImportFile.read(path, hints, species, today);
      StandImport effect = workOut.apply(file);
      return new ImportPreview(StandSheet.outline(path, file.layout(), hints), effect, null);
    } catch (InvalidInputException e) {
      return new ImportPreview(StandSheet.outline(path, StandColumns.LAYOUT, hints), null, e);
    }
  }

  /** Whether the file is a GIS layer in which no column is recognised but an id or an area. */
  public boolean hasOnlyShapes() {
    return outline.ofLayer() && List.of("id", "area_ha").containsAll(outline.columns().keySet());
  }

  /** Returns the first stands of the file, as the estate would hold them. */
  public List<EstateStand> first() {
    return effect == null
        ? List.of()
        : effect.outcomes().stream()
            .limit(STANDS_SHOWN)
            .map(
                outcome -> outcome.isAdded() ? asGiven(outcome.after()) : outcome.after().current())
            .toList();
  }

  /** A stand that is not stored yet has no year in which it was added. */
  private static EstateStand asGiven(StandRecord added) {
    EstateStand stand = added.current();
    return EstateStand.of(added.details(), stand.measurement().withAssumedYear(null))
        .withRules(stand.rules());
  }
}
