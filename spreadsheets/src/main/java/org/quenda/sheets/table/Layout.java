package org.quenda.sheets.table;

import java.util.List;
import java.util.function.Consumer;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * What a kind of table holds.
 *
 * @param things what its rows are, in the plural
 * @param needed sets of columns; a file must have every column of at least one set
 * @param least smaller sets that will do, where no sheet of the file has one of the needed sets
 * @param review corrects what the headers alone would give, from the values under them
 */
public record Layout(
    String things,
    List<Column> columns,
    List<List<Column>> needed,
    int maxRows,
    List<List<Column>> least,
    Consumer<ColumnMap> review) {
  /** Makes a layout whose headers say all. */
  public Layout(String things, List<Column> columns, List<List<Column>> needed, int maxRows) {
    this(things, columns, needed, maxRows, List.of(), map -> {});
  }

  /** Returns what the rows are, as an argument of a message. */
  Message thingsText() {
    return Message.of("file-things", "things", things);
  }

  Column named(String name) {
    return columns.stream()
        .filter(column -> column.aliases().contains(Words.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "column",
                    Message.of(
                        "hint-unknown-column",
                        "name",
                        name,
                        "columns",
                        columns.stream().map(Column::name).toList())));
  }
}
