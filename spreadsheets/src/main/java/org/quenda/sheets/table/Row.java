package org.quenda.sheets.table;

import java.util.List;

/** One row of a sheet, numbered from 1 as a spreadsheet shows it. */
record Row(int number, List<Cell> cells) {
  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  boolean isEmpty() {
    return cells.stream().allMatch(cell -> cell.text().isEmpty());
  }

  /** Whether the row has only dashes and empty cells, as a line ruled under a header has. */
  boolean isBlankOrRuled() {
    return cells.stream()
        .allMatch(cell -> cell.text().chars().allMatch(c -> "-–—".indexOf(c) >= 0));
  }
}
