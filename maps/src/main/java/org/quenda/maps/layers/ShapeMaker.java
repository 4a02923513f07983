package org.quenda.maps.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.quenda.maps.Shape;
import org.quenda.simulator.message.Message;

/** Turns outlines into shapes. */
final class ShapeMaker {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private final UnaryOperator<Coordinate> toDegrees;

  ShapeMaker(UnaryOperator<Coordinate> toDegrees) {
    this.toDegrees = toDegrees;
  }

  Feature feature(int number, RawFeature raw) {
    List<List<LinearRing>> parts = new ArrayList<>();
    for (Outline.Ring ring : raw.outline().rings()) {
      CoordinateList points = new CoordinateList();
      IntStream.range(0, ring.size())
          .forEach(i -> points.add(toDegrees.apply(ring.point(i)), false));
      points.closeRing();
      if (points.size() > 3) {
        if (parts.isEmpty() || ring.role() != Outline.Role.HOLE) {
          parts.add(new ArrayList<>());
        }
        parts.get(parts.size() - 1).add(FACTORY.createLinearRing(points.toCoordinateArray()));
      }
    }
    Geometry all =
        GeometryFixer.fix(
            FACTORY.createMultiPolygon(
                parts.stream()
                    .map(
                        rings ->
                            FACTORY.createPolygon(
                                rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)))
                    .toArray(Polygon[]::new)));
    return all.isEmpty()
        ? new Feature(number, raw.attributes(), null, Message.of("feature-no-geometry"))
        : new Feature(number, raw.attributes(), Shape.of(all), null);
  }
}
