package org.quenda.results.pages.studies;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quenda.events.Fields;
import org.quenda.results.figures.Conditions;
import org.quenda.results.figures.Figure;
import org.quenda.results.figures.Point;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Axis;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.Words;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.Input;

/** A study's figures and residuals as charts. */
record StudyCharts(Words words) {
  /** One of the paper's figures. */
  public record Plate(int number, List<Chart> panels) {}

  List<Plate> plates(List<Figure> figures) {
    return figures.stream()
        .collect(
            Collectors.groupingBy(
                Figure::number, TreeMap::new, Collectors.mapping(this::chart, Collectors.toList())))
        .entrySet()
        .stream()
        .map(plate -> new Plate(plate.getKey(), plate.getValue()))
        .toList();
  }

  List<Chart> residuals(Map<Equation, List<Point>> residuals) {
    return residuals.entrySet().stream()
        .map(
            model ->
                new Chart(
                        words.say("model_" + model.getKey().id()),
                        Axis.NUMBER,
                        words.say("axis_fitted", words.say("response_" + model.getKey().id())),
                        words.say("axis_residual"))
                    .add(
                        words.say("axis_residual"),
                        Style.CLOUD,
                        0,
                        model.getValue(),
                        Point::x,
                        Point::y))
        .toList();
  }

  private Chart chart(Figure figure) {
    Input by = figure.by();
    String title =
        figure.thinning() != null
            ? words.say("thinningNumber", figure.thinning())
            : by == null
                ? words.say("panel_" + figure.number())
                : figure.number() == 1
                    ? words.say("by_" + by.id())
                    : words.say("against_" + figure.x());
    Chart chart =
        new Chart(
            words.say("figurePanel", figure.number(), title),
            Axis.NUMBER,
            words.label(figure.x()),
            words.label(figure.y()));
    List<Double> levels =
        figure.curves().stream()
            .map(Figure.Curve::level)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    for (Figure.Curve curve : figure.curves()) {
      Double level = curve.level();
      boolean published = curve.source() == Figure.Source.PUBLISHED;
      boolean after = curve.part() == Figure.Part.AFTER;
      String name =
          level == null
              ? words.say("source_" + Fields.nameOf(curve.source()))
              : by == null ? words.say("thinningNumber", level.intValue()) : level(by, level);
      chart.add(
          name,
          published
              ? (after ? Style.THIN_DASHED : Style.DASHED)
              : (after ? Style.THIN : Style.LINE),
          level != null
              ? levels.indexOf(level)
              : curve.source() == Figure.Source.RUN ? Chart.INK : published ? 1 : 0,
          curve.points(),
          Point::x,
          Point::y);
    }
    if (figure.number() == 1 || figure.number() == 8) {
      chart.noting(
          Conditions.INPUTS.stream()
              .filter(input -> input != by)
              .map(input -> level(input, figure.conditions().get(input)))
              .collect(Collectors.joining("; ")));
    }
    return figure.y().equals("basalArea") ? chart : chart.zoomed();
  }

  private String level(Input input, double value) {
    return words.say("level_" + input.id(), words.notation().typed(Math.rint(100 * value) / 100));
  }
}
