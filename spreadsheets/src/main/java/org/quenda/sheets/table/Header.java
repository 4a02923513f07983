package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Some rows, read as the header of a table: which of their headings name which column. */
final class Header {
  private static final int HEADERS_LISTED = 300;

  /** A letter of another script, which is what a wrong guess at a file's encoding gives. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\p{L}&&\\P{IsLatin}]");

  /** Among rows that could be the header of one sheet, the last in this order is. */
  static final Comparator<Header> LIKELIHOOD =
      Comparator.comparingInt(Header::completeness)
          .thenComparingInt(header -> header.places.size())
          .thenComparingLong(Header::evidence);

  private final Sheet sheet;
  private final HeaderRows rows;
  private final Layout layout;
  private final ColumnNames names;
  private final Channel channel;
  private final Map<Column, String> chosen = new HashMap<>();
  private final Map<Column, Place> places = new LinkedHashMap<>();

  /** Why a heading that names a column is not read as it. */
  private final Map<Column, Message> passedOver = new LinkedHashMap<>();

  private final Map<Column, InvalidInputException> faults = new LinkedHashMap<>();

  Header(Sheet sheet, HeaderRows rows, Layout layout, ColumnNames names, Hints hints) {
    this.sheet = sheet;
    this.rows = rows;
    this.layout = layout;
    this.names = names;
    channel = hints.channel();
    hints.columns().forEach((name, text) -> chosen.put(layout.named(name), text));
    layout.columns().stream()
        .filter(column -> !chosen.getOrDefault(column, "").isEmpty())
        .forEach(column -> placeAsChosen(column, chosen.getOrDefault(column, "")));
    Set<Integer> taken = usedIndexes();
    Map<Column, List<Place>> found = new HashMap<>();
    for (int i = 0; i < rows.headings().size(); i++) {
      if (!taken.contains(i)) {
        placesAt(i)
            .forEach(
                (column, place) ->
                    found.computeIfAbsent(column, unused -> new ArrayList<>()).add(place));
      }
    }
    layout.columns().stream()
        .filter(column -> !isChosen(column))
        .forEach(column -> placeAtBest(column, found.getOrDefault(column, List.of())));
  }

  Sheet sheet() {
    return sheet;
  }

  HeaderRows rows() {
    return rows;
  }

  Map<Column, Place> places() {
    return places;
  }

  List<Message> notes() {
    return List.copyOf(passedOver.values());
  }

  List<String> texts() {
    return rows.headings().stream().map(Heading::text).toList();
  }

  Set<Integer> usedIndexes() {
    return places.values().stream()
        .flatMap(place -> place.indexes().stream())
        .collect(Collectors.toSet());
  }

  /** Whether the user said where a column is, or that the file has none. */
  boolean isChosen(Column column) {
    return chosen.containsKey(column);
  }

  /** Returns 2 if the header has all that a table needs, 1 if it has the least, and else 0. */
  int completeness() {
    return layout.needed().stream().anyMatch(places.keySet()::containsAll)
        ? 2
        : layout.least().stream().anyMatch(places.keySet()::containsAll) ? 1 : 0;
  }

  /** Throws unless the table can be read under this header. */
  void check() {
    if (!faults.isEmpty()) {
      throw faults.values().iterator().next();
    }
    if (completeness() == 0) {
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
      sentences.addAll(notes());
      if (sheet.isText() && texts().stream().anyMatch(OTHER_SCRIPT.asPredicate())) {
        sentences.add(Message.of("remedy-garbled-header"));
      }
      throw SheetFile.refusal(Message.sentences(sentences));
    }
  }

  /** Returns the header's row and sheet, in words. */
  Message where() {
    if (sheet.layer().isPresent()) {
      return sheet.name().isEmpty()
          ? Message.of("shapes-the-layer")
          : Message.of("shapes-layer", "layer", sheet.name());
    }
    int row = rows.first().number();
    return sheet.name().isEmpty()
        ? Message.of("file-row", "row", row)
        : Message.of("file-row-of-sheet", "row", row, "sheet", sheet.name());
  }

  /** Returns the columns that one heading could be, with the place that each would have. */
  Map<Column, Place> placesAt(int index) {
    Heading heading = rows.heading(index);
    Map<Column, Place> found = new LinkedHashMap<>();
    names
        .of(heading)
        .forEach(
            (column, match) -> found.put(column, Place.matching(heading, index, column, match)));
    Optional<Heading> name = heading.withoutUnit();
    if (found.isEmpty() && name.isPresent()) {
      names
          .of(name.get())
          .forEach(
              (column, match) -> {
                Unit named = Place.matching(name.get(), index, column, match).unit();
                found.put(column, Place.withUnitOf(heading, index, column, named, match.rank()));
              });
    }
    if (found.isEmpty() && sheet.layer().isPresent()) {
      LayerColumns.cutTo(heading.text(), layout)
          .ifPresent(
              column ->
                  found.put(
                      column,
                      new Place(
                          List.of(index),
                          heading.text(),
                          Unit.UNSTATED,
                          "",
                          column.names().size())));
    }
    return found;
  }

  /** Whether a row further down is the header of a table with other columns, or other units. */
  boolean isReplacedBy(Row row) {
    int named = 0;
    boolean differs = false;
    for (Map.Entry<Column, Place> placed : places.entrySet()) {
      Column column = placed.getKey();
      Cell cell = row.cell(placed.getValue().index());
      if (column.possible() == null || cell.isMissing()) {
        continue;
      }
      if (Character.isDigit(cell.text().charAt(0))) {
        return false;
      }
      Heading heading = Heading.of(cell.text());
      Column.Match match = names.of(heading).get(column);
      named += names.isOfNumbers(heading) ? 1 : 0;
      differs |=
          !rows.heading(placed.getValue().index()).parts().contains(cell.text())
              && (match == null
                  || (match.unit().isStated() && !match.unit().isLike(placed.getValue().unit())));
    }
    return differs && named >= 2;
  }

