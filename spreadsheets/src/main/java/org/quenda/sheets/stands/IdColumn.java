package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AGE;
import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.ID;
import static org.quenda.sheets.stands.StandColumns.SPECIES;
import static org.quenda.sheets.stands.StandColumns.YEAR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.ColumnMap;
import org.quenda.sheets.table.JoinedCells;
import org.quenda.sheets.table.Words;
import org.quenda.simulator.message.Message;

/**
 * Chooses the column of a file's ids. That is the one with the surest header, unless its values
 * repeat and another column, or several joined, tell more of the rows apart.
 */
final class IdColumn {
  /** The headers of what holds stands, and within which their numbers may start again. */
  private static final Pattern LAND =
      Pattern.compile(
          "(id|n|no|num|cod|codigo|nombre|nome)?(de|del|do)?(monte|forest|woodland|estate|property"
              + "|finca|predio|propiedad|propiedade|seccion|cuartel|tramo|canton|compartment|block"
              + "|bloque|poligono|paraje|lugar|parroquia|municipio|concello|municipality|provincia"
              + "|province)(id|no|number|name|code)?");

  /** The headers of a stand's divisions. */
  private static final Pattern DIVISION = Pattern.compile("sub(rodal|parcela|compartment|stand)");

  /** A "name" or a "code" may be that of the trees. */
  private static final Pattern TREE =
      Pattern.compile(
          "(?i)(pinus|quercus|eucalyptus|castanea|betula|fagus|picea|pseudotsuga|p\\.) ?\\p{L}+.*"
              + "|(pino|piñeiro) (silvestre|insigne|radiata|pinaster|gallego|del país|do país)"
              + "|\\p{L}+ pine|radiata|sylvestris|pinaster|eucalipto");

  private static final Pattern DATE = Pattern.compile("(19[5-9]|20[0-4])\\d(-\\d\\d-\\d\\d)?");

  /** What a row says, as written, that shows whether another row is of the same stand. */
  private record Facts(String year, String age, String species, String area) {
    private static final Pattern YEAR_IN_A_DATE = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern WHOLE_PART = Pattern.compile("\\d{1,3}");

    boolean isOfSameStandAs(Facts other) {
      double years = find(YEAR_IN_A_DATE, other.year) - find(YEAR_IN_A_DATE, year);
      double ageing = find(WHOLE_PART, other.age) - find(WHOLE_PART, age);
      return (years != 0 && Math.abs(years - ageing) <= 1)
          || (!area.isEmpty() && area.equals(other.area) && !species.equals(other.species));
    }

    private static double find(Pattern number, String text) {
      Matcher found = number.matcher(text);
      return found.find() ? Integer.parseInt(found.group()) : Double.NaN;
    }
  }

  private final ColumnMap map;

  /** The indexes of the columns that could be part of an id. */
  private final List<Integer> indexes;

  /** Each row's cells at those indexes. */
  private final List<List<Cell>> rows;

  private IdColumn(ColumnMap map, List<Integer> indexes) {
    this.map = map;
    this.indexes = indexes;
    try (Stream<List<Cell>> all = map.cellsAt(indexes)) {
      rows = all.filter(row -> row.stream().noneMatch(JoinedCells::isTotal)).toList();
    }
  }

  /** Chooses the ids of stands, each of which should have one row. */
  static void chooseForStands(ColumnMap map) {
    choose(map, true);
  }

  /**
   * Chooses the ids of plots, which repeat for each measurement, whatever else numbers the rows.
   */
  static void chooseForPlots(ColumnMap map) {
    choose(map, false);
  }

  private static void choose(ColumnMap map, boolean oneRowEach) {
    if (map.isChosen(ID)) {
      checkChosen(map);
      return;
    }
    List<Integer> named = map.headedLike(ID).stream().filter(i -> hasValues(map, i)).toList();
    if (named.isEmpty()) {
      map.remove(ID);
      return;
    }
    int surest = named.get(0);
    if (!map.indexes(ID).contains(surest)) {
      map.move(ID, List.of(surest));
    }
    List<Integer> rivals =
        oneRowEach && named.size() > 1 && !repeatsOnlyForOneStand(map, surest) ? named : List.of();
    List<Integer> others =
        Stream.concat(
                rivals.stream().skip(1),
                map.unused().stream().filter(i -> is(LAND, map, i) || is(DIVISION, map, i)))
            .distinct()
            .toList();
    if (!others.isEmpty()) {
      new IdColumn(map, Stream.concat(Stream.of(surest), others.stream()).toList())
          .tellRowsApart(rivals);
    }
  }

