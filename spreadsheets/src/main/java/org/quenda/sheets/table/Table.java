package org.quenda.sheets.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** The rows under a header, found among a file's sheets, title rows and extra columns. */
public final class Table {
  private static final int ROWS_SEARCHED_FOR_A_HEADER = 60;

  private final Layout layout;
  private final Header header;
  private final Numbers numbers;
  private final Questions questions;
  private final List<Message> notes = new ArrayList<>();
  private int lastHeaderRow;

  /** How many cells most rows have. */
  private int usualWidth;

  /** Throws {@link InvalidInputException} if the file holds no such table, or too long a one. */
  public Table(SheetFile file, Layout layout, Hints hints) throws IOException {
    this.layout = layout;
    numbers = new Numbers(hints);
    questions = new Questions(hints);
    List<Header> headers = headers(file, layout, hints);
    header = Header.best(headers);
    header.check();
    notes.addAll(header.notes());
    headers.stream()
        .filter(other -> other != header && other.isComplete() && !other.sheet().isText())
        .forEach(
            other ->
                notes.add(
                    Message.of(
                        "file-other-sheet",
                        "sheet",
                        other.sheet().name(),
                        "things",
                        layout.thingsText(),
                        "remedy",
                        hints.channel().howToChooseSheet())));
    survey();
  }

  /** Returns the likeliest header of each sheet. */
  static List<Header> headers(SheetFile file, Layout layout, Hints hints) throws IOException {
    List<Header> headers = new ArrayList<>();
    for (Sheet sheet : sheets(file, hints.sheet())) {
      try (Stream<Row> rows = sheet.rows()) {
        rows.filter(row -> !row.isEmpty())
            .limit(ROWS_SEARCHED_FOR_A_HEADER)
            .map(row -> new Header(sheet, row, layout, hints))
            .reduce((best, next) -> next.score() > best.score() ? next : best)
            .ifPresent(headers::add);
      }
    }
    return headers;
  }

  public boolean has(Column column) {
    return header.places().containsKey(column);
  }

  /** Returns {@link #whereText} in English. */
  public String where() {
    return whereText().english();
  }

  /** Returns the header's row and sheet, in words. */
  public Message whereText() {
    return header.where();
  }

  /** Returns the file's header for each column that is read, by our name for the column. */
  public Map<String, String> columnsUsed() {
    Map<String, String> used = new LinkedHashMap<>();
    layout.columns().stream()
        .filter(this::has)
        .forEach(column -> used.put(column.name(), place(column).text()));
    return used;
  }

  /** Returns the headers of the columns that are not read. */
  public List<String> columnsIgnored() {
    Set<Integer> used =
        header.places().values().stream().map(Header.Place::index).collect(Collectors.toSet());
    return IntStream.range(0, header.row().cells().size())
        .filter(index -> !used.contains(index))
        .mapToObj(index -> header.row().cell(index).text())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Returns {@link #noteTexts} in English. */
  public List<String> notes() {
    return noteTexts().stream().map(Message::english).toList();
  }

  /** Returns notes on what was settled or passed over in the rows read so far. */
  public List<Message> noteTexts() {
    return Stream.of(notes, numbers.notes(), questions.notes())
        .flatMap(Collection::stream)
        .toList();
  }

  /** Returns the place to raise a doubt about this table. */
  public Questions questions() {
    return questions;
  }

  /** Hands over each row that is not empty, a line of dashes, or the header again. */
  public void forEach(Consumer<Values> reader) throws IOException {
    try (Stream<Row> rows = dataRows()) {
      rows.forEach(row -> reader.accept(new Values(row)));
    }
  }

  /** One row's values. A column that the table lacks is missing in every row. */
  public final class Values {
    private final Row row;

    private Values(Row row) {
      this.row = row;
    }

    public int row() {
      return row.number();
    }

    public Cell cell(Column column) {
      return has(column) ? row.cell(place(column).index()) : Cell.EMPTY;
    }

    /** Returns a cell's number in its column's own unit, or null if the cell has no value. */
    public @Nullable Double number(Column column) {
      return number(column, cell(column));
    }

    /** Reads a cell as if it stood in a column, as for a cell whose footnote mark was taken off. */
    public @Nullable Double number(Column column, Cell cell) {
      return cell.isMissing() ? null : numbers.read(column, place(column).unit(), cell, row());
    }

    /** Refuses a row of text whose values may have slipped into the wrong columns. */
    public void checkWidth() {
      int width = header.row().cells().size();
      int cells = row.cells().size();
      if (header.sheet().isText()
          && cells > width
          && (cells != usualWidth || !new Row(0, row.cells().subList(width, cells)).isEmpty())) {
        throw new InvalidInputException(
            "row", Message.of("row-too-wide", "values", cells, "headers", width));
      }
    }
  }

  private Header.Place place(Column column) {
    return Objects.requireNonNull(header.places().get(column));
  }

  private Stream<Row> dataRows() throws IOException {
    return header
        .sheet()
        .rows()
        .filter(
            row ->
                row.number() > lastHeaderRow
                    && !row.isBlankOrRuled()
                    && !row.cells().equals(header.row().cells()));
  }

  /** A first pass, which counts the rows and learns how numbers are written. */
  private void survey() throws IOException {
    lastHeaderRow = header.row().number();
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    int count = 0;
    try (Stream<Row> rows = dataRows()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        if (count == 0 && header.takeUnitsFrom(row)) {
          lastHeaderRow = row.number();
          continue;
        }
        if (++count > layout.maxRows()) {
          throw SheetFile.refusal(
              Message.of(
                  "file-too-many-rows", "most", layout.maxRows(), "things", layout.thingsText()));
        }
        rowsByWidth.merge(row.cells().size(), 1, Integer::sum);
        header
            .places()
            .forEach(
                (column, place) -> {
                  if (column.possible() != null) {
                    numbers.survey(column, place.unit(), row.cell(place.index()));
                  }
                });
      }
    }
    if (count == 0) {
      throw SheetFile.refusal(
          Message.of("file-only-a-header", "where", whereText(), "things", layout.thingsText()));
    }
    usualWidth = Collections.max(rowsByWidth.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static List<Sheet> sheets(SheetFile file, @Nullable String wanted) {
    List<Sheet> sheets =
        file.sheets().stream()
            .filter(
                sheet -> wanted == null || sheet.isText() || sheet.name().equalsIgnoreCase(wanted))
            .toList();
    if (sheets.isEmpty()) {
      throw new InvalidInputException(
          "sheet",
          Message.of(
              "hint-unknown-sheet",
              "name",
              String.valueOf(wanted),
              "sheets",
              file.sheets().stream().map(Sheet::name).toList()));
    }
    return sheets;
  }
}
