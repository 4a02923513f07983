package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AGE;
import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.HEIGHT;
import static org.quenda.sheets.stands.StandColumns.ID;
import static org.quenda.sheets.stands.StandColumns.SPECIES;
import static org.quenda.sheets.stands.StandColumns.TREES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.sheets.table.Table;
import org.quenda.sheets.table.TotalRows;
import org.quenda.simulator.message.Message;

/** Tells the rows that sum up other stands, by their labels or by their figures. */
final class Subtotals {
  private static final String TOTALS = "totals";

  private static final List<Column> MEASURES = List.of(AGE, HEIGHT, TREES);

  /** A mean is taken to be rounded by no more than this share of it. */
  private static final double ROUNDING = 0.02;

  private Subtotals() {}

  /** Returns whether a row is labelled as a total or a mean. If so, the row is noted. */
  static boolean passOver(Table.Values values, TotalRows totals) {
    if (totals.passOver(StandId.tidy(values.cell(ID).text()), values.row())) {
      return true;
    }
    // The label may stand in the column of the forest, or in that of the species.
    return Stream.concat(
            values.cells().stream().filter(cell -> !cell.text().isEmpty()).limit(1),
            Stream.of(values.cell(SPECIES)))
        .anyMatch(cell -> totals.passOverIfSum(cell.text(), values.row()));
  }

  /**
   * Returns the rows that are stands. A row with no such label is in doubt if its area is the sum
   * of the stands above it, and its measurements are their means.
   *
   * @param labelled the numbers of the rows that are labelled as totals, each of which ends a group
   */
  static List<RowFigures> without(
      List<RowFigures> rows, Set<Integer> labelled, Questions questions) {
    List<RowFigures> doubtful = new ArrayList<>();
    Group all = new Group();
    Group group = new Group();
    int lastRow = 0;
    for (RowFigures row : rows) {
      if (IntStream.range(lastRow, row.row()).anyMatch(labelled::contains)) {
        group = new Group();
      }
      lastRow = row.row();
      if (group.isSummedUpBy(row) || all.isSummedUpBy(row)) {
        doubtful.add(row);
        group = new Group();
      } else {
        group.add(row);
        all.add(row);
      }
    }
    if (doubtful.isEmpty()) {
      return rows;
    }
    Question question =
        Question.of(
                "total-rows",
                Message.of("ask-total-rows", "rows", RowNotes.numbers(doubtful)),
                new Question.Choice(TOTALS, Message.of("choice-totals")),
                new Question.Choice("stands", Message.of("choice-stands")))
            .assuming(TOTALS);
    Set<RowFigures> totals =
        questions.ask(question).orElseThrow().equals(TOTALS) ? new HashSet<>(doubtful) : Set.of();
    return rows.stream().filter(row -> !totals.contains(row)).toList();
  }

  /** The running sums of some stands. */
  private static final class Group {
    private final double[] sums = new double[MEASURES.size()];
    private final double[] sumsByArea = new double[MEASURES.size()];
    private @Nullable RowFigures first;
    private boolean varied;
    private int measured;
    private double measuredArea;
    private double area;

    void add(RowFigures row) {
      if (!row.has(AREA)) {
        return;
      }
      area += row.figure(AREA);
      if (MEASURES.stream().allMatch(row::has)) {
        measured++;
        measuredArea += row.figure(AREA);
        first = Objects.requireNonNullElse(first, row);
        varied |=
            Math.abs(row.figure(HEIGHT) - first.figure(HEIGHT))
                > 4 * ROUNDING * first.figure(HEIGHT);
        for (int i = 0; i < sums.length; i++) {
          sums[i] += row.figure(MEASURES.get(i));
          sumsByArea[i] += row.figure(MEASURES.get(i)) * row.figure(AREA);
        }
      }
    }

    /** Stands that are alike prove nothing, since each of them is near the mean of the others. */
    boolean isSummedUpBy(RowFigures row) {
      return varied
          && Math.abs(row.figure(AREA) - area) <= ROUNDING / 4 * area
          && (hasMeans(row, sums, measured) || hasMeans(row, sumsByArea, measuredArea));
    }

    private static boolean hasMeans(RowFigures row, double[] sums, double weight) {
      return IntStream.range(0, sums.length)
          .allMatch(i -> Math.abs(row.figure(MEASURES.get(i)) * weight / sums[i] - 1) <= ROUNDING);
    }
  }
}
