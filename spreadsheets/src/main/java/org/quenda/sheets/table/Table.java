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
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.layers.Layer;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** The rows under a header, found among a file's sheets, title rows and extra columns. */
public final class Table {
  private static final int HIDDEN_ROWS_LISTED = 20;

  private final Layout layout;
  private final Header header;
  private final ColumnMap columns;
  private final Numbers numbers;
  private final Questions questions;
  private final List<Message> notes = new ArrayList<>();

  /** How many cells most rows have. */
  private int usualWidth;

  private int rowCount;

  /** The row at which a second table starts, with other columns. */
  private int secondHeaderRow = Integer.MAX_VALUE;

  /** Throws {@link InvalidInputException} if the file holds no such table, or too long a one. */
  public Table(SheetFile file, Layout layout, Hints hints) throws IOException {
    this.layout = layout;
    questions = new Questions(hints);
    numbers = new Numbers(hints, questions);
    HeaderSearch search = HeaderSearch.in(file, layout, hints);
    header = search.best();
    columns = ColumnMap.of(header, layout, questions);
    header.check();
    notes.addAll(columns.notes());
    for (Header other : search.others()) {
      notes.add(
          columns.isOfLayer()
              ? Message.of(
                  "shapes-other-layer",
                  "layer",
                  other.sheet().name(),
                  "things",
                  layout.thingsText(),
                  "remedy",
                  hints.channel().isPage() ? "" : hints.channel().howToChooseSheet())
              : Message.of(
                  "file-other-sheet",
                  "sheet",
                  other.sheet().name(),
                  "things",
                  layout.thingsText(),
                  "remedy",
                  hints.channel().howToChooseSheet()));
    }
    notePlaceholders();
    survey();
  }

  public boolean has(Column column) {
    return columns.has(column);
  }

  /** Whether a column's header names a unit, as area_ha and "Area (m²)" do. */
  public boolean statesUnit(Column column) {
    return columns.unit(column).isPresent();
  }

  /** Returns the GIS layer whose features are the rows, if they are a layer's. */
  public Optional<Layer> layer() {
    return header.sheet().layer();
  }

  /** Returns {@link #whereText} in English. */
  public String where() {
    return whereText().english();
  }

  /** Returns the header's row and sheet, in words. */
  public Message whereText() {
    return header.where();
  }

  /** Returns the text of each row above the header that has any. */
  public List<String> titles() throws IOException {
    try (Stream<Row> rows = header.sheet().rows()) {
      return rows.takeWhile(row -> row.number() < header.rows().first().number())
          .filter(row -> !row.isBlankOrRuled())
          .map(row -> String.join(" ", row.cells().stream().map(Cell::text).toList()).strip())
          .toList();
    }
  }

  /** Returns the file's header for each column that is read, by our name for the column. */
  public Map<String, String> columnsUsed() {
    Map<String, String> used = new LinkedHashMap<>();
    for (Column column : layout.columns()) {
      columns.place(column).ifPresent(place -> used.put(column.name(), place.text()));
    }
    return used;
  }

  /** Returns where the file's columns are, for a reader of those that the layout does not name. */
  public ColumnMap columnMap() {
    return columns;
  }

  /** Returns how many rows {@link #forEach} hands over, which is at least one. */
  public int rowCount() {
    return rowCount;
  }

  /** Returns the headers of the columns that are not read. */
  public List<String> columnsIgnored() {
    return columns.unused().stream()
        .map(columns.headers()::get)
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
    try (Stream<Row> rows = columns.dataRows()) {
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
      return columns.cell(row, column);
    }

    /** Returns all the row's cells, whether their columns are read or not. */
    public List<Cell> cells() {
      return Collections.unmodifiableList(row.cells());
    }

    /** Returns a cell as the file shows it, or refuses one that holds an error. */
    public String text(Column column) {
      return readable(column, cell(column)).shown();
    }

    /** Returns a cell's number in its column's own unit, or null if the cell has no value. */
    public @Nullable Double number(Column column) {
      return number(column, cell(column));
    }

    /** Reads a cell as if it stood in a column, as for a cell whose footnote mark was taken off. */
    public @Nullable Double number(Column column, Cell cell) {
      return readable(column, cell).isMissing()
          ? null
          : numbers.read(column, columns.unit(column).orElse(Unit.UNSTATED), cell, row());
    }

    /** Whether a column's header, or this row's cell in it, names a unit. */
    public boolean statesUnit(Column column) {
      return Table.this.statesUnit(column) || Numbers.statesUnit(column, cell(column));
    }

    /** Refuses a row whose values may not stand under their headers. */
    public void checkWidth() {
      if (row() >= secondHeaderRow) {
        throw new InvalidInputException(
            "row", Message.of("row-of-second-table", "row", secondHeaderRow));
      }
      int width = header.rows().headings().size();
      int cells = row.cells().size();
      if (header.sheet().isSplitAtSpaces() && cells != width) {
        throw new InvalidInputException(
            "row", Message.of("row-uneven-between-spaces", "values", cells, "headers", width));
      }
      if (header.sheet().isText()
          && cells > width
          && (cells != usualWidth || !new Row(0, row.cells().subList(width, cells)).isEmpty())) {
        throw new InvalidInputException(
            "row", Message.of("row-too-wide", "values", cells, "headers", width));
      }
    }
  }

  private static Cell readable(Column column, Cell cell) {
    if (cell.fault() != null) {
      throw new InvalidInputException(column.name(), cell.fault());
    }
    return cell;
  }

  private void notePlaceholders() {
    Set<Integer> indexes = header.sheet().columnsWithPlaceholders();
    List<String> doubtful =
        layout.columns().stream()
            .filter(column -> columns.indexes(column).stream().anyMatch(indexes::contains))
            .map(Column::name)
            .toList();
    if (!doubtful.isEmpty()) {
      notes.add(Message.of("file-formulas-give-zero", "columns", doubtful));
    }
  }

  /** A first pass, which counts the rows, finds the hidden ones, and learns how numbers look. */
  private void survey() throws IOException {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    List<Integer> hidden = new ArrayList<>();
    MemoryLimit longTexts = MemoryLimit.ofKeptCells();
    int count = 0;
    try (Stream<Row> rows = columns.dataRows()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        if (++count > layout.maxRows()) {
          throw SheetFile.refusal(
              Message.of(
                  "file-too-many-rows", "most", layout.maxRows(), "things", layout.thingsText()));
        }
        if (!columns.isOfLayer() && row.number() < secondHeaderRow && header.isReplacedBy(row)) {
          secondHeaderRow = row.number();
        }
        if (row.hidden()) {
          hidden.add(row.number());
        }
        rowsByWidth.merge(row.cells().size(), 1, Integer::sum);
        header
            .places()
            .forEach(
                (column, place) -> {
                  // Whoever reads the table may keep the texts of its columns.
                  for (int index : place.indexes()) {
                    longTexts.keepIfLong(row.cell(index));
                  }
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
    if (!hidden.isEmpty()) {
      notes.add(
          Message.of(
              "file-hidden-rows",
              "count",
              hidden.size(),
              "rows",
              hidden.stream().limit(HIDDEN_ROWS_LISTED).toList()));
    }
    rowCount = count;
    usualWidth = Collections.max(rowsByWidth.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
