package org.quenda.sheets.table;

import java.util.List;
import java.util.stream.Collectors;
import org.quenda.simulator.InvalidInputException;

/**
 * What a kind of table holds.
 *
 * @param things what its rows are, in the plural
 * @param needed the sets of columns of which it must have one whole
 */
public record Layout(String things, List<Column> columns, List<List<Column>> needed, int maxRows) {
  Column named(String name) {
    return columns.stream()
        .filter(column -> column.aliases().contains(Words.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "column",
                    "\""
                        + name
                        + "\" is none of: "
                        + columns.stream().map(Column::name).collect(Collectors.joining(", "))));
  }
}
