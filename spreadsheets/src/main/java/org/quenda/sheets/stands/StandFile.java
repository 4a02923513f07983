package org.quenda.sheets.stands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.SheetFile;
import org.quenda.sheets.table.Table;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/**
 * The stands of a CSV, TSV or xlsx file, its bad rows, and how it was read.
 *
 * @param header where the header was found, in words
 * @param columnsUsed from our name for each column to its header in the file
 */
public record StandFile(
    String header,
    Map<String, String> columnsUsed,
    List<String> columnsIgnored,
    List<String> notes,
    List<StandRow> stands,
    List<BadRow> badRows) {

  static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((sub|grand )?total(es|s| general| xeral)?|sum|suma|mean|average|media|promedio):?");

  /** Throws {@link InvalidInputException} if the file as a whole cannot be read. */
  public static StandFile read(Path path, Hints hints) throws IOException {
    return read(path, hints, null);
  }

  /** A species, if one is given, is that of every stand that names none. */
  public static StandFile read(Path path, Hints hints, @Nullable Species species)
      throws IOException {
    List<StandRow> stands = new ArrayList<>();
    List<BadRow> badRows = new ArrayList<>();
    List<Integer> totals = new ArrayList<>();
    Map<String, Integer> rowsById = new HashMap<>();
    try (SheetFile file = SheetFile.open(path)) {
      Table table = new Table(file, StandColumns.LAYOUT, hints);
      table.forEach(
          values -> {
            String id =
                table.has(StandColumns.ID)
                    ? StandRow.tidy(values.cell(StandColumns.ID).text())
                    : "row " + values.row();
            if (TOTAL.matcher(id).matches()) {
              totals.add(values.row());
              return;
            }
            try {
              checkId(id, rowsById.putIfAbsent(id, values.row()));
              stands.add(new StandReader(table, values).read(id, species));
            } catch (InvalidInputException e) {
              badRows.add(
                  BadRow.of(
                      id.isEmpty() || id.length() > StandRow.LONGEST_ID ? null : id,
                      values.row(),
                      e));
            }
          });
      List<String> notes = new ArrayList<>(table.notes());
      if (!totals.isEmpty()) {
        notes.add(
            "Totals and means are not stands, so these rows are passed over: "
                + totals.stream().limit(20).map(String::valueOf).collect(Collectors.joining(", "))
                + ".");
      }
      if (!table.has(StandColumns.ID)) {
        notes.add("There is no column of ids, so each stand is named after its row.");
      }
      return new StandFile(
          table.where(), table.columnsUsed(), table.columnsIgnored(), notes, stands, badRows);
    }
  }

  /** How it was read, in sentences. */
  public List<String> description() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Columns used (header in "
            + header
            + "): "
            + columnsUsed.entrySet().stream()
                .map(
                    used ->
                        used.getKey().equals(used.getValue())
                            ? used.getKey()
                            : used.getKey() + " = " + StandRow.tidy(used.getValue()))
                .collect(Collectors.joining(", "))
            + ".");
    if (!columnsIgnored.isEmpty()) {
      lines.add(
          "Not used: "
              + columnsIgnored.stream()
                  .limit(30)
                  .map(StandRow::tidy)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    lines.addAll(notes);
    return lines;
  }

  private static void checkId(String id, @Nullable Integer earlierRow) {
    StandRow.checkId(id);
    if (earlierRow != null) {
      throw new InvalidInputException("id", "is repeated: row " + earlierRow + " has it too");
    }
  }
}
