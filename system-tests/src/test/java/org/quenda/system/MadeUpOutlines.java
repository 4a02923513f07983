package org.quenda.system;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Made-up stands near Lugo as GeoJSON: a bent grid of cells of about 2.5 ha, with the ids s1, s2
 * and so on. Neighbours share a winding border, and each outline has 32 to 100 vertices.
 */
final class MadeUpOutlines {
  private static final double DEGREES_EAST = 0.002;
  private static final double DEGREES_NORTH = 0.0014;

  private MadeUpOutlines() {}

  static String geoJson(int stands) {
    int columns = (int) Math.ceil(Math.sqrt(1.4 * stands));
    return IntStream.range(0, stands)
        .mapToObj(
            i ->
                "{\"type\":\"Feature\",\"properties\":{\"id\":\"s%d\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[%s]}}"
                    .formatted(i + 1, ring(i % columns, i / columns)))
        .collect(Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
  }

  private static List<String> ring(int column, int row) {
    List<String> ring = new ArrayList<>();
    append(ring, border(column, row, 1, 0), false);
    append(ring, border(column + 1, row, 0, 1), false);
    append(ring, border(column, row + 1, 1, 0), true);
    append(ring, border(column, row, 0, 1), true);
    ring.add(ring.get(0));
    return ring;
  }

  private static void append(List<String> ring, List<String> border, boolean backwards) {
    for (int i = 0; i < border.size() - 1; i++) {
      ring.add(border.get(backwards ? border.size() - 1 - i : i));
    }
  }

  /**
   * Returns the points from a corner of the grid to the next one east or north, which are the same
   * for both neighbours.
   */
  private static List<String> border(int column, int row, int east, int north) {
    SplittableRandom random = new SplittableRandom(2L * (100_003L * column + row) + east);
    int steps = random.nextInt(8, 26);
    double bend = random.nextDouble(-0.15, 0.15);
    List<String> points = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double along = (double) step / steps;
      double aside = 4 * along * (1 - along) * (bend + random.nextDouble(-0.03, 0.03));
      points.add(point(column + east * along + north * aside, row + north * along + east * aside));
    }
    return points;
  }

  private static String point(double x, double y) {
    double longitude = -7.7 + DEGREES_EAST * (x + 0.4 * Math.sin(0.9 * y));
    double latitude = 42.9 + DEGREES_NORTH * (y + 0.4 * Math.sin(0.7 * x));
    return "[" + Math.round(longitude * 1e6) / 1e6 + "," + Math.round(latitude * 1e6) / 1e6 + "]";
  }
}
