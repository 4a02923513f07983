package org.quenda.sheets.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table's header as it was recognised, even where it lacks a column that the table needs.
 *
 * @param sheets the names of a workbook's sheets; none for a text file
 * @param columns from our name for a column to its index among the headers, from 0
 */
public record Outline(
    List<String> sheets, String sheet, List<String> headers, Map<String, Integer> columns) {
  public static Outline of(Path path, Layout layout, Hints hints) throws IOException {
    try (SheetFile file = SheetFile.open(path)) {
      Header header = Header.best(Table.headers(file, layout, hints));
      Map<String, Integer> columns = new LinkedHashMap<>();
      header.places().forEach((column, place) -> columns.put(column.name(), place.index()));
      return new Outline(
          file.sheets().stream().filter(sheet -> !sheet.isText()).map(Sheet::name).toList(),
          header.sheet().name(),
          header.row().cells().stream().map(Cell::text).toList(),
          columns);
    }
  }
}
