package org.quenda.maps.layers;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;

/** Moves points from a coordinate system to degrees of WGS 84. It serves one thread. */
final class Placing {
  private static final Envelope EARTH = new Envelope(-180, 180, -90, 90);

  /** Even a whole country in one zone lies nearer than this to its meridian, in metres. */
  private static final double WIDEST_ZONE = 2_000_000;

  private final CoordinateReferenceSystem system;
  private final CoordinateTransform forth;
  private final CoordinateTransform back;
  private final boolean unchanged;

  Placing(CoordinateReferenceSystem system) {
    this.system = system;
    CoordinateReferenceSystem wgs84 =
        new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
    forth = new BasicCoordinateTransform(system, wgs84);
    back = new BasicCoordinateTransform(wgs84, system);
    unchanged =
        system.isGeographic() && Arrays.asList(system.getParameters()).contains("+datum=WGS84");
  }

  /** Returns a point that is not on the Earth if this one cannot be moved. */
  Coordinate toDegrees(Coordinate point) {
    return unchanged ? point : move(forth, point);
  }

  static boolean isOnEarth(Coordinate degrees) {
    return EARTH.contains(degrees);
  }

  /** Whether a point can be in the system: it must come back to its place from degrees. */
  boolean fits(Coordinate point) {
    if (system.isGeographic()) {
      return isOnEarth(point);
    }
    var projection = system.getProjection();
    double fromMeridian = point.x / projection.getFromMetres() - projection.getFalseEasting();
    if (projection instanceof ExtendedTransverseMercatorProjection
        && Math.abs(fromMeridian) > WIDEST_ZONE) {
      return false;
    }
    Coordinate degrees = toDegrees(point);
    return isOnEarth(degrees) && move(back, degrees).distance(point) < 1;
  }

  private static Coordinate move(CoordinateTransform transform, Coordinate point) {
    try {
      ProjCoordinate to =
          transform.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
      return new Coordinate(to.x, to.y);
    } catch (Proj4jException | IllegalStateException e) {
      return new Coordinate(Double.NaN, Double.NaN);
    }
  }
}
