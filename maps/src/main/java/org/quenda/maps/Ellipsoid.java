package org.quenda.maps;

import org.locationtech.jts.geom.Coordinate;

/**
 * Lengths and areas on the ellipsoid of WGS 84 (Snyder 1987, Map Projections: A Working Manual).
 */
final class Ellipsoid {
  private static final double RADIUS = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double E_SQUARED = FLATTENING * (2 - FLATTENING);
  private static final double E = Math.sqrt(E_SQUARED);

  private Ellipsoid() {}

  /** Returns the metres in a degree of longitude at a latitude (Snyder's Eq. 4-21). */
  static double metresPerDegreeEast(double latitude) {
    double sin = Math.sin(Math.toRadians(latitude));
    return Math.toRadians(RADIUS)
        * Math.cos(Math.toRadians(latitude))
        / Math.sqrt(1 - E_SQUARED * sin * sin);
  }

  /** Returns the metres in a degree of latitude at a latitude (Snyder's Eq. 4-19). */
  static double metresPerDegreeNorth(double latitude) {
    double sin = Math.sin(Math.toRadians(latitude));
    return Math.toRadians(RADIUS) * (1 - E_SQUARED) / Math.pow(1 - E_SQUARED * sin * sin, 1.5);
  }

  /**
   * Moves a point from degrees to the cylindrical equal-area projection, in metres (Snyder's Eq.
   * 3-12).
   */
  static void toEqualArea(Coordinate point) {
    double sin = Math.sin(Math.toRadians(point.y));
    double q =
        (1 - E_SQUARED)
            * (sin / (1 - E_SQUARED * sin * sin)
                - Math.log((1 - E * sin) / (1 + E * sin)) / (2 * E));
    point.x = RADIUS * Math.toRadians(point.x);
    point.y = RADIUS * q / 2;
  }
}
