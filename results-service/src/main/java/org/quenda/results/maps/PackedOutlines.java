package org.quenda.results.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.quenda.maps.Shape;

/**
 * Stands' outlines in about two bytes a vertex, as map-outlines.js reads them.
 *
 * <p>Each stand is the length of its id, the id in UTF-8, the number of its rings, and for each
 * ring the number of its vertices and then the vertices. A vertex is its step east and south from
 * the one before it, in pixels of Web Mercator at zoom 18, which are at most 0.6 m. Every number is
 * a zigzag varint, as in Protocol Buffers.
 */
final class PackedOutlines {
  private static final double PIXELS_ROUND_THE_WORLD = 256 << 18;

  /** Web Mercator ends here. */
  private static final double FURTHEST_LATITUDE = 85.05;

  private static final int LONGEST_NUMBER = 5;

  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private int x;
  private int y;

  void add(String id, Shape shape) {
    MultiPolygon polygons = shape.geometry();
    List<LinearRing> rings = new ArrayList<>();
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      Polygon polygon = (Polygon) polygons.getGeometryN(i);
      rings.add(polygon.getExteriorRing());
      IntStream.range(0, polygon.getNumInteriorRing())
          .forEach(hole -> rings.add(polygon.getInteriorRingN(hole)));
    }
    rings.removeIf(LinearRing::isEmpty);
    byte[] name = id.getBytes(UTF_8);
    ByteBuffer stand =
        ByteBuffer.allocate(
            name.length + LONGEST_NUMBER * (2 + rings.size() + 2 * polygons.getNumPoints()));
    put(stand, name.length);
    stand.put(name);
    put(stand, rings.size());
    rings.forEach(ring -> put(stand, ring.getCoordinates()));
    packed.write(stand.array(), 0, stand.position());
  }

  byte[] bytes() {
    return packed.toByteArray();
  }

  /** Leaves out a ring's last vertex, which repeats its first. */
  private void put(ByteBuffer to, Coordinate[] ring) {
    put(to, ring.length - 1);
    for (int i = 0; i < ring.length - 1; i++) {
      double sin =
          Math.sin(
              Math.toRadians(Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, ring[i].y))));
      int east = pixel(ring[i].x / 360);
      int south = pixel(-Math.log((1 + sin) / (1 - sin)) / (4 * Math.PI));
      put(to, east - x);
      put(to, south - y);
      x = east;
      y = south;
    }
  }

  private static int pixel(double worldsFromCentre) {
    return (int) Math.round((0.5 + worldsFromCentre) * PIXELS_ROUND_THE_WORLD);
  }

  private static void put(ByteBuffer to, int number) {
    int rest = (number << 1) ^ (number >> 31);
    for (; rest >= 0x80; rest >>>= 7) {
      to.put((byte) (rest | 0x80));
    }
    to.put((byte) rest);
  }
}
