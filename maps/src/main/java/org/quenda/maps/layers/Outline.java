package org.quenda.maps.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
  private int vertices;

  /** Starts a ring, which is kept only once it has a vertex. */
  void startRing(Role role) {
    next = role;
  }

  void add(double x, double y) {
    Limits.checkVertices(++vertices);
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

  /** Adds all that another outline holds. */
  void addAll(Outline part) {
    vertices += part.vertices;
    Limits.checkVertices(vertices);
    others.addAll(part.others);
    if (!isTooLarge()) {
      rings.addAll(part.rings);
    }
  }

  void note(Other other) {
    others.add(other);
  }

  /** Notes a part that is no polygon. Its vertices were read, so they count against the limits. */
  void noteSkipped(Other other, Outline part) {
    note(other);
    vertices += part.vertices;
    Limits.checkVertices(vertices);
  }

  List<Ring> rings() {
    return rings;
  }

  Set<Other> others() {
    return others;
  }

  int vertices() {
    return vertices;
  }

  boolean isTooLarge() {
    return vertices > Limits.VERTICES_OF_FEATURE;
  }
}
