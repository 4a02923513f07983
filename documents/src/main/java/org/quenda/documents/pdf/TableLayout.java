package org.quenda.documents.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quenda.documents.content.Table;
import org.quenda.sheets.internal.CellFormat;

/** Fits a table's columns to the page's width, in smaller type if need be, and sets its rows. */
final class TableLayout<T> {
  private static final float SIZE = 8;
  private static final float SIDE_PADDING = 4.5f;

  /** A text that is wider than this may be wrapped to make room for figures. */
  private static final float WRAPPABLE_WIDTH = 64;

  /** Texts get this much before titles get the room for two lines. */
  private static final float MODEST_TEXT = 110;

  private static final float ROOMY_COLUMN = 44;
  private static final float WIDEST_TEXT = 300;

  private final Table<T> table;
  private final Fonts fonts;
  private final Notation notation;
  private final boolean compact;
  private final float[] widths;
  private final float size;
  private int rows;

  /**
   * Reads all the rows, to measure them.
   *
   * @param compact for a table within a card, which has a lighter header and closer rows
   */
  TableLayout(Table<T> table, Fonts fonts, Notation notation, boolean compact) {
    this.table = table;
    this.fonts = fonts;
    this.notation = notation;
    this.compact = compact;
    int count = table.columns().size();
    Pen pen = fonts.bold(SIZE, Ink.TEXT);
    float[] wanted = new float[count];
    table.forEachRow(
        row -> {
          rows++;
          for (int i = 0; i < count; i++) {
            wanted[i] = Math.max(wanted[i], pen.width(notation.cell(table.columns().get(i), row)));
          }
        });
    widths = new float[count];
    float[] titles = new float[count];
    for (int i = 0; i < count; i++) {
      widths[i] = isText(i) ? Math.min(wanted[i], WRAPPABLE_WIDTH) : wanted[i];
      for (String word : title(i).split(" ", -1)) {
        widths[i] = Math.max(widths[i], Math.min(pen.width(word), MODEST_TEXT));
      }
      wanted[i] = Math.min(wanted[i], WIDEST_TEXT);
      titles[i] = widthInTwoLines(title(i), pen);
    }
    float room = Pages.WIDTH - 2 * SIDE_PADDING * count;
    float scale = Math.min(1, room / sum(widths));
    size = SIZE * scale;
    for (int i = 0; i < count; i++) {
      widths[i] *= scale;
    }
    float[] modest = new float[count];
    for (int i = 0; i < count; i++) {
      modest[i] = Math.min(wanted[i], MODEST_TEXT);
    }
    widen(modest, room);
    widen(titles, room);
    widen(wanted, room);
    Arrays.fill(modest, ROOMY_COLUMN);
    widen(modest, room);
    shareTheRest(room);
  }

  int rows() {
    return rows;
  }

  List<Strip> header() {
    Pen pen = fonts.bold(size, compact ? Ink.MUTED : Ink.WHITE);
    List<Strip> row = set(this::title, pen, compact ? 1.5f : 3.5f);
    return (compact ? TextBox.ruled(row) : TextBox.filled(row, Ink.ACCENT))
        .stream().map(Strip::keepingNext).toList();
  }

  List<Strip> row(T row) {
    boolean isTotal = table.isTotal().test(row);
    Pen pen = isTotal ? fonts.bold(size, Ink.TEXT) : fonts.regular(size, Ink.TEXT);
    List<Strip> strips =
        TextBox.ruled(
            set(i -> notation.cell(table.columns().get(i), row), pen, compact ? 1.2f : 2.2f));
    return isTotal ? TextBox.filled(strips, Ink.TINT) : strips;
  }

  private List<Strip> set(IntFunction<String> texts, Pen pen, float padding) {
    List<TextBox> boxes = new ArrayList<>();
    float left = Pages.LEFT + SIDE_PADDING;
    for (int i = 0; i < widths.length; i++) {
      boxes.add(
          new TextBox(
              pen,
              pen.wrap(texts.apply(i), widths[i] + 0.5f),
              left,
              widths[i],
              i > 0 && !isText(i)));
      left += widths[i] + 2 * SIDE_PADDING;
    }
    return TextBox.row(boxes, padding);
  }

  /** Shares the room that is left among the columns, in step with what each lacks. */
  private void widen(float[] wanted, float room) {
    float[] lacking = new float[widths.length];
    for (int i = 0; i < widths.length; i++) {
      lacking[i] = Math.max(0, wanted[i] - widths[i]);
    }
    float share = Math.min(1, Math.max(0, room - sum(widths)) / Math.max(1, sum(lacking)));
    for (int i = 0; i < widths.length; i++) {
      widths[i] += share * lacking[i];
    }
  }

  /** Gives spare room to the columns of sentences or, with none, to the narrowest columns. */
  private void shareTheRest(float room) {
    int[] sentences =
        IntStream.range(0, widths.length)
            .filter(i -> table.columns().get(i).format() == CellFormat.SENTENCE)
            .toArray();
    int[] takers = sentences.length > 0 ? sentences : IntStream.range(0, widths.length).toArray();
    for (int spare = (int) (room - sum(widths)); spare > 0; spare--) {
      int narrowest = takers[0];
      for (int i : takers) {
        narrowest = widths[i] < widths[narrowest] ? i : narrowest;
      }
      widths[narrowest]++;
    }
  }

  private static float widthInTwoLines(String title, Pen pen) {
    float least = pen.width(title);
    for (int at = title.indexOf(' '); at > 0; at = title.indexOf(' ', at + 1)) {
      least =
          Math.min(
              least,
              Math.max(pen.width(title.substring(0, at)), pen.width(title.substring(at + 1))));
    }
    return Math.min(least, MODEST_TEXT);
  }

  private String title(int column) {
    return notation.of(table.columns().get(column).title());
  }

  private boolean isText(int column) {
    return table.columns().get(column).format().pattern == null;
  }

  private static float sum(float[] lengths) {
    float sum = 0;
    for (float length : lengths) {
      sum += length;
    }
    return sum;
  }
}
