package org.quenda.maps.layers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.quenda.simulator.message.Message;

/** The closed rings of one outline, which it groups into polygons. */
final class Rings {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Its area is positive if it runs clockwise. */
  private record Ring(LinearRing line, Outline.Role role, double area) {}

  private final List<Ring> rings = new ArrayList<>();
  private boolean closedOne;
  private boolean droppedOne;

  Rings(Outline outline) {
    boolean shellDropped = false;
    for (Outline.Ring ring : outline.rings()) {
      CoordinateList points = new CoordinateList();
      for (int i = 0; i < ring.size(); i++) {
        points.add(ring.point(i), false);
      }
      int stated = points.size();
      points.closeRing();
      boolean isHole = ring.role() == Outline.Role.HOLE;
      boolean dropped = points.size() < 4 || (isHole && shellDropped);
      shellDropped = isHole ? shellDropped : dropped;
      droppedOne |= dropped;
      if (!dropped) {
        closedOne |= points.size() > stated;
        Coordinate[] closed = points.toCoordinateArray();
        rings.add(
            new Ring(FACTORY.createLinearRing(closed), ring.role(), Area.ofRingSigned(closed)));
      }
    }
  }

  boolean isEmpty() {
    return rings.isEmpty();
  }

  List<LinearRing> all() {
    return rings.stream().map(Ring::line).toList();
  }

  /** Returns two opposite corners of the box around the rings. */
  List<Coordinate> extremes() {
    Envelope box = new Envelope();
    rings.forEach(ring -> box.expandToInclude(ring.line().getEnvelopeInternal()));
    return List.of(
        new Coordinate(box.getMinX(), box.getMinY()), new Coordinate(box.getMaxX(), box.getMaxY()));
  }

  /** Says what was done to the rings, if anything was. */
  Optional<Message> remark() {
    if (closedOne) {
      return Optional.of(Message.of("feature-repaired-open"));
    }
    return droppedOne ? Optional.of(Message.of("feature-repaired-sliver")) : Optional.empty();
  }

  /** Returns the polygons, which may not be valid. */
  MultiPolygon polygons() {
    Collection<List<LinearRing>> groups =
        rings.get(0).role() == Outline.Role.UNSTATED ? groupedByPlace() : groupedAsStated();
    return FACTORY.createMultiPolygon(
        groups.stream()
            .map(
                group ->
                    FACTORY.createPolygon(
                        group.get(0), group.stream().skip(1).toArray(LinearRing[]::new)))
            .toArray(Polygon[]::new));
  }

  private List<List<LinearRing>> groupedAsStated() {
    List<List<LinearRing>> groups = new ArrayList<>();
    for (Ring ring : rings) {
      if (ring.role() == Outline.Role.SHELL || groups.isEmpty()) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(ring.line());
    }
    return groups;
  }

  /**
   * A shapefile's shells run clockwise and its holes the other way, in any order. Some programs
   * ignore that, so a ring directly inside a shell is a hole unless both run clockwise, and a ring
   * inside no shell is a shell.
   */
  private Collection<List<LinearRing>> groupedByPlace() {
    List<Ring> bySize =
        rings.stream().sorted(Comparator.comparingDouble(ring -> -Math.abs(ring.area()))).toList();
    Map<Integer, List<LinearRing>> shells = new LinkedHashMap<>();
    for (int i = 0; i < bySize.size(); i++) {
      Ring ring = bySize.get(i);
      int around = i - 1;
      while (around >= 0 && !isInside(ring.line(), bySize.get(around).line())) {
        around--;
      }
      List<LinearRing> shell = shells.get(around);
      if (shell != null && (ring.area() < 0 || bySize.get(around).area() < 0)) {
        shell.add(ring.line());
      } else {
        shells.put(i, new ArrayList<>(List.of(ring.line())));
      }
    }
    return shells.values();
  }

  /** A hole may touch its shell, or stray over it, so a few vertices spread around it vote. */
  private static boolean isInside(LinearRing ring, LinearRing larger) {
    if (!larger.getEnvelopeInternal().intersects(ring.getEnvelopeInternal())) {
      return false;
    }
    int vertices = ring.getNumPoints() - 1;
    int voters = Math.min(vertices, 5);
    int votes = 0;
    for (int i = 0; i < voters; i++) {
      int place =
          PointLocation.locateInRing(
              ring.getCoordinateN(i * vertices / voters), larger.getCoordinates());
      votes += place == Location.INTERIOR ? 1 : place == Location.EXTERIOR ? -1 : 0;
    }
    return votes > 0;
  }
}
