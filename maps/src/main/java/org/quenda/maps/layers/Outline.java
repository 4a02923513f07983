package org.quenda.maps.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Collects one feature's rings, in its file's own coordinates. Past the limit for one feature, it
 * only counts them.
 */
final class Outline {
  /** What a feature or a table may hold besides polygons. */
  enum Other {
    POINTS,
    LINES,
    DAMAGE,
    /** A link to another file, which is never followed. */
    LINK,
    /** A view in a database, which is never run. */
    VIEW
  }

  /** What a file says of a ring. */
  enum Role {
    SHELL,
    /** A hole in the last shell. */
    HOLE,
    /** Its direction and its place among the others must tell, as in a shapefile. */
    UNSTATED
  }

  /** A ring's x and y, in turn. */
  static final class Ring {
    private final Role role;
    private double[] xy = new double[16];
    private int size;

    private Ring(Role role) {
      this.role = role;
    }

    Role role() {
      return role;
    }

    int size() {
      return size;
    }

    Coordinate point(int index) {
      return new Coordinate(xy[2 * index], xy[2 * index + 1]);
    }

    private void add(double x, double y) {
      if (2 * size == xy.length) {
        xy = Arrays.copyOf(xy, 2 * xy.length);
      }
      xy[2 * size] = x;
      xy[2 * size++ + 1] = y;
    }
  }

  private final List<Ring> rings = new ArrayList<>();
  private final Set<Other> others = EnumSet.noneOf(Other.class);
  private @Nullable Role next;
  private final AtomicInteger vertices;

  Outline() {
    this(new AtomicInteger());
  }

  private Outline(AtomicInteger vertices) {
    this.vertices = vertices;
  }

  /** Starts a ring, which is kept only once it has a vertex. */
  void startRing(Role role) {
    next = role;
  }

  void add(double x, double y) {
    Limits.checkVertices(vertices.incrementAndGet());
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      note(Other.DAMAGE);
    } else if (!isTooLarge()) {
      if (next != null || rings.isEmpty()) {
        rings.add(new Ring(next == null ? Role.SHELL : next));
        next = null;
      }
      rings.get(rings.size() - 1).add(x, y);
    }
  }

  /** Returns an outline for a part that may be added later. Its vertices count as this one's. */
  Outline newPart() {
    return new Outline(vertices);
  }

  void addPart(Outline part) {
    others.addAll(part.others);
    rings.addAll(part.rings);
  }

  /** Counts a part of a collection as a vertex, so that empty parts cannot come without end. */
  void countPart() {
    Limits.checkVertices(vertices.incrementAndGet());
  }

  void note(Other other) {
    others.add(other);
  }

  List<Ring> rings() {
    return rings;
  }

  Set<Other> others() {
    return others;
  }

  int vertices() {
    return vertices.get();
  }

  boolean isTooLarge() {
    return vertices.get() > Limits.VERTICES_OF_FEATURE;
  }
}
