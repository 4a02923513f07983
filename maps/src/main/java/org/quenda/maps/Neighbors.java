package org.quenda.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Finds the stands that touch. Two shapes touch if they overlap, or come within {@link
 * #TOLERANCE_METRES} of each other anywhere, even at one corner only.
 */
public final class Neighbors {
  /** Outlines that were drawn apart leave slivers between them, and a track closes no opening. */
  public static final int TOLERANCE_METRES = 5;

  private Neighbors() {}

  /**
   * Returns the ids of the shapes that each shape touches, in order of id.
   *
   * @param checkpoint is called for each shape, and throws to cancel the work
   */
  public static Map<String, List<String>> among(Map<String, Shape> shapes, Runnable checkpoint) {
    // Each pair is tested once, with the more detailed outline as the one that is indexed.
    List<Outline> outlines =
        shapes.entrySet().stream()
            .map(
                entry ->
                    new Outline(entry.getKey(), entry.getValue(), entry.getValue().wkb().length))
            .sorted(Comparator.comparingInt(Outline::detail).reversed())
            .toList();
    STRtree index = new STRtree();
    for (int at = 0; at < outlines.size(); at++) {
      index.insert(outlines.get(at).shape().bounds(), at);
    }
    for (int at = 0; at < outlines.size(); at++) {
      checkpoint.run();
      linkToLater(at, outlines, index);
    }
    Map<String, List<String>> neighbors = new TreeMap<>();
    outlines.forEach(one -> neighbors.put(one.id(), one.touching().stream().sorted().toList()));
    return neighbors;
  }

  private record Outline(String id, Shape shape, int detail, List<String> touching) {
    Outline(String id, Shape shape, int detail) {
      this(id, shape, detail, new ArrayList<>());
    }
  }

  private static void linkToLater(int at, List<Outline> outlines, STRtree index) {
    Outline own = outlines.get(at);
    Envelope reach = own.shape().bounds();
    double east = Ellipsoid.metresPerDegreeEast(reach.centre().y);
    double north = Ellipsoid.metresPerDegreeNorth(reach.centre().y);
    reach.expandBy(TOLERANCE_METRES / east, TOLERANCE_METRES / north);
    AffineTransformation toMetres = AffineTransformation.scaleInstance(east, north);
    Geometry ground = toMetres.transform(own.shape().geometry());
    IndexedFacetDistance edges = new IndexedFacetDistance(ground);
    PointOnGeometryLocator inside = new IndexedPointInAreaLocator(ground);
    index.query(
        reach,
        found -> {
          if ((Integer) found > at) {
            Outline other = outlines.get((Integer) found);
            Geometry theirs = toMetres.transform(other.shape().geometry());
            if (edges.isWithinDistance(theirs, TOLERANCE_METRES)
                || hasPartIn(theirs, inside)
                || hasPartIn(ground, new SimplePointInAreaLocator(theirs))) {
              own.touching().add(other.id());
              other.touching().add(own.id());
            }
          }
        });
  }

  /** Where no edges meet, a polygon lies wholly inside another shape or wholly outside it. */
  private static boolean hasPartIn(Geometry polygons, PointOnGeometryLocator other) {
    return IntStream.range(0, polygons.getNumGeometries())
        .anyMatch(
            part -> other.locate(polygons.getGeometryN(part).getCoordinate()) != Location.EXTERIOR);
  }
}
