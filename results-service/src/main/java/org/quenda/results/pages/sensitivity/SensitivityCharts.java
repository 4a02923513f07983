package org.quenda.results.pages.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Scenario.Factor;
import org.quenda.planning.sensitivity.Outcome;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Point;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.sensitivity.SensitivityView.Row;
import org.quenda.results.pages.sensitivity.SensitivityView.Swing;

/** Draws an analysis. Blue and orange are the pair that colour-blind readers tell apart best. */
record SensitivityCharts(SensitivityView view) {
  private static final int BLUE = 0;
  private static final int ORANGE = 1;
  private static final int GREEN = 2;

  Chart swings() {
    List<Swing> swings = view.swings();
    return new Chart(say("swings"), Chart.Axis.NAMED, say("assumption"), say("changeEuros"))
        .naming(swings.stream().map(Swing::shortName).toList())
        .add(say("down"), Style.BARS, ORANGE, points(swings, Swing::down))
        .add(say("up"), Style.BARS, BLUE, points(swings, Swing::up));
  }

  Chart values(Factor factor, List<Row> rows) {
    List<Point> values = points(rows, Row::value);
    // The present fire risk need not lie in line with those that were tried.
    List<Point> joined =
        factor == Factor.FIRE
            ? points(rows, row -> row.effect() == null ? null : row.value())
            : values;
    return chart("valueChart", factor, rows, "€")
        .zoomed()
        .add(say("value"), Style.LINE, BLUE, joined)
        .add(say("value"), Style.DOTS, BLUE, values)
        .add(say("range"), Style.DASHED, Chart.INK, points(rows, row -> view.range().high()))
        .add(say("range"), Style.DASHED, Chart.INK, points(rows, row -> view.range().low()));
  }

  Chart actions(Factor factor, List<Row> rows) {
    if (!view.ofStand()) {
      return chart("changesChart", factor, rows, say("stands"))
          .add(say("changing"), Style.BARS, BLUE, points(rows, row -> (double) row.changing()))
          .add(
              say("changingSoon"),
              Style.BARS,
              ORANGE,
              points(rows, row -> (double) row.changingSoon()));
    }
    Chart chart = chart("actionChart", factor, rows, say("yearsFromNow"));
    addYears(chart, rows, NextAction.Kind.FELL, ORANGE);
    addYears(chart, rows, NextAction.Kind.THIN, BLUE);
    addYears(chart, rows, NextAction.Kind.PLANT, GREEN);
    return chart;
  }

  private void addYears(Chart chart, List<Row> rows, NextAction.Kind kind, int colour) {
    chart.add(
        view.words().say("show_" + Fields.nameOf(kind)),
        Style.DOTS,
        colour,
        points(
            rows,
            row -> {
              Outcome next = row.next();
              return next == null || next.action() != kind || next.year() == null
                  ? null
                  : (double) (next.year() - view.found().year());
            }));
  }

  private Chart chart(String title, Factor factor, List<Row> rows, String unit) {
    return new Chart(
            view.words().say("sensitivity_" + title, say("short_" + Fields.nameOf(factor))),
            Chart.Axis.NAMED,
            say("factor_" + Fields.nameOf(factor)),
            unit)
        .naming(rows.stream().map(Row::label).toList());
  }

  private String say(String key) {
    return view.words().say("sensitivity_" + key);
  }

  /** Gives a point at the position of each item that has a figure. */
  private static <T> List<Point> points(List<T> items, Function<T, @Nullable Double> figure) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Double y = figure.apply(items.get(i));
      if (y != null) {
        points.add(new Point(i, y));
      }
    }
    return points;
  }
}
