package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.ID;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Cell;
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

  private static final Pattern YEAR = Pattern.compile("(19[5-9]|20[0-4])\\d(-\\d\\d-\\d\\d)?");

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
    List<Integer> others =
        Stream.concat(
                oneRowEach ? named.stream().skip(1) : Stream.of(),
                map.unused().stream().filter(i -> is(LAND, map, i) || is(DIVISION, map, i)))
            .distinct()
            .toList();
    if (!others.isEmpty()) {
      new IdColumn(map, Stream.concat(Stream.of(surest), others.stream()).toList())
          .tellRowsApart(oneRowEach ? named : List.of());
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
        || texts.stream().allMatch(YEAR.asMatchPredicate());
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
