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
 * @param joined all the indexes of each column that is joined from several
 * @param ofLayer whether the file is a GIS file, whose sheets are its layers
 */
public record Outline(
    List<String> sheets,
    String sheet,
    List<String> headers,
    Map<String, Integer> columns,
    Map<String, List<Integer>> joined,
    boolean ofLayer) {
  /** Makes the outline of a spreadsheet. */
  public Outline(
      List<String> sheets,
      String sheet,
      List<String> headers,
      Map<String, Integer> columns,
      Map<String, List<Integer>> joined) {
    this(sheets, sheet, headers, columns, joined, false);
  }

  private static final int LONGEST_HINT = 200;

  /** Makes an outline with no joined column. */
  public Outline(
      List<String> sheets, String sheet, List<String> headers, Map<String, Integer> columns) {
    this(sheets, sheet, headers, columns, Map.of());
  }

  public static Outline of(Path path, Layout layout, Hints hints) throws IOException {
    try (SheetFile file = SheetFile.open(path)) {
      return of(file, file, layout, hints);
    }
  }

  /** Returns the outline of a table that is looked for in only some of a file's sheets. */
  public static Outline of(SheetFile file, SheetFile searched, Layout layout, Hints hints)
      throws IOException {
    Header header = HeaderSearch.in(searched, layout, hints).best();
    ColumnMap map = ColumnMap.of(header, layout, new Questions(hints));
    Map<String, Integer> columns = new LinkedHashMap<>();
    Map<String, List<Integer>> joined = new LinkedHashMap<>();
    for (Column column : layout.columns()) {
      List<Integer> indexes = map.indexes(column);
      if (!indexes.isEmpty()) {
        columns.put(column.name(), indexes.get(0));
      }
      if (indexes.size() > 1) {
        joined.put(column.name(), indexes);
      }
    }
    return new Outline(
        file.sheets().stream().filter(sheet -> !sheet.isText()).map(Sheet::name).toList(),
        header.sheet().name(),
        map.headers(),
        columns,
        joined,
        map.isOfLayer());
  }

  /** Returns where a column is: at one index, at several if it is joined, or at none. */
  public List<Integer> indexes(String column) {
    Integer first = columns.get(column);
    return joined.getOrDefault(column, first == null ? List.of() : List.of(first));
  }

  /** Returns the text by which {@link Hints#columns} chooses these indexes, joined if several. */
  public String hintFor(List<Integer> indexes) {
    return String.join(
        "+",
        indexes.stream()
            .map(
                index ->
                    isNamedOnce(index)
                            && headers.get(index).length() <= LONGEST_HINT
                            && !headers.get(index).matches("(?s).*[+\\p{Cc}].*")
                        ? headers.get(index)
                        : "#" + (index + 1))
            .toList());
  }

  /** Whether the header at an index tells its column from all the others. */
  public boolean isNamedOnce(int index) {
    return index < headers.size()
        && !headers.get(index).isEmpty()
        && headers.indexOf(headers.get(index)) == headers.lastIndexOf(headers.get(index));
  }
}
