package org.quenda.maps.layers;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes a shapefile in UTM zone 29, whose records have a name, a number and a date. */
final class TrialShapefile {
  private final ByteBuffer shp = ByteBuffer.allocate(1 << 14);
  private final ByteBuffer shx = ByteBuffer.allocate(1 << 10);
  private final ByteBuffer dbf = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
  private final int type;
  private final Charset charset;
  private int count;

  TrialShapefile(int type, Charset charset) {
    this.type = type;
    this.charset = charset;
    for (ByteBuffer file : List.of(shp, shx)) {
      file.putInt(0, 9994).putInt(32, Integer.reverseBytes(type)).position(100);
    }
    dbf.put(0, (byte) 3).putShort(8, (short) 129).putShort(10, (short) 37).position(32);
    field("NAME", 'C', 20);
    field("G", 'N', 8);
    field("DAY", 'D', 8);
    dbf.put((byte) 0x0d);
  }

  TrialShapefile() {
    this(5, StandardCharsets.UTF_8);
  }

  /**
   * Returns a square's ring, with its corner so many metres east and north of a point near Lugo.
   */
  static double[] square(double corner, double side, boolean clockwise) {
    double x = 617_000 + corner;
    double y = 4_763_000 + corner;
    return clockwise
        ? new double[] {x, y, x, y + side, x + side, y + side, x + side, y, x, y}
        : new double[] {x, y, x + side, y, x + side, y + side, x, y + side, x, y};
  }

  /** Adds a record, which is deleted if its name is "deleted", and has a null shape if no ring. */
  TrialShapefile add(String name, double[]... rings) {
    int points = 5 * rings.length;
    int heights = type == 5 ? 0 : 16 + 8 * points;
    int length = rings.length == 0 ? 4 : 44 + 4 * rings.length + 16 * points + heights;
    ByteBuffer content = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    if (rings.length > 0) {
      content.putInt(type).position(36).putInt(rings.length).putInt(points);
      IntStream.range(0, rings.length).forEach(ring -> content.putInt(5 * ring));
      Arrays.stream(rings).flatMapToDouble(Arrays::stream).forEach(content::putDouble);
    }
    shx.putInt(shp.position() / 2).putInt(length / 2);
    shp.putInt(++count).putInt(length / 2).put(content.array());
    dbf.putInt(4, count).put((byte) (name.equals("deleted") ? '*' : ' '));
    dbf.put(Arrays.copyOf((name + " ".repeat(20)).getBytes(charset), 20));
    dbf.put(TrialFiles.utf8("   1.515" + "20240131"));
    return this;
  }

  /** Returns the four files, by their paths in a zip. */
  Map<String, byte[]> parts(String stem) {
    Map<String, byte[]> parts = new TreeMap<>();
    parts.put(stem + ".shp", written(shp));
    parts.put(stem + ".shx", written(shx));
    parts.put(stem + ".dbf", written(dbf));
    parts.put(stem + ".prj", TrialFiles.utf8(ProjectionTest.utm29()));
    return parts;
  }

  private static byte[] written(ByteBuffer file) {
    byte[] bytes = new byte[file.position()];
    file.get(0, bytes);
    return bytes;
  }

  private void field(String name, char kind, int length) {
    byte[] field = Arrays.copyOf(TrialFiles.utf8(name), 32);
    field[11] = (byte) kind;
    field[16] = (byte) length;
    dbf.put(field);
  }
}
