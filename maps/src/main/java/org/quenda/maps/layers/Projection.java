package org.quenda.maps.layers;

import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.*;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** A coordinate system. */
final class Projection {
  private static final CRSFactory FACTORY = new CRSFactory();
  private final CoordinateReferenceSystem system;

  private Projection(CoordinateReferenceSystem system) {
    this.system = system;
  }

  static Projection ofEpsg(int code) {
    try {
      return new Projection(FACTORY.createFromName("EPSG:" + code));
    } catch (Proj4jException e) {
      throw unknown("EPSG:" + code);
    }
  }

  static InvalidInputException unknown(String name) {
    return Refusals.of(Message.of("layer-unknown-projection", "projection", Refusals.quote(name)));
  }

  UnaryOperator<Coordinate> placing(List<Coordinate> samples) {
    CoordinateTransform transform = new BasicCoordinateTransform(system, ofEpsg(4326).system);
    return point -> {
      ProjCoordinate to =
          transform.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
      return new Coordinate(to.x, to.y);
    };
  }
}
