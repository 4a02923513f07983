package org.quenda.maps;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * The ground that a stand covers: one or more polygons, with x as longitude and y as latitude in
 * degrees of WGS 84. It is held as well-known binary, a third of the memory that JTS's objects
 * take.
 */
public final class Shape {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final byte[] wkb;

  /**
   * Null until it is wanted, for a stored shape: a map of a whole estate reads each one only once.
   */
  private volatile @Nullable Envelope bounds;

  private Shape(byte[] wkb, @Nullable Envelope bounds) {
    this.wkb = wkb;
    this.bounds = bounds;
  }

  /** Makes a shape of the polygons in a valid geometry, which must hold at least one. */
  public static Shape of(Geometry degrees) {
    MultiPolygon polygons =
        FACTORY.createMultiPolygon(
            GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(degrees)));
    if (polygons.isEmpty()) {
      throw new IllegalArgumentException("A shape needs a polygon");
    }
    return new Shape(new WKBWriter().write(polygons), polygons.getEnvelopeInternal());
  }

  /** Returns the shape whose {@link #wkb} this is. */
  public static Shape fromWkb(byte[] wkb) {
    return new Shape(wkb.clone(), null);
  }

  /** Returns the shape as a two-dimensional multipolygon in well-known binary. */
  public byte[] wkb() {
    return wkb.clone();
  }

  /** Returns the polygons, made anew at each call. */
  public MultiPolygon geometry() {
    return parse(wkb);
  }

  public Envelope bounds() {
    Envelope known = bounds;
    if (known == null) {
      known = geometry().getEnvelopeInternal();
      bounds = known;
    }
    return known.copy();
  }

  /** Returns the area on the ellipsoid, so that no projection's distortion enters it. */
  public double hectares() {
    MultiPolygon projected = geometry();
    projected.apply((CoordinateFilter) Ellipsoid::toEqualArea);
    return projected.getArea() / 10_000;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && Arrays.equals(wkb, shape.wkb);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(wkb);
  }

  @Override
  public String toString() {
    return geometry().toText();
  }

  private static MultiPolygon parse(byte[] wkb) {
    try {
      return (MultiPolygon) new WKBReader(FACTORY).read(wkb);
    } catch (ParseException e) {
      throw new IllegalArgumentException("These bytes are not a shape", e);
    }
  }
}
