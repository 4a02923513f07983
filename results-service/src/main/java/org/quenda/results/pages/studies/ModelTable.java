package org.quenda.results.pages.studies;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.results.figures.Point;
import org.quenda.results.studies.Studies;
import org.quenda.results.studies.Study;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.ManagementModel;
import org.quenda.simulator.management.ManagementModels;

/** A refitted model beside the published one, with the way that each coefficient has come. */
public record ModelTable(
    ManagementModel refitted, @Nullable ManagementModel published, List<Row> rows) {
  private static final int WIDTH = 120;
  private static final int HEIGHT = 24;

  /** The trace is the points of an SVG line. */
  public record Row(
      String term, @Nullable Double published, ManagementModel.Estimate estimate, String trace) {}

  static List<ModelTable> of(Studies studies, Study study) {
    ManagementModels now = studies.models(study.name());
    SortedMap<Integer, ManagementModels> trace = studies.trace(study.name());
    trace.put(study.done(), now);
    return Arrays.stream(Equation.values())
        .map(
            equation -> {
              ManagementModel published =
                  now.publishedPeer().map(peer -> peer.get(equation)).orElse(null);
              return new ModelTable(
                  now.get(equation),
                  published,
                  IntStream.range(0, equation.terms().size())
                      .mapToObj(
                          i ->
                              new Row(
                                  equation.terms().get(i).label().replace('*', '·'),
                                  published == null ? null : published.terms().get(i).coefficient(),
                                  now.get(equation).terms().get(i),
                                  line(
                                      trace,
                                      study.total(),
                                      models -> models.get(equation).terms().get(i).coefficient())))
                      .toList());
            })
        .toList();
  }

  private static String line(
      SortedMap<Integer, ManagementModels> trace,
      int total,
      Function<ManagementModels, @Nullable Double> coefficient) {
    List<Point> points =
        trace.entrySet().stream()
            .flatMap(
                fit ->
                    Stream.ofNullable(coefficient.apply(fit.getValue()))
                        .map(value -> new Point(fit.getKey(), value)))
            .toList();
    DoubleSummaryStatistics values = points.stream().mapToDouble(Point::y).summaryStatistics();
    double span = values.getMax() - values.getMin();
    return points.stream()
        .map(
            point ->
                String.format(
                    Locale.ROOT,
                    "%.1f,%.1f",
                    WIDTH * point.x() / total,
                    span > 0 ? HEIGHT * (values.getMax() - point.y()) / span : HEIGHT / 2.0))
        .flatMap(point -> Stream.of(point, point).limit(points.size() == 1 ? 2 : 1))
        .collect(Collectors.joining(" "));
  }
}
