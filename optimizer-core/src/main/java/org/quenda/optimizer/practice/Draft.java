package org.quenda.optimizer.practice;

import java.util.Comparator;

/**
 * A schedule as the search sees it. The best schedules sit on the limits, where moves along an axis
 * stall, so a thinning is two shares from 0 to 1: how much of the allowed thinning from below, then
 * how much of the room left for the systematic one.
 *
 * @param ages of the thinnings, then of the felling
 * @param value on the tuned path; far below any real value if it breaks a limit
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
record Draft(int[] ages, double[] low, double[] systematic, double value) {
  static final Comparator<Draft> BEST_FIRST = Comparator.comparingDouble(Draft::value).reversed();

  int thinnings() {
    return low.length;
  }

  Draft orBetter(Draft other) {
    return other.value > value ? other : this;
  }

  /**
   * Which thinnings are mostly from below, and roughly when the first comes: alike within a basin.
   */
  long basin() {
    long basin = 1;
    for (double share : low) {
      basin = 2 * basin + Math.round(share);
    }
    return basin * 64 + ages[0] / 8;
  }
}
