package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.SPECIES;
import static org.quenda.sheets.stands.StandColumns.USE;
import static org.quenda.sheets.stands.StandColumns.YEAR;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.ColumnMap;
import org.quenda.sheets.table.Question;
import org.quenda.simulator.message.Message;

/**
 * Asks about a species that is written only in the first row of each group of stands. That is what
 * is left of merged cells when a workbook is saved as CSV, and the year and the use may have gone
 * the same way.
 */
final class BlankSpecies {
  private static final int ROWS_SAMPLED = 500;

  private BlankSpecies() {}

  static void settle(ColumnMap map) {
    List<Boolean> species = filled(map, SPECIES);
    if (map.isOfLayer()
        || species.isEmpty()
        || !species.get(0)
        || 2 * species.stream().filter(given -> given).count() >= species.size()) {
      return;
    }
    List<Column> columns =
        Stream.of(SPECIES, YEAR, USE)
            .filter(column -> filled(map, column).equals(species))
            .toList();
    Question question =
        Question.of(
            "blank-cells",
            Message.of(
                "question-blank-cells", "headers", columns.stream().map(map::header).toList()),
            new Question.Choice("above", Message.of("choice-same-as-above")),
            new Question.Choice("unknown", Message.of("choice-not-known")));
    if (map.questions().ask(question.assuming("unknown")).equals(Optional.of("above"))) {
      columns.forEach(map::fillDown);
    }
  }

  /** Returns whether each of the first rows has anything in a column. */
  private static List<Boolean> filled(ColumnMap map, Column column) {
    if (map.indexes(column).isEmpty()) {
      return List.of();
    }
    try (Stream<List<Cell>> rows = map.cellsAt(map.indexes(column))) {
      return rows.limit(ROWS_SAMPLED).map(row -> !row.get(0).text().isEmpty()).toList();
    }
  }
}
