package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.FIRE;
import static org.quenda.sheets.stands.StandColumns.RELEASE;
import static org.quenda.sheets.stands.StandColumns.SALVAGE;
import static org.quenda.sheets.stands.StandColumns.SITE_INDEX;
import static org.quenda.sheets.stands.StandColumns.SLOPE;
import static org.quenda.sheets.stands.StandColumns.TREES;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.sheets.table.Table;
import org.quenda.sheets.table.Words;
import org.quenda.simulator.Figures;
import org.quenda.simulator.message.Message;

/** Asks about figures that are possible, but look as if they were in another unit. */
final class UnitDoubts {
  private static final double SQUARE_METRES_PER_HECTARE = 10_000;

  /** No stand has fewer square metres than this, so a smaller area is in hectares. */
  private static final double LEAST_SQUARE_METRES = 20;

  /** In hectares: too large for a file's middle stand, for any one stand, and to be believed. */
  private static final double LARGE_MEDIAN = 200;

  private static final double LARGE_STAND = 1000;
  private static final double INCREDIBLE_STAND = 5000;

  /** In trees per hectare: a sparse stand, a thin one, and the densest that is usual. */
  private static final double SPARSE = 200;

  private static final double THIN = 400;
  private static final double DENSE = 5000;

  /** The key of a header that speaks of a count, as "nº pies" and "number of trees" do. */
  private static final Pattern COUNT =
      Pattern.compile("(no?|num|numero|number)(de|of)?(pies|pes|arbo|trees|stems).*|.*count.*");

  /** The key of a header that means trees per hectare, though it states no unit. */
  private static final Pattern DENSITY = Pattern.compile(".*(densi|stocking|tph|ha$|hect).*");

  /** The key of a header such as "Plot_area" or "Superficie de la parcela (m²)". */
  private static final Pattern PLOT_AREA =
      Pattern.compile("(plot(area|size)|(area|sup|superficie|tamano)(de|dela|da)?parcela).*");

  /** A site's quality classes are numbered from 1, and seldom go beyond 5. */
  private static final int USUAL_LAST_CLASS = 5;

  private static final int LAST_CLASS = 9;

  /** A yearly risk of fire is often under 1%, but seldom under this. */
  private static final double LEAST_USUAL_FIRE_PERCENT = 0.1;

  /** A slope of 150%, as a fraction. No other share is as large. */
  private static final double LARGEST_FRACTION = 1.5;

  private final List<RowFigures> rows;
  private final Table table;
  private final Questions questions;

  UnitDoubts(List<RowFigures> rows, Table table) {
    this.rows = rows;
    this.table = table;
    questions = table.questions();
  }

  /** Settles areas that may be in square metres. */
  void settleAreas() {
    settleAreas(false);
  }

  /** Settles the areas of sample plots, on which a check of the model does not usually depend. */
  void settlePlotAreas() {
    settleAreas(true);
  }

  private void settleAreas(boolean ofPlots) {
    List<RowFigures> sized = where(row -> row.has(AREA));
    double least = median(sized, AREA) >= LARGE_MEDIAN ? LEAST_SQUARE_METRES : LARGE_STAND;
    List<RowFigures> large =
        where(row -> row.figure(AREA) >= (row.statesUnit(AREA) ? INCREDIBLE_STAND : least));
    if (large.isEmpty()) {
      return;
    }
    RowFigures largest =
        Collections.max(large, Comparator.comparingDouble(row -> row.figure(AREA)));
    Question question =
        Question.of(
            "area-unit",
            Message.of(
                "ask-area-unit", "area", largest.figure(AREA), "rows", RowNotes.numbers(large)),
            new Question.Choice("m2", Message.of("choice-square-metres")),
            new Question.Choice("ha", Message.of("choice-hectares")));
    boolean credible = largest.statesUnit(AREA) || largest.figure(AREA) < INCREDIBLE_STAND;
    Optional<String> answer =
        questions.ask(
            ofPlots ? question.assuming("m2") : credible ? question.assuming("ha") : question);
    if (answer.isEmpty()) {
      Message reason = questions.reasonToRefuse(question);
      large.forEach(row -> row.setFault(AREA, reason));
    } else if (answer.get().equals("m2")) {
      large.forEach(row -> row.set(AREA, row.figure(AREA) / SQUARE_METRES_PER_HECTARE));
    }
  }

