package org.quenda.sheets.table;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** One row, read as the header of a table: which of its cells name which column. */
final class Header {
  private static final Pattern BRACKETED = Pattern.compile("(.+?)[(\\[]([^)\\]]+)[)\\]]");
  private static final int LONGEST_NAME = 200;
  private static final int HEADERS_LISTED = 30;

  /** A column's index in the row, its header's text and unit, and the rank of its match. */
  record Place(int index, String text, Unit unit, int rank) {}

  private final Sheet sheet;
  private final Row row;
  private final Layout layout;
  private final Channel channel;
  private final Map<Column, Place> places = new LinkedHashMap<>();
  private final List<Message> notes = new ArrayList<>();
  private final List<InvalidInputException> faults = new ArrayList<>();

  Header(Sheet sheet, Row row, Layout layout, Hints hints) {
    this.sheet = sheet;
    this.row = row;
    this.layout = layout;
    channel = hints.channel();
    Map<Column, String> chosen = new HashMap<>();
    hints.columns().forEach((name, text) -> chosen.put(layout.named(name), text));
    List<String> keys =
        row.cells().stream()
            .map(cell -> cell.text().length() > LONGEST_NAME ? "" : Words.key(cell.text()))
            .toList();
    chosen.forEach((column, text) -> place(column, text, keys));
    Set<Integer> taken = places.values().stream().map(Place::index).collect(Collectors.toSet());
    layout.columns().stream()
        .filter(column -> !chosen.containsKey(column))
        .forEach(column -> recognize(column, keys, taken));
  }

  Sheet sheet() {
    return sheet;
  }

  Row row() {
    return row;
  }

  Map<Column, Place> places() {
    return places;
  }

  List<Message> notes() {
    return notes;
  }

  /** Whether the row names enough columns for the table to be read. */
  boolean isComplete() {
    return layout.needed().stream().anyMatch(places.keySet()::containsAll);
  }

  /**
   * The row with the highest score is the header. Among rows that lack a needed column, the one
   * with more cells of words wins a tie.
   */
  int score() {
    return isComplete()
        ? 1_000_000 + places.size()
        : 1000 * places.size()
            + (int)
                min(
                    999,
                    row.cells().stream()
                        .filter(cell -> cell.text().chars().anyMatch(Character::isLetter))
                        .count());
  }

  /**
   * Returns the first complete header, even if a later one names more columns; else the nearest.
   */
  static Header best(List<Header> headers) {
    return headers.stream()
        .filter(Header::isComplete)
        .findFirst()
        .or(() -> headers.stream().max(Comparator.comparingInt(Header::score)))
        .orElseThrow(() -> SheetFile.refusal(Message.of("file-empty")));
  }

  /** Throws unless the table can be read under this header. */
  void check() {
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    if (!isComplete()) {
      List<Column> nearest =
          Collections.max(
              layout.needed(),
              Comparator.comparingLong(set -> set.stream().filter(places::containsKey).count()));
      List<String> missing =
          nearest.stream().filter(column -> !places.containsKey(column)).map(Column::name).toList();
      List<Message> sentences = new ArrayList<>();
      sentences.add(
          Message.of(
              "file-lacks-columns",
              "columns",
              missing,
              "where",
              where(),
              "headers",
              quotedHeaders(),
              "remedy",
              channel.howToNameColumn(missing.get(0))));
      sentences.addAll(notes);
      throw SheetFile.refusal(Message.sentences(sentences));
    }
  }

  /** Takes the units from a row under the header, if units are all that it holds. */
  boolean takeUnitsFrom(Row next) {
    Map<Column, Place> withUnits = new LinkedHashMap<>();
    for (Map.Entry<Column, Place> entry : places.entrySet()) {
      Place place = entry.getValue();
      Cell cell = next.cell(place.index());
      Optional<Unit> unit = entry.getKey().unit(Words.key(cell.text()));
      if (unit.isEmpty() && entry.getKey().possible() != null) {
        return false;
      }
      unit.filter(found -> !found.spellings().isEmpty())
          .ifPresent(
              found ->
                  withUnits.put(
                      entry.getKey(),
                      new Place(
                          place.index(), place.text() + " " + cell.text(), found, place.rank())));
    }
    places.putAll(withUnits);
    return !withUnits.isEmpty();
  }

