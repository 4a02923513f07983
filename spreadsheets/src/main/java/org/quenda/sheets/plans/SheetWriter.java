package org.quenda.sheets.plans;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes one table of a workbook as its rows come. It goes on in another sheet when one is full.
 */
final class SheetWriter<T> implements AutoCloseable {
  static final String ACCENT = "2F5D50";

  private static final int ROWS_HELD = 500;
  private static final int CHARACTERS_ON_A_PAGE = 190;
  private static final double LINE_HEIGHT = 14.5;

  private final Workbook workbook;
  private final String name;
  private final List<Heading<T>> headings;
  private Worksheet sheet;
  private int sheets = 1;
  private int row;

  SheetWriter(Workbook workbook, String name, List<Heading<T>> headings) {
    this.workbook = workbook;
    this.name = name;
    this.headings = headings;
    sheet = begin(workbook.newWorksheet(name), headings);
  }

  void add(T item) {
    if (++row == Worksheet.MAX_ROWS) {
      close();
      sheet = begin(workbook.newWorksheet(name + " " + ++sheets), headings);
      row = 1;
    }
    int lines = 1;
    for (int column = 0; column < headings.size(); column++) {
      Heading<T> heading = headings.get(column);
      Object value = heading.value().apply(item);
      if (value instanceof Number number) {
        sheet.value(row, column, number);
        sheet.style(row, column).format(heading.format().pattern).verticalAlignment("top").set();
      } else if (value != null) {
        // A string cell is never a formula, whatever it starts with.
        sheet.inlineString(row, column, value.toString());
        sheet
            .style(row, column)
            .format("@")
            .horizontalAlignment(heading.format() == Heading.Format.YEAR ? "right" : "left")
            .indent(column == 0 ? 0 : 1)
            .wrapText(true)
            .verticalAlignment("top")
            .set();
        lines = max(lines, linesOf(value.toString(), heading.format().width));
      }
    }
    sheet.rowHeight(row, LINE_HEIGHT * lines);
    if (row % ROWS_HELD == 0) {
      unchecked(sheet::flush);
    }
  }

  @Override
  public void close() {
    sheet.setAutoFilter(0, 0, headings.size() - 1);
    unchecked(sheet::finish);
  }

  /** Spreadsheet programs do not fit a row to wrapped text until it is edited. */
  static int linesOf(String text, int width) {
    return min(25, 1 + text.length() / (width + 2));
  }

  static double heightOf(String text, int width) {
    return LINE_HEIGHT * linesOf(text, width);
  }

  static void fitToPage(Worksheet sheet) {
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 999);
  }

  private static <T> Worksheet begin(Worksheet sheet, List<Heading<T>> headings) {
    for (int column = 0; column < headings.size(); column++) {
      Heading<T> heading = headings.get(column);
      sheet.width(column, heading.format().width + 2);
      sheet.inlineString(0, column, heading.title());
      sheet
          .style(0, column)
          .bold()
          .fontColor("FFFFFF")
          .fillColor(ACCENT)
          .horizontalAlignment(heading.format().pattern == null ? "left" : "right")
          .indent(column > 0 && heading.format().pattern == null ? 1 : 0)
          .wrapText(true)
          .verticalAlignment("top")
          .set();
    }
    sheet.rowHeight(
        0,
        LINE_HEIGHT
            * (1
                + headings.stream()
                    .mapToInt(heading -> linesOf(heading.title(), heading.format().width - 3))
                    .max()
                    .orElse(1)));
    sheet.freezePane(1, 1);
    sheet.repeatRows(0);
    sheet.repeatCols(0);
    fitToPage(sheet);
    sheet.fitToWidth(
        (short)
            (1
                + headings.stream().mapToInt(heading -> heading.format().width + 2).sum()
                    / CHARACTERS_ON_A_PAGE));
    return sheet;
  }

  private static void unchecked(Closeable writing) {
    try {
      writing.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