  /** Settles trees that may have been counted on each row's area. The areas must be settled. */
  void settleTreeCounts() {
    String header = table.columnsUsed().getOrDefault(TREES.name(), "");
    List<RowFigures> counted = where(row -> row.has(TREES) && !row.statesUnit(TREES));
    if (counted.isEmpty() || DENSITY.matcher(Words.key(header)).matches()) {
      return;
    }
    double trees = median(counted, TREES);
    double area = median(counted, AREA);
    boolean doubtful =
        COUNT.matcher(Words.key(header)).matches()
            || trees < SPARSE
            || (area < 1 && trees < THIN && trees / area <= DENSE)
            || (trees < THIN
                && table.columnsIgnored().stream()
                    .map(Words::key)
                    .anyMatch(PLOT_AREA.asMatchPredicate()))
            || (area > 1 && trees > DENSE);
    if (!doubtful) {
      return;
    }
    Question question =
        Question.of(
                "tree-count",
                Message.of(
                    "ask-tree-count",
                    "header",
                    StandId.tidy(header),
                    "trees",
                    Figures.toTenths(trees)),
                new Question.Choice("per-ha", Message.of("choice-trees-per-hectare")),
                new Question.Choice("in-area", Message.of("choice-trees-in-area")))
            .assuming("per-ha");
    if (questions.ask(question).orElseThrow().equals("in-area")) {
      for (RowFigures row : counted) {
        if (row.figure(AREA) > 0) {
          row.set(TREES, row.figure(TREES) / row.figure(AREA));
        } else {
          row.setFault(TREES, Message.of("row-count-needs-area"));
        }
      }
    }
  }

  /** Settles site indexes that may be quality classes. The ages must be settled. */
  void settleSiteClasses() {
    List<RowFigures> given = where(row -> row.has(SITE_INDEX) && row.needsSiteIndex());
    int last =
        given.stream().allMatch(row -> row.figure(SITE_INDEX) <= LAST_CLASS)
            ? LAST_CLASS
            : USUAL_LAST_CLASS;
    List<RowFigures> low = given.stream().filter(row -> row.figure(SITE_INDEX) <= last).toList();
    if (low.stream()
        .noneMatch(
            row -> row.figure(SITE_INDEX) > 0 && row.figure(SITE_INDEX) <= USUAL_LAST_CLASS)) {
      return;
    }
    Question question =
        Question.of(
            "site-index",
            Message.of("ask-site-index", "values", figures(low, SITE_INDEX)),
            new Question.Choice("classes", Message.of("choice-classes")),
            new Question.Choice("metres", Message.of("choice-metres")));
    Optional<String> answer = questions.ask(question);
    if (!answer.equals(Optional.of("metres"))) {
      for (RowFigures row : low) {
        row.setFault(
            SITE_INDEX,
            answer.isEmpty()
                ? questions.reasonToRefuse(question)
                : Message.of("cell-is-a-site-class", "text", row.figure(SITE_INDEX)));
      }
    }
  }

  /** Settles percentages that may be fractions of 1. */
  void settleFractions() {
    settleFractions(SLOPE, 1);
    settleFractions(FIRE, LEAST_USUAL_FIRE_PERCENT);
    settleFractions(SALVAGE, Math.nextUp(1.0));
    settleFractions(RELEASE, Math.nextUp(1.0));
  }

  private void settleFractions(Column column, double leastUsual) {
    // A header's "%" is often the template's. Only a cell's own is believed.
    List<RowFigures> given =
        where(
            row -> row.figure(column) > 0 && (table.statesUnit(column) || !row.statesUnit(column)));
    List<RowFigures> small = given.stream().filter(row -> row.figure(column) < leastUsual).toList();
    List<RowFigures> doubtful =
        given.stream().allMatch(row -> row.figure(column) <= LARGEST_FRACTION) ? given : small;
    if (small.isEmpty()) {
      return;
    }
    Question question =
        Question.of(
                "fractions-" + column.name(),
                Message.of(
                    "ask-fractions", "column", column.name(), "values", figures(doubtful, column)),
                new Question.Choice("percent", Message.of("choice-percent")),
                new Question.Choice("fractions", Message.of("choice-fractions")))
            .assuming("percent");
    if (questions.ask(question).orElseThrow().equals("fractions")) {
      // In binary, 100 × 0.07 is not quite 7.
      doubtful.forEach(
          row ->
              row.set(
                  column, BigDecimal.valueOf(row.figure(column)).movePointRight(2).doubleValue()));
    }
  }

  private List<RowFigures> where(Predicate<RowFigures> test) {
    return rows.stream().filter(test).toList();
  }

  private static List<Object> figures(List<RowFigures> rows, Column column) {
    return RowNotes.shortened(rows.stream().map(row -> row.figure(column)).distinct());
  }

  /** Returns the middle figure, or the lower of the middle two; NaN if no row has one. */
  private static double median(List<RowFigures> rows, Column column) {
    double[] sorted =
        rows.stream()
            .filter(row -> row.has(column))
            .mapToDouble(row -> row.figure(column))
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
  }
}
