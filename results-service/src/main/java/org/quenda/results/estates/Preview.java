package org.quenda.results.estates;

import static java.lang.Math.min;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.stands.StandRowJson;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Outline;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/**
 * What a stands file would bring to an estate. Nothing of it is stored.
 *
 * @param problem why the file cannot be read under this header, in which case it has no rows
 */
public record Preview(
    Outline outline,
    @Nullable InvalidInputException problem,
    List<StandRow> stands,
    List<BadRow> badRows,
    List<String> notes) {
  private static final int STANDS_SHOWN = 5;

  public static Preview of(Path file, Hints hints, @Nullable Species species, int year)
      throws IOException {
    Outline outline = Outline.of(file, StandColumns.LAYOUT, hints);
    StandFile read;
    try {
      read = StandFile.read(file, hints, species);
    } catch (InvalidInputException e) {
      return new Preview(outline, e, List.of(), List.of(), List.of());
    }
    List<StandRow> good = new ArrayList<>();
    List<BadRow> bad = new ArrayList<>(read.badRows());
    for (StandRow row : read.stands()) {
      try {
        row.in(year);
        good.add(row);
      } catch (InvalidInputException e) {
        bad.add(BadRow.of(row.id(), row.row(), e));
      }
    }
    bad.sort(Comparator.comparingInt(BadRow::row));
    return new Preview(outline, null, good, bad, read.notes());
  }

  public long withoutSpecies() {
    return stands.stream().filter(row -> !row.speciesGiven()).count();
  }

  public List<StandRow> first() {
    return stands.subList(0, min(stands.size(), STANDS_SHOWN));
  }

  public List<BadRow> badRowsListed() {
    return badRows.subList(0, min(badRows.size(), FileOptions.BAD_ROWS_LISTED));
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("sheet", outline.sheet());
    outline.sheets().forEach(json.putArray("sheets")::add);
    outline.headers().forEach(json.putArray("headers")::add);
    ObjectNode columns = json.putObject("columns");
    outline.columns().forEach((name, place) -> columns.put(name, place + 1));
    json.put("problem", problem == null ? null : problem.getMessage())
        .put("stands", stands.size())
        .put("withoutSpecies", withoutSpecies())
        .put("badRows", badRows.size());
    json.putArray("first").addAll(first().stream().map(StandRowJson::write).toList());
    json.putArray("errors").addAll(badRowsListed().stream().map(BadRow::toJson).toList());
    notes.forEach(json.putArray("notes")::add);
    return json;
  }
}
