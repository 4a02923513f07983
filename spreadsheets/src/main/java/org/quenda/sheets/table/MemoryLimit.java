package org.quenda.sheets.table;

import org.quenda.simulator.message.Message;

/**
 * Counts the memory that something read from a file will take, and refuses the file before that
 * passes a limit. A server may be set to exit when its heap is full, so that must never be tried.
 * The limits are chosen for a heap of 512 MB.
 */
public final class MemoryLimit {
  private static final int BYTES_OF_A_STRING = 48;
  private static final int BYTES_OF_A_CELL = 40;
  private static final int BYTES_OF_A_REFERENCE = 4;
  private static final int USUAL_LENGTH = 40;

  private final Message refusal;
  private long left;

  private MemoryLimit(int megabytes, Message refusal) {
    left = (long) megabytes << 20;
    this.refusal = refusal;
  }

  /** For what a workbook's sheets share, and their merged ranges. */
  static MemoryLimit ofWorkbook() {
    return new MemoryLimit(96, Message.of("file-too-much-text"));
  }

  /** For the cells of one row, or of the few rows that are held at one time. */
  static MemoryLimit ofRow() {
    return new MemoryLimit(16, Message.of("file-row-too-large"));
  }

  /** For the texts and faults that are kept of all a table's rows, beside their figures. */
  public static MemoryLimit ofKeptCells() {
    return new MemoryLimit(160, Message.of("file-keeps-too-much"));
  }

  /** Counts some bytes, and refuses the file if they pass the limit. */
  public void take(long bytes) {
    if (!tryTake(bytes)) {
      throw SheetFile.refusal(refusal);
    }
  }

  /** Counts some bytes, and returns whether they are within the limit. */
  boolean tryTake(long bytes) {
    left -= bytes;
    return left >= 0;
  }

  /** Counts a text, and returns it. */
  public String keep(String text) {
    take(bytesOf(text));
    return text;
  }

  /** Counts the part of a cell's text beyond the length that a limit on rows allows for. */
  Cell keepIfLong(Cell cell) {
    take(3L * Math.max(0, cell.shown().length() - USUAL_LENGTH));
    return cell;
  }

  static long bytesOf(String text) {
    return BYTES_OF_A_STRING + 2L * text.length();
  }

  static long bytesOf(Cell cell) {
    return cell.text().isEmpty()
        ? BYTES_OF_A_REFERENCE
        : BYTES_OF_A_CELL + bytesOf(cell.text()) + cell.shown().length() + cell.unit().length();
  }

  static long bytesOf(Row row) {
    return row.cells().stream().mapToLong(MemoryLimit::bytesOf).sum();
  }
}
