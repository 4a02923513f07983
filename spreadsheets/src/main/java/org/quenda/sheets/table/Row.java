package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One row of a sheet, numbered from 1 as a spreadsheet shows it. */
record Row(int number, List<Cell> cells, boolean hidden) {
  Row(int number, List<Cell> cells) {
    this(number, cells, false);
  }

  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  boolean isEmpty() {
    return cells.stream().allMatch(cell -> cell.text().isEmpty());
  }

  /** Whether, in these columns, the row is only the lower part of cells that are merged. */
  boolean onlyContinuesMergedCells(List<Integer> columns) {
    boolean any = false;
    for (int column : columns) {
      Cell cell = cell(column);
      if (cell.merge() == Cell.Merge.COPY) {
        any = true;
      } else if (!cell.text().isEmpty()) {
        return false;
      }
    }
    return any;
  }

  /** Returns this row with the cells in some columns replaced. */
  Row with(List<Integer> columns, UnaryOperator<List<Cell>> replacement) {
    List<Cell> replaced = replacement.apply(columns.stream().map(this::cell).toList());
    List<Cell> all = new ArrayList<>(cells);
    for (int i = 0; i < columns.size(); i++) {
      if (!replaced.get(i).text().isEmpty()) {
        put(all, columns.get(i), replaced.get(i));
      }
    }
    return new Row(number, all, hidden);
  }

  /** Puts a cell in a list of them, which is padded if it is too short. */
  static void put(List<Cell> cells, int column, Cell cell) {
    while (cells.size() <= column) {
      cells.add(Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  /** Whether two rows read the same, however their cells are formatted. */
  boolean readsAs(Row other) {
    return IntStream.range(0, Math.max(cells.size(), other.cells.size()))
        .allMatch(column -> cell(column).text().equals(other.cell(column).text()));
  }

  /** Whether the row has only dashes and empty cells, as a line ruled under a header has. */
  boolean isBlankOrRuled() {
    return cells.stream()
        .allMatch(cell -> cell.text().chars().allMatch(c -> "-–—".indexOf(c) >= 0));
  }
}
