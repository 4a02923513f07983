package org.quenda.maps.layers;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.index.chain.MonotoneChain;
import org.locationtech.jts.index.chain.MonotoneChainBuilder;
import org.locationtech.jts.index.chain.MonotoneChainOverlapAction;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Rations the work of checking and repairing one layer. For a scribble, both grow with the square
 * of its vertices, so a small file could take hours and all the memory. Work is counted, not timed,
 * so a file gives the same shapes on any machine.
 */
final class Effort {
  /** Comparisons of two edges, or of two runs of edges. A real outline needs a few a vertex. */
  private static final int COMPARISONS_FOR_VERTEX = 20;

  private static final int MOST_CROSSINGS = 10_000;

  /** A crossing costs about as much to repair as this many vertices. */
  private static final int VERTICES_FOR_CROSSING = 10;

  private long spareComparisons = 50_000_000;
  private long spareRepairs = 2_000_000;

  /** What the last check found. */
  private int crossings;

  /** Whether rings are simple enough to be grouped into polygons and checked. */
  boolean allowsChecking(List<LinearRing> rings) {
    long vertices = vertices(rings);
    long allowance = COMPARISONS_FOR_VERTEX * vertices;
    // Each ring may be sought inside each other, at about a twentieth of a comparison a vertex.
    long nesting = (rings.size() - 1) * vertices / 20;
    long most = allowance + spareComparisons / 2;
    if (nesting > most) {
      return false;
    }
    Count count = new Count(most - nesting);
    count.compare(rings);
    spareComparisons -= Math.max(0, Math.min(most, nesting + count.comparisons) - allowance);
    crossings = count.crossings;
    return !count.isOver();
  }

  /** Whether the rings that were last checked may be repaired. */
  boolean allowsRepairing(List<LinearRing> rings) {
    long cost =
        vertices(rings) * (1 + rings.size() / 10)
            + (long) VERTICES_FOR_CROSSING * (crossings + rings.size());
    if (cost > spareRepairs) {
      return false;
    }
    spareRepairs -= cost;
    return true;
  }

  private static long vertices(List<LinearRing> rings) {
    return rings.stream().mapToLong(LinearRing::getNumPoints).sum();
  }

  /** Finds the edges that meet, as JTS does, but gives up at a limit. */
  private static final class Count extends MonotoneChainOverlapAction {
    private final LineIntersector intersector = new RobustLineIntersector();
    private final long most;
    private long comparisons;
    private int crossings;

    Count(long most) {
      this.most = most;
    }

    boolean isOver() {
      return comparisons > most || crossings > MOST_CROSSINGS;
    }

    void compare(List<LinearRing> rings) {
      HPRtree index = new HPRtree();
      List<MonotoneChain> runs = new ArrayList<>();
      for (LinearRing ring : rings) {
        for (Object found :
            MonotoneChainBuilder.getChains(ring.getCoordinates(), ring.getCoordinates())) {
          MonotoneChain run = (MonotoneChain) found;
          run.setId(runs.size());
          runs.add(run);
          index.insert(run.getEnvelope(), run);
        }
      }
      for (int i = 0; i < runs.size() && !isOver(); i++) {
        MonotoneChain run = runs.get(i);
        index.query(
            run.getEnvelope(),
            found -> {
              if (found instanceof MonotoneChain other
                  && other.getId() > run.getId()
                  && !isOver()) {
                comparisons++;
                run.computeOverlaps(other, this);
              }
            });
      }
    }

    @Override
    public void overlap(MonotoneChain run, int edge, MonotoneChain otherRun, int otherEdge) {
      comparisons++;
      Coordinate[] ring = (Coordinate[]) run.getContext();
      Coordinate[] other = (Coordinate[]) otherRun.getContext();
      int apart = Math.abs(edge - otherEdge);
      if (run.getContext() == otherRun.getContext() && (apart == 1 || apart == ring.length - 2)) {
        return; // Neighbours always meet.
      }
      intersector.computeIntersection(
          ring[edge], ring[edge + 1], other[otherEdge], other[otherEdge + 1]);
      crossings += intersector.hasIntersection() ? 1 : 0;
    }
  }
}
