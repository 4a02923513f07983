package org.quenda.sheets.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.quenda.messages.Wording;

/**
 * Writes one table of a workbook as its rows come. When a sheet is full, the table goes on in
 * another.
 */
public final class SheetWriter<T> implements AutoCloseable {
  /** The colour of headers, as RGB. */
  public static final String ACCENT = "2F5D50";

  private static final int ROWS_KEPT_IN_MEMORY = 500;
  private static final int CHARACTERS_ACROSS_A_PAGE = 190;
  private static final int PADDING_CHARACTERS = 2;
  private static final int FILTER_BUTTON_CHARACTERS = 3;
  private static final double LINE_HEIGHT_POINTS = 14.5;

  /** Excel allows no row taller than 409 points. */
  private static final int MOST_LINES_IN_A_ROW = 25;

  private final Workbook workbook;
  private final String name;
  private final List<ReportColumn<T>> columns;
  private final Wording wording;
  private Worksheet sheet;
  private int sheets = 1;
  private int row;

  public SheetWriter(
      Workbook workbook, String name, List<ReportColumn<T>> columns, Wording wording) {
    this.workbook = workbook;
    this.name = name;
    this.columns = columns;
    this.wording = wording;
    sheet = workbook.newWorksheet(name);
    writeHeader();
  }

  public void add(T item) {
    write(item, false);
  }

  /** Adds a row in bold. */
  public void addTotal(T item) {
    write(item, true);
  }

  private void write(T item, boolean bold) {
    if (++row == Worksheet.MAX_ROWS) {
      close();
      sheet = workbook.newWorksheet(name + " " + ++sheets);
      writeHeader();
      row = 1;
    }
    int lines = 1;
    for (int column = 0; column < columns.size(); column++) {
      CellFormat format = columns.get(column).format();
      Object value = columns.get(column).cell(item, wording);
      if (value instanceof Number number) {
        sheet.value(row, column, number);
        style(column, bold).format(format.pattern).verticalAlignment("top").set();
      } else if (value != null) {
        writeText(column, value.toString(), format, bold);
        if (format != CellFormat.NARROW) {
          lines = max(lines, linesOf(value.toString(), format.width));
        }
      }
    }
    sheet.rowHeight(row, LINE_HEIGHT_POINTS * lines);
    if (row % ROWS_KEPT_IN_MEMORY == 0) {
      try {
        sheet.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public void close() {
    sheet.setAutoFilter(0, 0, columns.size() - 1);
    try {
      sheet.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the height in points that a text needs, in a cell of a width in characters. */
  public static double heightOf(String text, int width) {
    return LINE_HEIGHT_POINTS * linesOf(text, width);
  }

  /** Has a sheet printed one page wide, on as many pages as it takes. */
  public static void fitToPage(Worksheet sheet) {
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 999);
  }

  /** An estimate. Spreadsheet programs do not fit a row to wrapped text until it is edited. */
  private static int linesOf(String text, int width) {
    return min(MOST_LINES_IN_A_ROW, 1 + text.length() / (width + PADDING_CHARACTERS));
  }

  private StyleSetter style(int column, boolean bold) {
    StyleSetter style = sheet.style(row, column);
    return bold ? style.bold() : style;
  }

  private void writeText(int column, String text, CellFormat format, boolean bold) {
    // A string cell is never a formula, whatever it starts with.
    sheet.inlineString(row, column, text);
    style(column, bold)
        .format("@")
        .horizontalAlignment(format == CellFormat.NARROW ? "right" : "left")
        .indent(column == 0 ? 0 : 1)
        .wrapText(true)
        .verticalAlignment("top")
        .set();
  }

  private void writeHeader() {
    int lines = 1;
    int tableWidth = 0;
    for (int column = 0; column < columns.size(); column++) {
      CellFormat format = columns.get(column).format();
      String title = wording.of(columns.get(column).title());
      boolean isText = format.pattern == null;
      sheet.width(column, format.width + PADDING_CHARACTERS);
      sheet.inlineString(0, column, title);
      sheet
          .style(0, column)
          .bold()
          .fontColor("FFFFFF")
          .fillColor(ACCENT)
          .horizontalAlignment(isText ? "left" : "right")
          .indent(column > 0 && isText ? 1 : 0)
          .wrapText(true)
          .verticalAlignment("top")
          .set();
      lines = max(lines, linesOf(title, format.width - FILTER_BUTTON_CHARACTERS));
      tableWidth += format.width + PADDING_CHARACTERS;
    }
    sheet.rowHeight(0, LINE_HEIGHT_POINTS * (lines + 1));
    sheet.freezePane(1, 1);
    sheet.repeatRows(0);
    sheet.repeatCols(0);
    fitToPage(sheet);
    sheet.fitToWidth((short) (1 + tableWidth / CHARACTERS_ACROSS_A_PAGE));
  }
}