  /** Returns the header's row and sheet, in words. */
  Message where() {
    return sheet.name().isEmpty()
        ? Message.of("file-row", "row", row.number())
        : Message.of("file-row-of-sheet", "row", row.number(), "sheet", sheet.name());
  }

  /** Places a column where the user chose: by its header's text, or by its position, as in #3. */
  private void place(Column column, String text, List<String> keys) {
    if (text.isEmpty()) {
      return;
    }
    int index = row.cells().stream().map(Cell::text).toList().indexOf(text);
    index = index < 0 && !Words.key(text).isEmpty() ? keys.indexOf(Words.key(text)) : index;
    index =
        index < 0 && text.matches("#[1-9]\\d{0,3}")
            ? Integer.parseInt(text.substring(1)) - 1
            : index;
    if (index < 0) {
      faults.add(
          new InvalidInputException(
              "column",
              Message.of(
                  "hint-unknown-header",
                  "where",
                  where(),
                  "header",
                  text,
                  "column",
                  column.name(),
                  "headers",
                  quotedHeaders())));
      return;
    }
    String header = row.cell(index).text();
    Matcher bracketed = BRACKETED.matcher(header);
    Optional<Unit> unit =
        column
            .match(Words.key(header))
            .map(Column.Match::unit)
            .or(
                () ->
                    bracketed.matches()
                        ? column.unit(Words.key(bracketed.group(2)))
                        : Optional.empty());
    places.put(column, new Place(index, header, unit.orElse(Unit.UNSTATED), 0));
  }

  /** Places a column under the header that matches it best, among those that are not taken. */
  private void recognize(Column column, List<String> keys, Set<Integer> taken) {
    List<Place> found = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      int index = i;
      if (!keys.get(i).isEmpty() && !taken.contains(i)) {
        column
            .match(keys.get(i))
            .ifPresent(
                match ->
                    found.add(
                        new Place(index, row.cell(index).text(), match.unit(), match.rank())));
      }
    }
    found.sort(Comparator.comparingInt(Place::rank));
    if (found.isEmpty()) {
      noteUnknownUnits(column);
      return;
    }
    places.put(column, found.get(0));
    if (found.size() > 1 && isAmbiguous(column, found.get(0), found.get(1))) {
      Place first = found.get(0);
      Place second = found.get(1);
      faults.add(
          SheetFile.refusal(
              Message.of(
                  "file-ambiguous-column",
                  "column",
                  column.name(),
                  "first",
                  first.text(),
                  "firstPosition",
                  first.index() + 1,
                  "second",
                  second.text(),
                  "secondPosition",
                  second.index() + 1,
                  "remedy",
                  channel.howToChooseColumn(column.name(), first.index() + 1))));
    }
  }

  /**
   * Whether the user must choose between two headers. A stand's code and its name often stand side
   * by side, and either will do as its id; but two columns of numbers would give different plans.
   */
  private static boolean isAmbiguous(Column column, Place first, Place second) {
    int sure = column.aliases().size();
    return first.rank() == second.rank()
        || (column.possible() != null && (first.rank() < sure) == (second.rank() < sure));
  }

  private void noteUnknownUnits(Column column) {
    for (Cell cell : row.cells()) {
      Matcher bracketed = BRACKETED.matcher(cell.text());
      if (cell.text().length() <= LONGEST_NAME
          && bracketed.matches()
          && column.aliases().contains(Words.key(bracketed.group(1)))) {
        notes.add(
            Message.of(
                "file-unknown-unit",
                "header",
                cell.quoted(),
                "column",
                column.name(),
                "unit",
                bracketed.group(2)));
      }
    }
  }

  private List<String> quotedHeaders() {
    return row.cells().stream()
        .filter(cell -> !cell.text().isEmpty())
        .limit(HEADERS_LISTED)
        .map(Cell::quoted)
        .toList();
  }
}
