package org.quenda.sheets.stands;

import static org.quenda.planning.stand.StandDetails.LONGEST_HEADING;
import static org.quenda.planning.stand.StandDetails.LONGEST_TEXT;
import static org.quenda.planning.stand.StandDetails.MOST_COLUMNS;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.ColumnMap;
import org.quenda.sheets.table.LayerColumns;
import org.quenda.sheets.table.Table;
import org.quenda.simulator.message.Message;

/**
 * Keeps the columns of a stands file that are not read as figures, as text under their headings.
 */
final class OwnColumns {
  /** A whole file is held in memory, so a very long one keeps fewer columns. */
  private static final int MOST_CELLS = 1_000_000;

  private static final int ROWS_SAMPLED = 500;
  private static final Pattern CONTROL_CODES = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\n]]");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d+");
  private static final Pattern FIGURE = Pattern.compile("[-−]?[\\d.,]+([eE][-+]?\\d+)?");

  /** The apostrophe that keeps a text in a CSV of plans from being taken for a formula. */
  private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[-=+@\\t\\r])");

  /** What a column holds, in the order in which columns are kept where there are too many. */
  private enum Content {
    TEXT,
    WHOLE_NUMBERS,
    FIGURES,
    NOTHING
  }

  private final Map<String, Integer> indexes = new LinkedHashMap<>();
  private final boolean ofPlans;
  private final RowNotes notes;

  OwnColumns(Table table, RowNotes notes) {
    this.notes = notes;
    ColumnMap map = table.columnMap();
    List<String> headers = map.headers();
    int computed = PlansReadBack.countComputed(headers);
    ofPlans = computed > 0;
    List<Integer> others =
        map.unused().stream()
            .filter(index -> index >= computed && !StandId.tidy(headers.get(index)).isEmpty())
            .filter(index -> !(map.isOfLayer() && LayerColumns.isCounter(headers.get(index))))
            .toList();
    int most = Math.min(MOST_COLUMNS, MOST_CELLS / table.rowCount());
    for (int index : others.size() <= most ? others : likeliest(others, most, map)) {
      String heading =
          cut(
              StandId.tidy(
                  PlansReadBack.asOwnerWrote(
                      unguarded(headers.get(index)), headers.subList(0, computed))),
              LONGEST_HEADING);
      String free = heading;
      for (int copy = 2; indexes.containsKey(free); copy++) {
        free = cut(heading, LONGEST_HEADING - 5) + " (" + copy + ")";
      }
      indexes.put(free, index);
    }
  }

  /** Returns a row's filled cells, as the file shows them. */
  Map<String, String> of(Table.Values values) {
    if (indexes.isEmpty()) {
      return Map.of();
    }
    List<Cell> cells = values.cells();
    Map<String, String> texts = new LinkedHashMap<>();
    indexes.forEach(
        (heading, index) -> {
          String shown = index < cells.size() ? cells.get(index).shown() : "";
          String text =
              CONTROL_CODES.matcher(unguarded(shown).replace("\r\n", "\n")).replaceAll(" ").strip();
          if (text.length() > LONGEST_TEXT) {
            notes.add(
                "long text",
                values.row(),
                rows -> Message.of("file-own-text-cut", "most", LONGEST_TEXT, "rows", rows));
          }
          if (!text.isEmpty()) {
            texts.put(heading, cut(text, LONGEST_TEXT));
          }
        });
    return texts;
  }

  /** Chooses the columns that hold names and codes, which an owner searches by, over figures. */
  private List<Integer> likeliest(List<Integer> others, int most, ColumnMap map) {
    List<List<Cell>> sample;
    try (Stream<List<Cell>> rows = map.cellsAt(others)) {
      sample = rows.limit(ROWS_SAMPLED).toList();
    }
    List<Content> contents =
        IntStream.range(0, others.size()).mapToObj(place -> contentAt(place, sample)).toList();
    List<Integer> kept =
        IntStream.range(0, others.size())
            .boxed()
            .sorted(Comparator.comparing(contents::get))
            .limit(most)
            .sorted()
            .map(others::get)
            .toList();
    List<String> left =
        others.stream()
            .filter(index -> !kept.contains(index))
            .map(index -> cut(StandId.tidy(map.headers().get(index)), LONGEST_HEADING))
            .toList();
    notes.add(
        "too many columns",
        0,
        rows ->
            Message.of(
                "file-own-columns-left-out",
                "most",
                most,
                "count",
                left.size(),
                "headers",
                StandId.firstFew(left)));
    return kept;
  }

  private static Content contentAt(int place, List<List<Cell>> sample) {
    List<String> texts =
        sample.stream()
            .map(row -> row.get(place))
            .filter(cell -> !cell.isMissing())
            .map(Cell::shown)
            .toList();
    if (texts.isEmpty()) {
      return Content.NOTHING;
    }
    if (texts.stream().allMatch(WHOLE_NUMBER.asMatchPredicate())) {
      return Content.WHOLE_NUMBERS;
    }
    return texts.stream().allMatch(FIGURE.asMatchPredicate()) ? Content.FIGURES : Content.TEXT;
  }

  private String unguarded(String text) {
    return ofPlans ? FORMULA_GUARD.matcher(text).replaceFirst("") : text;
  }

  /** Shortens a text to a length, never in the middle of a character. */
  static String cut(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(longest - 2)) ? longest - 2 : longest - 1;
    return text.substring(0, end) + "…";
  }
}
