package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AGE;
import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.ID;
import static org.quenda.sheets.stands.StandColumns.SLOPE;
import static org.quenda.sheets.stands.StandColumns.VOLUME;
import static org.quenda.sheets.stands.StandColumns.YEAR;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.quenda.planning.stand.MeasuredGrowth;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.message.Message;

/**
 * Settles the rows that share an id. They are one stand's measurements in several years, or its
 * species or storeys, or a mistake. Their order in the file never decides which is planned.
 */
final class RepeatedIds {
  private static final String SAME = "same";

  private RepeatedIds() {}

  /**
   * Asks whether ids that differ only in case, accents or spaces are one, and if so makes them
   * equal.
   */
  static void settleSpellings(List<RowFigures> rows, Questions questions) {
    Map<String, String> firstSpellings = new HashMap<>();
    Map<String, String> respellings = new LinkedHashMap<>();
    for (RowFigures row : rows) {
      String first = firstSpellings.putIfAbsent(StandId.looseKey(row.id()), row.id());
      if (first != null && !first.equals(row.id())) {
        respellings.put(row.id(), first);
      }
    }
    if (respellings.isEmpty()) {
      return;
    }
    List<Object> pairs =
        RowNotes.shortened(
            respellings.entrySet().stream()
                .map(
                    pair ->
                        Message.of(
                            "file-id-beside", "id", pair.getKey(), "other", pair.getValue())));
    Question question =
        Question.of(
                "similar-ids",
                Message.of("ask-similar-ids", "pairs", pairs),
                new Question.Choice("different", Message.of("choice-different-stands")),
                new Question.Choice(SAME, Message.of("choice-same-stand")))
            .assuming("different");
    if (questions.ask(question).orElseThrow().equals(SAME)) {
      rows.forEach(row -> row.setId(respellings.getOrDefault(row.id(), row.id())));
    }
  }

  /**
   * Returns the rows without those that a later measurement replaces, and refuses those in
   * conflict.
   */
  static List<RowFigures> settle(List<RowFigures> rows, RowNotes notes, boolean ofLayer) {
    Set<RowFigures> replaced = new HashSet<>();
    Set<RowFigures> joined = new HashSet<>();
    for (List<RowFigures> stand : byStand(rows, ofLayer)) {
      if (stand.size() > 1) {
        replaced.addAll(settleStand(stand, joined));
      }
    }
    replaced.forEach(
        row ->
            notes.add(
                "remeasured",
                row.row(),
                earlier -> Message.of("file-earlier-measurements", "rows", earlier)));
    joined.forEach(
        row ->
            notes.add(
                "joined",
                row.row(),
                some -> Message.of("file-rows-of-mixed-stands", "rows", some)));
    return rows.stream().filter(row -> !replaced.contains(row) && !joined.contains(row)).toList();
  }

  private static Collection<List<RowFigures>> byStand(List<RowFigures> rows, boolean ofLayer) {
    Map<String, List<RowFigures>> byId = new HashMap<>();
    RowFigures above = null;
    for (RowFigures row : rows) {
      if (!row.id().isEmpty()) {
        above = row;
      } else if (ofLayer || above == null || !addsSpeciesTo(above, row)) {
        continue;
      }
      byId.computeIfAbsent(above.id(), unused -> new ArrayList<>(1)).add(row);
    }
    return byId.values();
  }

  /** A mixed stand often has its id and its area only in the row of its first species. */
  private static boolean addsSpeciesTo(RowFigures above, RowFigures row) {
    return row.species().differsFrom(above.species())
        && (!row.has(AREA) || row.figure(AREA) == above.figure(AREA));
  }

  /**
   * Returns the earlier measurements, if the stand's latest one can be told.
   *
   * @param joined takes the rows that only add a species to the first
   */
  private static List<RowFigures> settleStand(List<RowFigures> stand, Set<RowFigures> joined) {
    boolean dated = stand.stream().allMatch(row -> row.has(YEAR));
    double lastYear = stand.stream().mapToDouble(row -> row.figure(YEAR)).max().orElseThrow();
    Map<Boolean, List<RowFigures>> byBeingEarlier =
        stand.stream()
            .collect(Collectors.partitioningBy(row -> dated && row.figure(YEAR) < lastYear));
    List<RowFigures> latest = Objects.requireNonNull(byBeingEarlier.get(false));
    List<RowFigures> earlier = new ArrayList<>(Objects.requireNonNull(byBeingEarlier.get(true)));
    RowFigures kept = latest.get(0);
    if (!latest.stream().allMatch(kept::saysTheSameAs)
        || !earlier.stream().allMatch(row -> canFollow(row, kept))) {
      if (isOneMixedStand(stand)) {
        joinSpecies(stand);
        joined.addAll(stand.subList(1, stand.size()));
      } else {
        refuseAll(stand);
      }
      return List.of();
    }
    latest.stream()
        .skip(1)
        .forEach(row -> row.refuse(ID.name(), Message.of("row-repeats-id", "row", kept.row())));
    earlier.sort(Comparator.comparingDouble(row -> -row.figure(YEAR)));
    earlier.forEach(row -> carryOver(row, kept));
    return earlier;
  }

