package org.quenda.documents;

import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.quenda.maps.Shape;

/** Shapes near Lugo for the stands of {@link MadeUpPlans}. */
final class MadeUpShapes {
  private static final double SIDE = 0.002;

  private MadeUpShapes() {}

  /** Stands R0, R1 and so on, in rows that make a square. */
  static Map<String, Shape> grid(int stands) {
    int across = (int) Math.ceil(Math.sqrt(stands));
    Map<String, Shape> shapes = new HashMap<>();
    for (int i = 0; i < stands; i++) {
      shapes.put("R" + i, square(-7.5 + i % across * SIDE, 43 + Math.floorDiv(i, across) * SIDE));
    }
    return shapes;
  }

  /** A stand of about 160 m by 220 m, given its south-western corner. */
  static Shape square(double west, double south) {
    return Shape.of(
        new GeometryFactory()
            .createPolygon(
                new Coordinate[] {
                  new Coordinate(west, south),
                  new Coordinate(west + SIDE, south),
                  new Coordinate(west + SIDE, south + SIDE),
                  new Coordinate(west, south + SIDE),
                  new Coordinate(west, south)
                }));
  }
}
