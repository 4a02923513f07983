package org.quenda.results.pages;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.results.figures.Point;
import org.quenda.simulator.Grade;

/** What {@code charts.js} draws. */
public final class Chart {
  /** How a series is drawn. Those that are published or supposed are dashed. */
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
    DATE
  }

  /** The palette's near-black. */
  public static final int INK = 5;

  private final String title;
  private final ObjectNode json = Json.object();
  private String note = "";

  public Chart(String title, Axis axis, String x, String y) {
    this.title = title;
    json.put("title", title)
        .put("axis", Fields.nameOf(axis))
        .put("x", x)
        .put("y", y)
        .putArray("series");
  }

  /** The same in every chart. */
  public static int colour(Grade grade) {
    return List.of(Grade.values()).indexOf(grade);
  }

  /** Series of one name share an entry in the legend. The colour is a place in the palette. */
  public Chart add(String name, Style style, int colour, List<Point> points) {
    if (!points.isEmpty()) {
      ArrayNode array =
          json.withArrayProperty("series")
              .addObject()
              .put("name", name)
              .put("style", Fields.nameOf(style))
              .put("colour", colour)
              .putArray("points");
      points.forEach(
          point -> array.addArray().add(point.x()).add(Math.rint(point.y() * 1e4) / 1e4));
    }
    return this;
  }

  /** A vertical line. */
  public Chart mark(double x, String label) {
    json.withArrayProperty("marks").addObject().put("x", x).put("label", label);
    return this;
  }

  /** Lets the vertical axis start where the values do, and not at 0. */
  public Chart zoomed() {
    json.put("zoomed", true);
    return this;
  }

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
    return json.path("series").isEmpty();
  }

  public String json() {
    return Json.text(json);
  }
}
