package org.quenda.sheets.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Which of a file's columns is which of a layout's. The headers give a first answer, which the
 * layout's {@linkplain Layout#review review} may correct from the values. Indexes count from 0.
 */
public final class ColumnMap {
  private static final String SAME_UNIT = "usual";
  private static final String UNREAD = "unread";

  private final Header header;
  private final Layout layout;
  private final Questions questions;
  private final List<Message> notes = new ArrayList<>();
  private final Map<Column, UnaryOperator<Cell>> amendments = new HashMap<>();
  private final List<Column> filledDown = new ArrayList<>();

  /** The columns whose one value is part of another column's header. */
  private final Map<Column, Cell> constants = new HashMap<>();

  private ColumnMap(Header header, Layout layout, Questions questions) {
    this.header = header;
    this.layout = layout;
    this.questions = questions;
  }

  static ColumnMap of(Header header, Layout layout, Questions questions) throws IOException {
    ColumnMap map = new ColumnMap(header, layout, questions);
    try {
      layout.review().accept(map);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    layout.columns().forEach(map::askAboutUnknownUnit);
    return map;
  }

  /** Returns the header of each of the file's columns. */
  public List<String> headers() {
    return header.texts();
  }

  /** Returns where a column is: at one index, at several if it is joined, or at none. */
  public List<Integer> indexes(Column column) {
    return place(column).map(Place::indexes).orElse(List.of());
  }

  /** Returns a column's header, which is empty if the file lacks the column. */
  public String header(Column column) {
    return place(column).map(Place::text).orElse("");
  }

  /** Whether the user said where a column is, or that the file has none. */
  public boolean isChosen(Column column) {
    return header.isChosen(column);
  }

  /** Whether a column's header only probably means it. */
  public boolean isGuessed(Column column) {
    return !isChosen(column)
        && place(column).filter(place -> place.rank() >= column.aliases().size()).isPresent();
  }

  /** Returns the indexes that are not read as any column. */
  public List<Integer> unused() {
    Set<Integer> used = header.usedIndexes();
    return IntStream.range(0, headers().size()).filter(i -> !used.contains(i)).boxed().toList();
  }

  /** Returns the indexes whose headers name a column and are read as no other, the surest first. */
  public List<Integer> headedLike(Column column) {
    return Stream.concat(indexes(column).stream(), unused().stream())
        .flatMap(index -> Stream.ofNullable(header.placesAt(index).get(column)))
        .sorted(Comparator.comparingInt(Place::rank))
        .map(Place::index)
        .toList();
  }

  /** Returns those of some indexes whose headers name a column, or that are read as it. */
  public List<Integer> headedAs(Column column, List<Integer> among) {
    return among.stream()
        .filter(i -> indexes(column).contains(i) || header.placesAt(i).containsKey(column))
        .toList();
  }

  /** Returns the unit that a column's header names, if it names one. */
  public Optional<Unit> unit(Column column) {
    return place(column).map(Place::unit).filter(Unit::isStated);
  }

  /** Whether a column's header names a unit that is none of the column's own. */
  public boolean hasUnknownUnit(Column column) {
    return place(column).filter(place -> !place.unknownUnit().isEmpty()).isPresent();
  }

  /** Whether a column's header names a certain unit, in any of its spellings. */
  public boolean isIn(Column column, String spelling) {
    return unit(column).equals(column.unit(Words.key(spelling)));
  }

  /** Returns the cells at some indexes, row by row. The caller closes the stream. */
  public Stream<List<Cell>> cellsAt(List<Integer> indexes) {
    MemoryLimit memory = MemoryLimit.ofKeptCells();
    try {
      return rowsUnderHeader()
          .limit(layout.maxRows() + 1L)
          .map(row -> indexes.stream().map(row::cell).map(memory::keepIfLong).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the rows are a GIS layer's features, none of which is a total or continues another. */
  public boolean isOfLayer() {
    return header.sheet().layer().isPresent();
  }

  /** Whether any cell may be merged over several rows. */
  public boolean hasMergedRows() {
    return header.sheet().mayHaveMergedRows();
  }

  /** Reads a column from an index, or joins its text from several. */
  public void move(Column column, List<Integer> indexes) {
    header.place(column, indexes);
  }

  public void remove(Column column) {
    header.remove(column);
  }

  /** Reads a column in one of its units, given by its spelling. */
  public void setUnit(Column column, String spelling) {
    Unit unit = column.unit(Words.key(spelling)).orElseThrow();
    header.places().computeIfPresent(column, (unused, place) -> place.in(unit));
  }

  /** Gives every row the same number in a column that the file lacks. */
  public void setConstant(Column column, double value) {
    constants.put(column, Cell.ofNumber(value, null, ""));
  }

  /** Reads each empty cell of a column as the last one above it that is not. */
  public void fillDown(Column column) {
    filledDown.add(column);
  }

  /** Changes each cell of a column as it is read. */
  public void amend(Column column, UnaryOperator<Cell> amendment) {
    amendments.put(column, amendment);
  }

  /** Refuses the file until the user says which of two indexes is a column. */
  public void refuseAsAmbiguous(Column column, int likelier, int other) {
    header.place(column, List.of(likelier));
    header.refuseAsAmbiguous(column, likelier, other);
  }

  /** Refuses the file for what the user chose as a column. */
  public void refuseChoice(Column column, Message reason) {
    header.refuse(column, new InvalidInputException("column", reason));
  }

  public void note(Message note) {
    notes.add(note);
  }

  public Questions questions() {
    return questions;
  }

  /** Returns the notes on the headers that were passed over, and those of the review. */
  List<Message> notes() {
    return Stream.concat(header.notes().stream(), notes.stream()).toList();
  }

  boolean has(Column column) {
    return header.places().containsKey(column) || constants.containsKey(column);
  }

  Optional<Place> place(Column column) {
    return Optional.ofNullable(header.places().get(column));
  }

  /** Returns a row's cell in a column, which is empty if the file lacks the column. */
  Cell cell(Row row, Column column) {
    Place place = header.places().get(column);
    if (place == null) {
      return constants.getOrDefault(column, Cell.EMPTY);
    }
    Cell cell =
        place.indexes().size() == 1
            ? row.cell(place.index())
            : JoinedCells.join(place.indexes().stream().map(row::cell).toList());
    UnaryOperator<Cell> amendment = amendments.get(column);
    return amendment == null ? cell : amendment.apply(cell);
  }

  /** Returns the rows of data, with the cells filled in that repeat the row above. */
  Stream<Row> dataRows() throws IOException {
    List<Integer> used = List.copyOf(header.usedIndexes());
    Stream<Row> rows = rowsUnderHeader().filter(row -> !row.onlyContinuesMergedCells(used));
    for (Place place : header.places().values()) {
      if (place.indexes().size() > 1) {
        JoinedCells joined = new JoinedCells();
        rows = rows.map(row -> row.with(place.indexes(), joined::filled));
      }
    }
    for (Column column : filledDown) {
      AtomicReference<List<Cell>> above = new AtomicReference<>();
      rows =
          rows.map(
              row ->
                  row.with(
                      indexes(column),
                      own ->
                          above.updateAndGet(
                              last -> last != null && own.get(0).text().isEmpty() ? last : own)));
    }
    return rows;
  }

  private Stream<Row> rowsUnderHeader() throws IOException {
    HeaderRows rows = header.rows();
    return header
        .sheet()
        .rows()
        .filter(
            row ->
                row.number() > rows.last().number()
                    && !row.isBlankOrRuled()
                    && !rows.isRepeatedBy(row));
  }

  private void askAboutUnknownUnit(Column column) {
    place(column)
        .filter(place -> !place.unknownUnit().isEmpty())
        .filter(place -> !Measures.isForeign(place.unknownUnit(), column))
        .filter(place -> !takesUsualUnit(column, place.unknownUnit(), questions))
        .ifPresent(place -> amend(column, cell -> Cell.EMPTY));
  }

  /** Asks whether a unit that is not known is the column's own by another name. */
  static boolean takesUsualUnit(Column column, String unit, Questions questions) {
    return questions
        .ask(
            Question.of(
                    "unit-" + column.name(),
                    Message.of(
                        "question-unknown-unit",
                        "column",
                        column.name(),
                        "unit",
                        Cell.of(unit).quoted()),
                    new Question.Choice(
                        SAME_UNIT, Message.of("choice-usual-unit", "column", column.name())),
                    new Question.Choice(UNREAD, Message.of("choice-leave-unread")))
                .assuming(SAME_UNIT))
        .equals(Optional.of(SAME_UNIT));
  }
}
