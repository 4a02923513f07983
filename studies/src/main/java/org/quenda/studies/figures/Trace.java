package org.quenda.studies.figures;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.ManagementModels;

/** A study's models at several points of its progress, which show how the fit settled. */
public record Trace(SortedMap<Integer, ManagementModels> modelsByRunsDone) {
  /** The number of points that a study's trace gets, evenly spaced over its runs. */
  private static final int POINTS = 24;

  /** Whether a study of {@code total} runs passes a point of its trace between these two counts. */
  public static boolean gainsPoint(int doneBefore, int doneAfter, int total) {
    return doneAfter * POINTS / total > doneBefore * POINTS / total;
  }

  /** Returns this trace with one more point. */
  public Trace with(int runsDone, ManagementModels models) {
    SortedMap<Integer, ManagementModels> longer = new TreeMap<>(modelsByRunsDone);
    longer.put(runsDone, models);
    return new Trace(longer);
  }

  /** Returns a term's coefficient against the number of runs done, wherever it was determined. */
  public List<Point> coefficient(Equation equation, int term) {
    return modelsByRunsDone.entrySet().stream()
        .flatMap(
            fit ->
                Stream.ofNullable(fit.getValue().get(equation).terms().get(term).coefficient())
                    .map(coefficient -> new Point(fit.getKey(), coefficient)))
        .toList();
  }
}
