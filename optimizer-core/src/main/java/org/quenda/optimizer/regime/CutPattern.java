package org.quenda.optimizer.regime;

import java.util.List;
import org.quenda.optimizer.internal.YearSpans;

/**
 * When and how hard a schedule cuts within a horizon. Schedules of one pattern have much the same
 * flows, so a pool needs only the best of them.
 *
 * @param thinnings those within the horizon that are not fixed
 * @param fellingSpan as {@link YearSpans} counts it
 * @param fellingPeriod beyond the last if the felling comes after the horizon
 */
record CutPattern(List<Thinned> thinnings, int fellingSpan, int fellingPeriod) {
  /** The thirds of the range that the limits leave to a thinning. */
  enum Weight {
    LIGHT,
    MIDDLING,
    HEAVY;

    static Weight of(double weight) {
      return weight < 1.0 / 3 ? LIGHT : weight > 2.0 / 3 ? HEAVY : MIDDLING;
    }
  }

  /** A thinning in a period, and in one of its spans. */
  record Thinned(int period, int span, Weight weight) {}

  List<Integer> thinningPeriods() {
    return thinnings.stream().map(Thinned::period).toList();
  }
}
