package org.quenda.results.pages.maps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.quenda.maps.MapFrame;
import org.quenda.maps.Shape;

/**
 * Some stands marked among their neighbours, in the units of an SVG picture.
 *
 * @param plots the neighbours, and then the marked stands
 * @param coordinates the latitude and longitude of a point inside the marked stand; null if several
 *     are marked
 * @param withoutShape the stands that would be marked if they had a shape
 */
public record Sketch(
    List<Plot> plots,
    MapFrame.ScaleBar scale,
    @Nullable String coordinates,
    boolean omitsNeighbors,
    List<String> withoutShape) {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 260;
  private static final int LEAST_METRES = 300;

  /** The ground that is shown on each side of one stand, as a share of its size. */
  private static final double SURROUNDINGS = 0.4;

  /**
   * One stand in the picture.
   *
   * @param path the SVG path of its rings
   * @param label null if there is no room for its name
   */
  public record Plot(String id, boolean marked, String path, @Nullable SketchLabel label) {}

  static MapFrame frameAround(Collection<Shape> marked) {
    Envelope bounds = MapFrame.boundsOf(marked);
    double share = SURROUNDINGS / marked.size();
    bounds.expandBy(bounds.getWidth() * share, bounds.getHeight() * share);
    return new MapFrame(bounds, WIDTH, HEIGHT, LEAST_METRES);
  }

  /** Takes the shapes in the frame as null if they are too many to draw. */
  static Sketch of(
      MapFrame frame,
      Map<String, Shape> marked,
      @Nullable Map<String, Shape> inFrame,
      List<String> withoutShape) {
    List<Plot> plots = new ArrayList<>();
    List<SketchLabel> labels = new ArrayList<>();
    marked.forEach(
        (id, shape) ->
            plots.add(
                new Plot(
                    id,
                    true,
                    path(frame, shape),
                    place(SketchLabel.of(id, frame.labelRoom(shape), WIDTH), labels))));
    // No neighbour's name may cover the north arrow or the scale bar.
    labels.add(SketchLabel.blank(WIDTH - 16, 24, 14, 3));
    labels.add(
        SketchLabel.blank(
            10 + frame.scaleBar().length() / 2, HEIGHT - 16, frame.scaleBar().length(), 2));
    Geometry ground = new GeometryFactory().toGeometry(frame.ground());
    if (inFrame != null) {
      inFrame.forEach(
          (id, shape) -> {
            Geometry seen =
                OverlayNGRobust.overlay(shape.geometry(), ground, OverlayNG.INTERSECTION);
            if (!marked.containsKey(id) && seen.getArea() > 0) {
              MapFrame.LabelRoom room = frame.labelRoom(Shape.of(seen));
              SketchLabel label = SketchLabel.of(id, room, WIDTH);
              plots.add(
                  0,
                  new Plot(
                      id,
                      false,
                      path(frame, shape),
                      label.fitsIn(room) ? place(label, labels) : null));
            }
          });
    }
    String coordinates =
        marked.size() == 1 && withoutShape.isEmpty()
            ? coordinatesIn(marked.values().iterator().next())
            : null;
    return new Sketch(plots, frame.scaleBar(), coordinates, inFrame == null, withoutShape);
  }

  public int width() {
    return WIDTH;
  }

  public int height() {
    return HEIGHT;
  }

  public String scaleLength() {
    return tenths(scale.length());
  }

  /** Adds a name to those in the picture, and returns it, unless it would cover one of them. */
  private static @Nullable SketchLabel place(SketchLabel label, List<SketchLabel> placed) {
    if (placed.stream().anyMatch(label::overlaps)) {
      return null;
    }
    placed.add(label);
    return label;
  }

  private static String path(MapFrame frame, Shape shape) {
    StringBuilder path = new StringBuilder();
    for (Coordinate[] ring : frame.rings(shape)) {
      for (int i = 0; i < ring.length - 1; i++) {
        path.append(i == 0 ? 'M' : 'L')
            .append(tenths(ring[i].x))
            .append(' ')
            .append(tenths(ring[i].y));
      }
      path.append('Z');
    }
    return path.toString();
  }

  /** Writes them with decimal points in every language, since that is what a phone's map reads. */
  private static String coordinatesIn(Shape shape) {
    Point inside = shape.geometry().getInteriorPoint();
    return String.format(Locale.ROOT, "%.5f, %.5f", inside.getY(), inside.getX());
  }

  private static String tenths(double units) {
    return Double.toString(Math.round(units * 10) / 10.0);
  }
}
