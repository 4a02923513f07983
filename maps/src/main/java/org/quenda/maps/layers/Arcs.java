package org.quenda.maps.layers;

import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/** Turns circular arcs into straight edges. */
final class Arcs {
  /** With a vertex at each such angle, a circle loses 0.02% of its area. */
  private static final double STEP = Math.toRadians(2);

  private Arcs() {}

  /** Adds the arc through three points, of which the outline already has the first. */
  static void add(Coordinate start, Coordinate middle, Coordinate end, Outline outline) {
    boolean wholeCircle = start.equals2D(end);
    if (!Double.isFinite(start.x + start.y + middle.x + middle.y + end.x + end.y)) {
      outline.note(Outline.Other.DAMAGE);
      return;
    }
    int turn = wholeCircle ? Orientation.COUNTERCLOCKWISE : Orientation.index(start, middle, end);
    if (turn != Orientation.COLLINEAR) {
      Coordinate centre =
          wholeCircle
              ? new Coordinate((start.x + middle.x) / 2, (start.y + middle.y) / 2)
              : Triangle.circumcentreDD(start, middle, end);
      double radius = centre.distance(start);
      double from = Angle.angle(centre, start);
      double sweep =
          wholeCircle
              ? 2 * Math.PI
              : Angle.normalizePositive(turn * (Angle.angle(centre, end) - from));
      int steps = (int) Math.ceil(sweep / STEP);
      for (int i = 1; i < steps; i++) {
        double angle = from + turn * sweep * i / steps;
        outline.add(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle));
      }
    }
    outline.add(end.x, end.y);
  }
}
