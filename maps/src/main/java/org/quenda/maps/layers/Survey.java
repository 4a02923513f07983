package org.quenda.maps.layers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * What one whole reading of a table found.
 *
 * @param samples a vertex from each of some polygons, spread evenly through the table. It is empty
 *     if the table has no polygon
 */
record Survey(
    List<String> columns, List<Coordinate> samples, Set<Outline.Other> others, int features) {
  private static final int MOST_SAMPLES = 200;

  /** Reads a table, and refuses it if it is damaged or past a limit. */
  static Survey of(Source source, Limits limits) {
    return Refusals.guarded(source.format(), () -> read(source, limits));
  }

  private static Survey read(Source source, Limits limits) throws IOException {
    Set<String> columns = new LinkedHashSet<>();
    List<Coordinate> firsts = new ArrayList<>();
    Set<Outline.Other> others = EnumSet.noneOf(Outline.Other.class);
    int features = 0;
    try (Source.Cursor cursor = source.read(columns, true)) {
      for (RawFeature feature = cursor.next(); feature != null; feature = cursor.next()) {
        features++;
        limits.count(feature, columns.size());
        others.addAll(feature.outline().others());
        feature.outline().rings().stream().limit(1).forEach(ring -> firsts.add(ring.point(0)));
      }
    }
    others.addAll(source.passedOver());
    int count = Math.min(MOST_SAMPLES, firsts.size());
    List<Coordinate> samples =
        IntStream.range(0, count).mapToObj(i -> firsts.get(i * firsts.size() / count)).toList();
    return new Survey(List.copyOf(columns), samples, others, features);
  }
}
