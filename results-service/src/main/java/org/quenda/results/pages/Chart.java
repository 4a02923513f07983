package org.quenda.results.pages;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quenda.events.JsonBinding;
import org.quenda.simulator.Grade;

/** A chart for {@code charts.js} to draw. A template shows it with the tag {@code chart}. */
public final class Chart {
  /** How a series is drawn. Published or assumed values are drawn dashed. */
  public enum Style {
    LINE,
    THIN,
    DASHED,
    THIN_DASHED,
    BARS,
    DOTS,
    CLOUD
  }

  /** What the horizontal axis holds. Dates are in epoch milliseconds. */
  public enum Axis {
    NUMBER,
    YEAR,
    DATE,
    /** The middles of 5 cm diameter classes, whose bars stand side by side. */
    CLASSES,
    /** The positions 0, 1, 2 and so on, each with a name. Their bars stand side by side. */
    NAMED
  }

  /** A point of a series, in the units of the axes. */
  public record Point(double x, double y) {}

  /** Each of the points is a pair of x and y. */
  record Series(String name, Style style, int colour, List<List<Double>> points) {}

  record Mark(double x, String label) {}

  /** The chart as the script reads it. */
  record Drawing(
      String title,
      Axis axis,
      String x,
      String y,
      List<Series> series,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Mark> marks,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> names,
      boolean zoomed) {}

  /** The position of near-black in the palette. */
  public static final int INK = 5;

  private final String title;
  private final Axis axis;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private List<String> names = List.of();
  private boolean zoomed;
  private String note = "";

  public Chart(String title, Axis axis, String xLabel, String yLabel) {
    this.title = title;
    this.axis = axis;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Returns the colour that a grade of log has in every chart. */
  public static int colour(Grade grade) {
    return List.of(Grade.values()).indexOf(grade);
  }

  /**
   * Adds a series, unless it has no points. Series of one name share an entry in the legend.
   *
   * @param colour a position in the palette
   */
  public Chart add(String name, Style style, int colour, List<Point> points) {
    return add(name, style, colour, points, Point::x, Point::y);
  }

  /** Adds a series with one point for each item, unless there are no items. */
  public <T> Chart add(
      String name,
      Style style,
      int colour,
      List<T> items,
      ToDoubleFunction<T> x,
      ToDoubleFunction<T> y) {
    List<List<Double>> points =
        items.stream()
            .map(
                item ->
                    List.of(x.applyAsDouble(item), Math.rint(y.applyAsDouble(item) * 1e4) / 1e4))
            .toList();
    if (!points.isEmpty()) {
      series.add(new Series(name, style, colour, points));
    }
    return this;
  }

  /** Adds a labelled vertical line. */
  public Chart mark(double x, String label) {
    marks.add(new Mark(x, label));
    return this;
  }

  /** Names the positions of an axis that is {@link Axis#NAMED}. */
  public Chart naming(List<String> positions) {
    names = positions;
    return this;
  }

  /** Lets the vertical axis start where the values do, and not at 0. */
  public Chart zoomed() {
    zoomed = true;
    return this;
  }

  /** Sets the note that stands under the chart. */
  public Chart noting(String text) {
    note = text;
    return this;
  }

  public String title() {
    return title;
  }

  public String note() {
    return note;
  }

  public boolean isEmpty() {
    return series.isEmpty();
  }

  public String json() {
    return JsonBinding.write(
        new Drawing(title, axis, xLabel, yLabel, series, marks, names, zoomed));
  }
}
