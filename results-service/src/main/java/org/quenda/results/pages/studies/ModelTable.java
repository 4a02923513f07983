package org.quenda.results.pages.studies;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quenda.results.pages.Words;
import org.quenda.results.studies.Study;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.ManagementModel;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.simulator.management.Term;
import org.quenda.studies.figures.Point;
import org.quenda.studies.figures.Trace;

/**
 * A refitted model beside the published one, a row for each term.
 *
 * @param published null if the paper's models are for another species
 */
public record ModelTable(
    ManagementModel refitted, @Nullable ManagementModel published, List<Row> rows) {
  private static final int TRACE_WIDTH = 120;
  private static final int TRACE_HEIGHT = 24;

  /**
   * One term of the model.
   *
   * @param trace how the coefficient moved as runs arrived, as the points of an SVG polyline
   */
  public record Row(
      String term, @Nullable Double published, ManagementModel.Estimate estimate, String trace) {}

  /** Returns a table for each of a study's four models. */
  static List<ModelTable> of(Study study, ManagementModels models, Trace earlier, Words words) {
    Trace trace = earlier.with(study.done(), models);
    List<ModelTable> tables = new ArrayList<>();
    for (Equation equation : Equation.values()) {
      ManagementModel published =
          models.publishedPeer().map(peer -> peer.get(equation)).orElse(null);
      List<Row> rows = new ArrayList<>();
      for (int i = 0; i < equation.terms().size(); i++) {
        Term term = equation.terms().get(i);
        rows.add(
            new Row(
                term == Term.CONSTANT ? words.say("modelConstant") : term.label().replace('*', '·'),
                published == null ? null : published.terms().get(i).coefficient(),
                models.get(equation).terms().get(i),
                polyline(trace.coefficient(equation, i), study.total())));
      }
      tables.add(new ModelTable(models.get(equation), published, rows));
    }
    return tables;
  }

  private static String polyline(List<Point> points, int totalRuns) {
    DoubleSummaryStatistics values = points.stream().mapToDouble(Point::y).summaryStatistics();
    double span = values.getMax() - values.getMin();
    // A polyline of one point is not drawn, but one of two equal points shows as a dot.
    List<Point> drawn = points.size() == 1 ? List.of(points.get(0), points.get(0)) : points;
    return drawn.stream()
        .map(
            point ->
                String.format(
                    Locale.ROOT,
                    "%.1f,%.1f",
                    TRACE_WIDTH * point.x() / totalRuns,
                    span > 0
                        ? TRACE_HEIGHT * (values.getMax() - point.y()) / span
                        : TRACE_HEIGHT / 2.0))
        .collect(Collectors.joining(" "));
  }
}
