package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.COPPICE;
import static org.quenda.sheets.stands.StandColumns.HEIGHT;
import static org.quenda.sheets.stands.StandColumns.ID;
import static org.quenda.sheets.stands.StandColumns.INDEX_AGE;
import static org.quenda.sheets.stands.StandColumns.LIMITS;
import static org.quenda.sheets.stands.StandColumns.NEXT_SPECIES;
import static org.quenda.sheets.stands.StandColumns.PLANTING_DENSITY;
import static org.quenda.sheets.stands.StandColumns.PLANTING_YEAR;
import static org.quenda.sheets.stands.StandColumns.REGIME;
import static org.quenda.sheets.stands.StandColumns.SITE_INDEX;
import static org.quenda.sheets.stands.StandColumns.VOLUME;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.ColumnMap;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Words;
import org.quenda.simulator.message.Message;

/** Settles the headers of a stands file whose meaning depends on their values or neighbours. */
final class DoubtfulHeaders {
  private static final int VALUES_SAMPLED = 500;

  /** No pine grows this tall, in metres, and few stands are less slender. */
  private static final double LEAST_SLENDERNESS = 50;

  /** Matches the words of a header, with a space after each. */
  private static final Pattern ABOUT_DOMINANT_HEIGHT =
      Pattern.compile(
          "(?!.*\\b(d|dg|dm|dn|dbh|diam\\w*) )(.* )?((h|ht|alt|altura|height) ?(.* )?dom\\w*"
              + "|(dom\\w*|top) ?(h|ht|hgt|height)|ho|h0|h ?100) .*");

  /** Matches the key of a header such as SI100 or "Índice de sitio (m a los 20 años)". */
  private static final Pattern SITE_INDEX_AT_AGE =
      Pattern.compile(
          "(?:si|is|siteindex|indice(?:de)?(?:sitio|calidade?))(m|ft)?"
              + "(?:alos|aos|ala|age|at|a|base|index|edad|idade|de|referencia|ref|t)*+"
              + "([1-9]\\d|1\\d\\d)(?:years|year|yrs|yr|y|anos|a)?(m|ft)?");

  private static final List<String> PLANTED = Words.keys(StandColumns.PLANTED);

  private final ColumnMap map;

  private DoubtfulHeaders(ColumnMap map) {
    this.map = map;
  }

  static void settle(ColumnMap map) {
    DoubtfulHeaders headers = new DoubtfulHeaders(map);
    headers.slenderness();
    headers.meanHeight();
    headers.planted();
    headers.baseAge();
    headers.mergedAreas();
    headers.repeatedRules();
    headers.volumeAndCoppice();
    ImperialUnits.settle(map);
    BlankSpecies.settle(map);
  }

  /** HD is the dominant height, or height over diameter, which R also writes as H.D. */
  private void slenderness() {
    for (int index : map.isChosen(HEIGHT) ? List.<Integer>of() : map.headedLike(HEIGHT)) {
      if (Words.key(map.headers().get(index)).equals("hd")
          && most(sample(index), cell -> wholePart(cell) >= LEAST_SLENDERNESS)) {
        List<Integer> others = map.headedLike(HEIGHT).stream().filter(i -> i != index).toList();
        map.remove(HEIGHT);
        others.stream().findFirst().ifPresent(other -> map.move(HEIGHT, List.of(other)));
        map.note(Message.of("file-slenderness", "header", map.headers().get(index)));
      }
    }
  }

  /** A plain "H" is the mean height, where another header speaks of the dominant one. */
  private void meanHeight() {
    if (map.isGuessed(HEIGHT)) {
      map.unused().stream()
          .filter(index -> isAboutDominantHeight(map.headers().get(index)))
          .findFirst()
          .ifPresent(index -> map.refuseAsAmbiguous(HEIGHT, index, map.indexes(HEIGHT).get(0)));
    }
  }

  private static boolean isAboutDominantHeight(String header) {
    return header.length() < 100
        && ABOUT_DOMINANT_HEIGHT.matcher(String.join(" ", Words.split(header)) + " ").matches();
  }

  /**
   * "Planted" heads years or trees per hectare. Only round numbers, such as 2000, could be both.
   */
  private void planted() {
    for (int index : map.headedLike(PLANTING_DENSITY)) {
      String header = map.headers().get(index);
      // A shapefile cuts both planting_density and planting_date to planting_d.
      if (!PLANTED.contains(Words.key(header)) && !Words.key(header).equals("plantingd")) {
        continue;
      }
      boolean asDensity = map.indexes(PLANTING_DENSITY).contains(index);
      List<Cell> cells = sample(index);
      boolean years = most(cells, DoubtfulHeaders::isYearOrDate);
      if (years && asDensity && cells.stream().allMatch(DoubtfulHeaders::isRound)) {
        years =
            cells.stream().allMatch(DoubtfulHeaders::isYearOrDate)
                && isAnsweredAsYear(header, cells);
      } else if (map.isChosen(asDensity ? PLANTING_DENSITY : PLANTING_YEAR)) {
        continue;
      }
      boolean words = !years && most(cells, cell -> Double.isNaN(wholePart(cell)));
      if (asDensity && (years || words)) {
        List<Integer> others = map.headedLike(PLANTING_DENSITY);
        map.remove(PLANTING_DENSITY);
        others.stream()
            .filter(other -> other != index && !map.isChosen(PLANTING_DENSITY))
            .findFirst()
            .ifPresent(other -> map.move(PLANTING_DENSITY, List.of(other)));
      }
      if (years && map.indexes(PLANTING_YEAR).isEmpty()) {
        map.move(PLANTING_YEAR, List.of(index));
      }
    }
  }

