package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.quenda.simulator.message.Message;

/** Repeats the value of a cell that is merged over several rows in each of them. */
final class MergedRows {
  static final int BYTES_OF_A_RANGE = 64;

  private static final int MOST_RANGES_AHEAD = 1_500_000;

  /** A merged range, by its first column. */
  record Range(int column, int firstRow, int lastRow) {}

  private record Repeated(Cell cell, int lastRow) {}

  private final Queue<Range> ahead = new PriorityQueue<>(Comparator.comparingInt(Range::firstRow));
  private final Map<Integer, Repeated> byColumn = new HashMap<>();

  void add(Range range) {
    if (range.lastRow() > range.firstRow() && range.column() >= 0) {
      if (ahead.size() == MOST_RANGES_AHEAD) {
        throw SheetFile.refusal(Message.of("file-too-much-text"));
      }
      ahead.add(range);
    }
  }

  /** Returns a row with its share of the ranges. The rows must come in order. */
  Row fill(Row row) {
    if (ahead.isEmpty() && byColumn.isEmpty()) {
      return row;
    }
    List<Cell> cells = new ArrayList<>(row.cells());
    byColumn.values().removeIf(repeated -> repeated.lastRow() < row.number());
    MemoryLimit.ofRow()
        .take(
            byColumn.values().stream()
                .mapToLong(repeated -> MemoryLimit.bytesOf(repeated.cell()))
                .sum());
    if (!row.isEmpty()) {
      byColumn.forEach((column, repeated) -> Row.put(cells, column, repeated.cell()));
    }
    while (!ahead.isEmpty() && ahead.element().firstRow() <= row.number()) {
      Range range = ahead.remove();
      Cell top = row.cell(range.column());
      if (range.firstRow() == row.number() && !top.text().isEmpty()) {
        cells.set(range.column(), top.merged(Cell.Merge.FIRST));
        byColumn.put(range.column(), new Repeated(top.merged(Cell.Merge.COPY), range.lastRow()));
      }
    }
    return new Row(row.number(), cells, row.hidden());
  }
}