  /**
   * Whether a later row can be of the same trees as an earlier one, or of what followed their
   * felling.
   */
  private static boolean canFollow(RowFigures earlier, RowFigures later) {
    return isRegrowth(earlier, later)
        || (!later.species().differsFrom(earlier.species())
            && !MeasuredGrowth.ageDisagrees(
                later.figure(AGE) - earlier.figure(AGE), yearsBetween(earlier, later)));
  }

  private static boolean isRegrowth(RowFigures earlier, RowFigures later) {
    // The plants may have spent two years in a nursery.
    return later.has(AGE)
        ? later.figure(AGE) <= yearsBetween(earlier, later) + 2
        : !later.countsTrees();
  }

  private static double yearsBetween(RowFigures earlier, RowFigures later) {
    return later.figure(YEAR) - earlier.figure(YEAR);
  }

  /** What does not change between measurements is often written only in the first. */
  private static void carryOver(RowFigures earlier, RowFigures later) {
    for (Column column : List.of(AREA, SLOPE)) {
      if (!later.isFilled(column)) {
        later.copy(column, earlier);
      }
    }
    later.setRules(later.rules().after(earlier.rules()));
    Map<String, String> columns = new LinkedHashMap<>(earlier.columns());
    columns.putAll(later.columns());
    later.setColumns(columns);
    if (!later.species().isNamed() && !later.species().mixed()) {
      later.setSpecies(earlier.species());
    }
  }

  /** Whether the rows agree on an area, which the later ones need not repeat. */
  private static boolean shareOneArea(List<RowFigures> stand) {
    RowFigures first = stand.get(0);
    return first.has(AREA)
        && stand.stream()
            .allMatch(row -> !row.isFilled(AREA) || row.figure(AREA) == first.figure(AREA));
  }

  /**
   * Whether each row gives one species of the same stand, in the same year and with the same use.
   */
  private static boolean isOneMixedStand(List<RowFigures> stand) {
    RowFigures first = stand.get(0);
    return shareOneArea(stand)
        && stand.stream().allMatch(row -> row.species().isNamed())
        && stand.stream().map(row -> row.species().key()).distinct().count() == stand.size()
        && stand.stream()
                .filter(row -> row.has(YEAR))
                .map(row -> row.figure(YEAR))
                .distinct()
                .count()
            <= 1
        && stand.stream()
            .allMatch(
                row -> row.rules().useCell() == null || row.rules().agreesWith(first.rules()));
  }

  /**
   * Makes the first row the whole stand's. It keeps an age only if all its species have the same.
   */
  private static void joinSpecies(List<RowFigures> stand) {
    RowFigures first = stand.get(0);
    first.set(VOLUME, stand.stream().mapToDouble(row -> row.figure(VOLUME)).sum());
    if (stand.stream().anyMatch(row -> row.has(AGE) && row.figure(AGE) != first.figure(AGE))) {
      first.clear(AGE);
    }
    first.setSpecies(RowSpecies.mixtureOf(stand.stream().map(RowFigures::species).toList()));
  }

  private static void refuseAll(List<RowFigures> stand) {
    List<Object> rows = RowNotes.numbers(stand);
    boolean mixed =
        stand.stream()
                .map(RowFigures::species)
                .filter(RowSpecies::isNamed)
                .map(RowSpecies::key)
                .distinct()
                .count()
            > 1;
    boolean unevenAged =
        stand.stream().filter(row -> row.has(AGE)).map(row -> row.figure(AGE)).distinct().count()
            > 1;
    Message reason =
        mixed
            ? Message.of("row-of-mixed-stand", "rows", rows)
            : unevenAged
                ? Message.of("row-of-two-aged-stand", "rows", rows)
                : Message.of("row-repeats-id-with-other-figures", "rows", rows);
    if (shareOneArea(stand)) {
      stand.get(0).refuseItsFigures(ID.name(), reason);
      // Which row is right is not known, so the stand keeps no figure of its trees.
      List.of(AGE, VOLUME).forEach(stand.get(0)::clear);
    } else {
      stand.get(0).refuse(ID.name(), reason);
    }
    stand.stream().skip(1).forEach(row -> row.refuse(ID.name(), reason));
  }
}
