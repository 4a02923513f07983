package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Makes one name of several cells, such as a forest's and a stand's, row after row. */
public final class JoinedCells {
  private List<Cell> above = List.of();

  /**
   * Returns a row's parts, where an empty one before the last is that of the row above. People
   * write a forest's name only beside its first stand.
   */
  public List<Cell> filled(List<Cell> parts) {
    if (parts.stream().anyMatch(JoinedCells::isTotal)) {
      return parts;
    }
    List<Cell> filled = new ArrayList<>(parts);
    if (!parts.get(parts.size() - 1).text().isEmpty()) {
      for (int i = 0; i < above.size() && parts.get(i).text().isEmpty(); i++) {
        filled.set(i, above.get(i));
      }
    }
    above = filled;
    return filled;
  }

  /** Joins parts with spaces. A part that is an error, or labels a total, stands for the whole. */
  public static Cell join(List<Cell> parts) {
    return parts.stream()
        .filter(part -> part.fault() != null || isTotal(part))
        .findFirst()
        .orElseGet(
            () ->
                Cell.of(
                    parts.stream()
                        .map(Cell::shown)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" "))));
  }

  /** Whether a cell is the label of a row of totals. */
  public static boolean isTotal(Cell cell) {
    return new TotalRows().passOver(cell.text(), 0);
  }
}