  private boolean isAnsweredAsYear(String header, List<Cell> cells) {
    Question question =
        Question.of(
            "planted",
            Message.of("question-planted", "header", header, "text", cells.get(0).quoted()),
            new Question.Choice("density", Message.of("choice-planted-density")),
            new Question.Choice("year", Message.of("choice-planted-year")));
    return map.questions().ask(question.assuming("density")).equals(Optional.of("year"));
  }

  /** A site index's header may give the age at which it is a height. */
  private void baseAge() {
    List<Integer> indexes =
        map.indexes(SITE_INDEX).isEmpty() && !map.isChosen(SITE_INDEX)
            ? map.unused()
            : map.indexes(SITE_INDEX);
    for (int index : indexes) {
      Matcher header = SITE_INDEX_AT_AGE.matcher(Words.key(map.headers().get(index)));
      if (header.matches()) {
        map.move(SITE_INDEX, List.of(index));
        String unit = Optional.ofNullable(header.group(1)).orElse(header.group(3));
        map.setUnit(SITE_INDEX, unit == null ? "" : unit);
        if (map.indexes(INDEX_AGE).isEmpty()) {
          map.setConstant(INDEX_AGE, Integer.parseInt(header.group(2)));
        }
        return;
      }
    }
  }

  /** Two columns headed "Régimen" or "Límites" are about other things, and refuse no file. */
  private void repeatedRules() {
    Stream.of(REGIME, LIMITS, NEXT_SPECIES)
        .filter(map::isGuessed)
        .forEach(column -> map.move(column, map.indexes(column)));
  }

  /**
   * Few stands need these columns, so a doubt about one neither refuses the file nor asks. A volume
   * in another unit, which may be the whole stand's, stays one of the owner's own columns.
   */
  private void volumeAndCoppice() {
    for (Column column : List.of(VOLUME, COPPICE)) {
      if (map.isChosen(column) || map.indexes(column).isEmpty()) {
        continue;
      }
      List<Integer> candidates = map.headedLike(column);
      map.remove(column);
      for (int index : candidates) {
        map.move(column, List.of(index));
        if (!map.hasUnknownUnit(column)
            && !most(
                sample(index),
                cell ->
                    Double.isNaN(wholePart(cell))
                        && !(column.equals(COPPICE) && CoppiceCell.read(cell).isPresent()))) {
          break;
        }
        map.remove(column);
      }
    }
  }

  /** A species or a year that is merged over several stands is each one's. An area may be all's. */
  private void mergedAreas() {
    if (map.indexes(AREA).isEmpty() || !map.hasMergedRows() || !anyAreaSpansStands()) {
      return;
    }
    Question question =
        Question.of(
            "merged-area",
            Message.of("question-merged-area", "header", map.header(AREA)),
            new Question.Choice("each", Message.of("choice-area-of-each")),
            new Question.Choice("unread", Message.of("choice-areas-unknown")));
    Optional<String> answer = map.questions().ask(question);
    if (!answer.equals(Optional.of("each"))) {
      Message reason = map.questions().reasonToRefuse(question);
      map.amend(
          AREA,
          cell ->
              cell.merge() == Cell.Merge.NONE
                  ? cell
                  : answer.isPresent() ? Cell.EMPTY : cell.withFault(reason));
    }
  }

  private boolean anyAreaSpansStands() {
    List<Integer> indexes = Stream.of(AREA, ID).flatMap(c -> map.indexes(c).stream()).toList();
    try (Stream<List<Cell>> rows = map.cellsAt(indexes)) {
      return rows.anyMatch(
          row ->
              row.get(0).merge() == Cell.Merge.COPY
                  && (row.size() == 1 || row.get(row.size() - 1).merge() != Cell.Merge.COPY));
    }
  }

  /** Returns the first values at an index. A 0 stands for none. */
  private List<Cell> sample(int index) {
    try (Stream<List<Cell>> rows = map.cellsAt(List.of(index))) {
      return rows.map(row -> row.get(0))
          .filter(cell -> !cell.isMissing() && cell.fault() == null && !cell.text().equals("0"))
          .limit(VALUES_SAMPLED)
          .toList();
    }
  }

  private static boolean most(List<Cell> cells, Predicate<Cell> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  private static boolean isYearOrDate(Cell cell) {
    return cell.date() != null
        || cell.text()
            .matches("(.*[-/ ]|\\d\\d?\\.\\d\\d?\\.)?(18[5-9]|19\\d|20[0-4])\\d([-/.].*)?")
        || cell.text().matches("\\d\\d?[-/]\\d\\d?[-/]\\d\\d");
  }

  private static boolean isRound(Cell cell) {
    return cell.text().matches("\\d+[05]0(\\.0+)?");
  }

  /** Returns the digits with which a cell starts, or NaN if it has none. */
  private static double wholePart(Cell cell) {
    String digits = cell.text().replaceFirst("(?s)^[='\"]*(\\d{0,9}).*", "$1");
    return digits.isEmpty() ? Double.NaN : Integer.parseInt(digits);
  }
}
