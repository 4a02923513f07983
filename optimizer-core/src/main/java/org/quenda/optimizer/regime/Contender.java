package org.quenda.optimizer.regime;

import java.util.Comparator;

/**
 * A sketch that keeps to the limits, as a pool sees it.
 *
 * @param volumes the logs that its free cuts yield in each period, in m³/ha
 * @param shortfall the m³/ha by which the smallest of those cuts misses the least cut, or 0
 */
@SuppressWarnings("ArrayRecordComponent") // Only its sketch is ever compared.
record Contender(Sketch sketch, CutPattern pattern, double[] volumes, double shortfall) {
  /** One that comes nearer to the least cut beats any other. */
  static final Comparator<Contender> BEST_FIRST =
      Comparator.comparingDouble(Contender::shortfall)
          .thenComparing(Contender::sketch, Sketch.BEST_FIRST);

  /** Whether this is better than another by enough to take its place. */
  boolean beats(Contender other) {
    return shortfall < other.shortfall
        || (shortfall == other.shortfall && Moves.gains(sketch, other.sketch));
  }
}