  private static void checkChosen(ColumnMap map) {
    List<Integer> parts = map.indexes(ID);
    if (parts.stream().noneMatch(index -> hasValues(map, index))) {
      if (!parts.isEmpty()) {
        map.remove(ID);
      }
    } else if (parts.size() > 1) {
      StandColumns.LAYOUT.columns().stream()
          .filter(column -> !column.equals(ID))
          .flatMap(column -> map.headedAs(column, parts).stream())
          .findFirst()
          .ifPresent(
              part ->
                  map.refuseChoice(
                      ID, Message.of("hint-no-part-of-id", "header", map.headers().get(part))));
    }
  }

  private void tellRowsApart(List<Integer> named) {
    int surest = indexes.get(0);
    int bySurest = distinct(List.of(surest));
    List<Integer> parts =
        new ArrayList<>(
            indexes.stream()
                .filter(index -> index == surest || !holdsSpeciesOrYears(index))
                .sorted(
                    Comparator.comparing((Integer index) -> !is(LAND, map, index))
                        .thenComparing(index -> index))
                .toList());
    int most = distinct(parts);
    if (most <= bySurest) {
      return;
    }
    List<Integer> best =
        named.stream()
            .filter(index -> parts.contains(index) && distinct(List.of(index)) >= most)
            .findFirst()
            .map(List::of)
            .orElseGet(() -> fewestOf(parts, most));
    map.move(ID, best);
    map.note(
        Message.of(
            "file-ids-repeat",
            "repeating",
            map.headers().get(surest),
            "headers",
            best.stream().map(map.headers()::get).toList()));
  }

  /** Drops, from the last, each part that tells no rows apart. */
  private List<Integer> fewestOf(List<Integer> parts, int most) {
    List<Integer> kept = parts;
    for (int i = parts.size() - 1; i >= 0; i--) {
      Integer part = parts.get(i);
      List<Integer> without = kept.stream().filter(other -> !other.equals(part)).toList();
      if (!part.equals(indexes.get(0)) && distinct(without) >= most) {
        kept = without;
      }
    }
    return kept;
  }

  /** Counts the ids that some columns give to the rows which have one in the surest column. */
  private int distinct(List<Integer> parts) {
    JoinedCells joined = new JoinedCells();
    Set<String> ids = new HashSet<>();
    for (List<Cell> row : rows) {
      List<Cell> cells =
          joined.filled(parts.stream().map(index -> row.get(indexes.indexOf(index))).toList());
      if (!row.get(0).text().isEmpty()) {
        ids.add(StandId.tidy(JoinedCells.join(cells).shown()));
      }
    }
    ids.remove("");
    return ids.size();
  }

  private boolean holdsSpeciesOrYears(int index) {
    List<String> texts =
        rows.stream()
            .map(row -> row.get(indexes.indexOf(index)).text())
            .filter(text -> !text.isEmpty())
            .toList();
    return texts.stream().anyMatch(TREE.asMatchPredicate())
        || texts.stream().allMatch(DATE.asMatchPredicate());
  }

  /**
   * Whether the rows that share an id are always one stand: measured again as it aged, or with
   * another species on the same area. Another column then only numbers the rows.
   */
  private static boolean repeatsOnlyForOneStand(ColumnMap map, int id) {
    List<Column> columns = List.of(YEAR, AGE, SPECIES, AREA);
    int none = map.headers().size();
    List<Integer> indexes =
        Stream.concat(
                Stream.of(id),
                columns.stream()
                    .map(column -> map.indexes(column).stream().findFirst().orElse(none)))
            .toList();
    Map<String, Facts> firstById = new HashMap<>();
    try (Stream<List<Cell>> rows = map.cellsAt(indexes)) {
      return rows.filter(row -> !row.get(0).text().isEmpty() && !JoinedCells.isTotal(row.get(0)))
          .allMatch(
              row -> {
                Facts facts =
                    new Facts(
                        row.get(1).text(), row.get(2).text(), row.get(3).text(), row.get(4).text());
                Facts first = firstById.putIfAbsent(row.get(0).shown(), facts);
                return first == null || first.isOfSameStandAs(facts);
              });
    }
  }

  private static boolean hasValues(ColumnMap map, int index) {
    try (Stream<List<Cell>> rows = map.cellsAt(List.of(index))) {
      return rows.map(row -> row.get(0))
          .anyMatch(cell -> !cell.isMissing() && !JoinedCells.isTotal(cell));
    }
  }

  private static boolean is(Pattern kind, ColumnMap map, int index) {
    return kind.matcher(Words.key(map.headers().get(index))).matches();
  }
}