  /** Places a column under a heading, or several to be joined, whatever they say. */
  void place(Column column, List<Integer> indexes) {
    faults.remove(column);
    passedOver.remove(column);
    int first = indexes.get(0);
    places.put(
        column,
        indexes.size() == 1
            ? Optional.ofNullable(placesAt(first).get(column))
                .orElseGet(() -> Place.under(rows.heading(first), first, column, names))
            : new Place(
                indexes,
                indexes.stream().map(i -> rows.heading(i).text()).collect(Collectors.joining("+")),
                Unit.UNSTATED,
                "",
                0));
  }

  void remove(Column column) {
    faults.remove(column);
    places.remove(column);
  }

  /** Refuses the file, unless the column is placed anew. */
  void refuse(Column column, InvalidInputException fault) {
    faults.put(column, fault);
  }

  /** Refuses the file until the user says which of two headings is a column. */
  void refuseAsAmbiguous(Column column, int first, int second) {
    refuse(
        column,
        SheetFile.refusal(
            Message.of(
                "file-ambiguous-column",
                "column",
                column.name(),
                "first",
                rows.heading(first).text(),
                "firstPosition",
                first + 1,
                "second",
                rows.heading(second).text(),
                "secondPosition",
                second + 1,
                "remedy",
                channel.howToChooseColumn(column.name(), first + 1))));
  }

  /** Counts what breaks a tie: the names and units that are known, or else the cells of words. */
  private long evidence() {
    return completeness() > 0
        ? places.entrySet().stream()
            .mapToLong(
                placed ->
                    (placed.getValue().unit().isStated() ? 1 : 0)
                        + (placesAt(placed.getValue().index()).containsKey(placed.getKey())
                            ? 1
                            : 0))
            .sum()
        : texts().stream().filter(text -> text.chars().anyMatch(Character::isLetter)).count();
  }

  /** Places a column where the user chose. A column of text may be joined from several: A+B. */
  private void placeAsChosen(Column column, String text) {
    List<Integer> indexes =
        column.possible() == null && text.contains("+") && !texts().contains(text)
            ? Stream.of(text.split("\\+", -1)).map(part -> indexOf(part.strip())).toList()
            : List.of(indexOf(text));
    if (indexes.contains(-1)) {
      refuse(
          column,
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
    place(column, indexes);
    Optional.ofNullable(places.get(column))
        .filter(place -> Measures.isForeign(place.unknownUnit(), column))
        .ifPresent(
            place ->
                refuse(
                    column,
                    new InvalidInputException(
                        "column", unknownUnit(column, place.text(), place.unknownUnit()))));
  }

  /** Finds a heading by its text, by one of its rows, or by its position, as in #3. Else -1. */
  private int indexOf(String text) {
    String key = Words.key(text);
    boolean position = text.matches("#[1-9]\\d{0,3}");
    return Stream.<Predicate<Heading>>of(
            heading -> heading.text().equals(text),
            heading -> !position && Words.key(heading.text()).equals(key),
            heading -> !position && heading.parts().stream().map(Words::key).anyMatch(key::equals))
        .flatMap(
            test ->
                IntStream.range(0, rows.headings().size())
                    .filter(i -> !rows.heading(i).parts().isEmpty() && test.test(rows.heading(i)))
                    .filter(i -> !key.isEmpty() || rows.heading(i).text().equals(text))
                    .boxed())
        .findFirst()
        .orElse(position ? Integer.parseInt(text.substring(1)) - 1 : -1);
  }

  /** Places a column under the heading that matches it best. */
  private void placeAtBest(Column column, List<Place> candidates) {
    List<Place> found =
        candidates.stream()
            .filter(place -> !Measures.isForeign(place.unknownUnit(), column))
            .sorted(Comparator.comparingInt(Place::rank))
            .toList();
    if (found.isEmpty()) {
      candidates.forEach(
          place ->
              passedOver.putIfAbsent(
                  column, unknownUnit(column, place.text(), place.unknownUnit())));
      noteUnknownUnitsInBrackets(column);
      return;
    }
    places.put(column, found.get(0));
    if (found.size() > 1 && isAmbiguous(column, found.get(0), found.get(1))) {
      refuseAsAmbiguous(column, found.get(0).index(), found.get(1).index());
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

  private void noteUnknownUnitsInBrackets(Column column) {
    for (Heading heading : rows.headings()) {
      if (heading.hasBrackets()
          && heading.withoutUnit().isEmpty()
          && !heading.unitText().isEmpty()
          && names.of(heading).isEmpty()
          && column.names().contains(Words.key(heading.name()))) {
        passedOver.putIfAbsent(column, unknownUnit(column, heading.text(), heading.unitText()));
      }
    }
  }

  private static Message unknownUnit(Column column, String header, String unit) {
    return Message.of(
        "file-unknown-unit",
        "header",
        Cell.of(header).quoted(),
        "column",
        column.name(),
        "unit",
        unit);
  }

  private List<String> quotedHeaders() {
    return texts().stream()
        .filter(text -> !text.isEmpty())
        .limit(HEADERS_LISTED)
        .map(text -> Cell.of(text).quoted())
        .toList();
  }
}
