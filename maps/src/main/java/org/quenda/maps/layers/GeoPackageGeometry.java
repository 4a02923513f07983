package org.quenda.maps.layers;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads a GeoPackage's geometry: a short header, and then well-known binary. JTS's reader knows no
 * curves, and builds a geometry whole before its size can be checked.
 */
final class GeoPackageGeometry {
  private static final int HEADER = 8;

  /** The bytes of the header's bounding box, by the code in its flags. */
  private static final List<Integer> BOX_LENGTHS = List.of(0, 32, 48, 48, 64);

  private static final int POINT = 1;
  private static final int LINE_STRING = 2;
  private static final int POLYGON = 3;
  private static final int CIRCULAR_STRING = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int TRIANGLE = 17;
  private static final Set<Integer> COLLECTIONS = Set.of(4, 5, 6, 7, 11, 12, 15, 16);

  private final ByteBuffer bytes;
  private final Outline outline = new Outline();

  /** How many numbers follow each x and y: a height, a measure, both or neither. */
  private int extraNumbers;

  private GeoPackageGeometry(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  static Outline read(byte[] blob) {
    GeoPackageGeometry reader = new GeoPackageGeometry(ByteBuffer.wrap(blob));
    try {
      require(blob.length > HEADER && blob[0] == 'G' && blob[1] == 'P');
      int box = blob[3] >> 1 & 7;
      require(box < BOX_LENGTHS.size());
      reader.skip(HEADER + BOX_LENGTHS.get(box));
      reader.geometry(0);
    } catch (BufferUnderflowException e) {
      reader.outline.note(Outline.Other.DAMAGE);
    }
    return reader.outline;
  }

  private void geometry(int depth) {
    Limits.checkDepth(depth);
    int type = type();
    switch (type) {
      case POINT -> {
        if (!Double.isNaN(point().x)) { // An empty point has no numbers.
          outline.note(Outline.Other.POINTS);
        }
      }
      case LINE_STRING, CIRCULAR_STRING -> {
        int points = count();
        skip((long) points * (2 + extraNumbers) * Double.BYTES);
        if (points > 0) {
          outline.note(Outline.Other.LINES);
        }
      }
      case POLYGON, TRIANGLE, CURVE_POLYGON -> {
        for (int ring = 0, rings = count(); ring < rings; ring++) {
          outline.startRing(ring == 0 ? Outline.Role.SHELL : Outline.Role.HOLE);
          curve(type == CURVE_POLYGON ? type() : LINE_STRING);
        }
      }
      default -> {
        require(type == COMPOUND_CURVE || COLLECTIONS.contains(type));
        for (int parts = count(); parts > 0; parts--) {
          geometry(depth + 1);
        }
      }
    }
  }

  private void curve(int type) {
    int count = count();
    if (type == COMPOUND_CURVE) {
      for (int i = 0; i < count; i++) {
        int part = type();
        require(part != COMPOUND_CURVE);
        curve(part);
      }
    } else if (type == CIRCULAR_STRING && count > 0) {
      require(count % 2 == 1);
      Coordinate start = point();
      outline.add(start.x, start.y);
      for (int i = 1; i < count; i += 2) {
        Coordinate middle = point();
        Coordinate end = point();
        Arcs.add(start, middle, end, outline);
        start = end;
      }
    } else {
      require(type == LINE_STRING || count == 0);
      for (int i = 0; i < count; i++) {
        Coordinate point = point();
        outline.add(point.x, point.y);
      }
    }
  }

  /** Reads a byte order and a type, whose dimensions are in its thousands or in its top bits. */
  private int type() {
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int stated = bytes.getInt();
    int code = stated & 0x3fffffff;
    require(code < 4000);
    extraNumbers = Integer.bitCount(code / 1000) + Integer.bitCount(stated >>> 30);
    return code % 1000;
  }

  private int count() {
    int count = bytes.getInt();
    require(count >= 0 && count <= bytes.remaining() / Integer.BYTES);
    return count;
  }

  private Coordinate point() {
    Coordinate point = new Coordinate(bytes.getDouble(), bytes.getDouble());
    skip((long) extraNumbers * Double.BYTES);
    return point;
  }

  private void skip(long length) {
    require(length <= bytes.remaining());
    bytes.position(bytes.position() + (int) length);
  }

  /** Ends the reading in the same way as bytes that run out. */
  private static void require(boolean condition) {
    if (!condition) {
      throw new BufferUnderflowException();
    }
  }
}
