package org.quenda.results.pages.studies;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Axis;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.Words;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.Input;
import org.quenda.studies.figures.Conditions;
import org.quenda.studies.figures.Figure;
import org.quenda.studies.figures.Point;

/** A study's figures and residuals as charts. */
record StudyCharts(Words words) {
  /** Groups panels by the figure that they belong to. */
  List<FigureCharts> figures(List<Figure> panels) {
    return panels.stream()
        .collect(
            Collectors.groupingBy(
                Figure::number, TreeMap::new, Collectors.mapping(this::chart, Collectors.toList())))
        .entrySet()
        .stream()
        .map(figure -> new FigureCharts(figure.getKey(), figure.getValue()))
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
    Chart chart =
        new Chart(
            words.say("figurePanel", figure.number(), title(figure)),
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
      int colour = level == null ? colour(curve.source()) : levels.indexOf(level);
      chart.add(name(curve, by), style(curve), colour, curve.points(), Point::x, Point::y);
    }
    // These two figures show actual runs, whose conditions may differ from those asked for.
    if (figure.number() == 1 || figure.number() == 8) {
      chart.noting(
          Conditions.INPUTS.stream()
              .filter(input -> input != by)
              .map(input -> level(input, figure.conditions().get(input)))
              .collect(Collectors.joining("; ")));
    }
    return figure.y().equals("basalArea") ? chart : chart.zoomed();
  }

  private String title(Figure figure) {
    if (figure.thinning() != null) {
      return words.say("thinningNumber", figure.thinning());
    }
    if (figure.by() == null) {
      return words.say("panel_" + figure.number());
    }
    return words.say(figure.number() == 1 ? "by_" + figure.by().id() : "against_" + figure.x());
  }

  private String name(Figure.Curve curve, @Nullable Input by) {
    Double level = curve.level();
    if (level == null) {
      return words.say("source_" + Fields.nameOf(curve.source()));
    }
    return by == null ? words.say("thinningNumber", level.intValue()) : level(by, level);
  }

  private static Style style(Figure.Curve curve) {
    boolean published = curve.source() == Figure.Source.PUBLISHED;
    if (curve.part() == Figure.Part.AFTER) {
      return published ? Style.THIN_DASHED : Style.THIN;
    }
    return published ? Style.DASHED : Style.LINE;
  }

  private static int colour(Figure.Source source) {
    return switch (source) {
      case REFITTED -> 0;
      case PUBLISHED -> 1;
      case RUN -> Chart.INK;
    };
  }

  private String level(Input input, double value) {
    return words.say("level_" + input.id(), words.notation().typed(Math.rint(100 * value) / 100));
  }
}
