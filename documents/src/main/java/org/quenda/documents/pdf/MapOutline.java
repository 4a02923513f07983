package org.quenda.documents.pdf;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/** A stand's outer rings and holes, in points from the top left corner of its frame. */
final class MapOutline {
  private final List<Coordinate[]> rings;
  private final Envelope bounds = new Envelope();

  MapOutline(List<Coordinate[]> rings) {
    this.rings = rings;
    rings.forEach(ring -> bounds.expandToInclude(CoordinateArrays.envelope(ring)));
  }

  List<Coordinate[]> rings() {
    return rings;
  }

  Envelope bounds() {
    return bounds.copy();
  }

  /** Whether a box lies inside, judged at its corners, its centre and the middles of its sides. */
  boolean holds(Envelope box) {
    return IntStream.range(0, 9)
        .mapToObj(
            i ->
                new Coordinate(
                    box.getMinX() + box.getWidth() * (i % 3) / 2,
                    box.getMinY() + box.getHeight() * Math.floorDiv(i, 3) / 2))
        .allMatch(this::holds);
  }

  private boolean holds(Coordinate point) {
    return rings.stream()
                .filter(
                    ring -> RayCrossingCounter.locatePointInRing(point, ring) == Location.INTERIOR)
                .count()
            % 2
        == 1;
  }
}
