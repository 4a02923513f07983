package org.quenda.optimizer.regime;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.quenda.simulator.Limits;
import org.quenda.simulator.Thinning;

/** Keeps a sketch's cuts within the ages that are known without simulating it. */
final class Spacing {
  private final Bounds bounds;
  private final Limits limits;
  private final int gap;
  private final boolean fellingIsFixed;

  Spacing(Bounds bounds) {
    this.bounds = bounds;
    limits = bounds.limits;
    gap = limits.minYearsBetweenCuts();
    fellingIsFixed = bounds.fixed.fellingAge() != null;
  }

  /** Moves the free cuts into their ranges and apart. Returns how many years they lack for that. */
  int spaceOut(Sketch sketch) {
    int[] ages = sketch.ages;
    int thinnings = sketch.thinnings();
    int latest = bounds.latestFelling;
    ages[thinnings] = fellingIsFixed ? latest : min(ages[thinnings], latest);
    for (int i = thinnings - 1; i >= 0; i--) {
      Thinning fixed = sketch.fixed[i];
      latest = fixed != null ? fixed.age() : min(latest - gap, bounds.latestThinning);
      ages[i] = fixed != null ? latest : min(ages[i], latest);
    }
    int deadline = bounds.cutAges.firstCutDeadline();
    if (!isFixed(sketch, 0)) {
      ages[0] = min(ages[0], deadline);
    }
    int lacking = 0;
    for (int i = 0; i <= thinnings; i++) {
      if (!isFixed(sketch, i)) {
        ages[i] = max(ages[i], earliestAge(sketch, i));
        lacking += max(0, ages[i] - latestAge(sketch, i));
      } else if (i > 0 && !isFixed(sketch, i - 1)) {
        lacking += max(0, ages[i - 1] + gap - ages[i]);
      }
    }
    return lacking > 0 || bounds.isExcused(ages[0]) ? lacking : max(0, ages[0] - deadline);
  }

  int earliestAge(Sketch sketch, int cut) {
    boolean isFelling = cut == sketch.thinnings();
    int least = isFelling ? limits.minFellingAge() : bounds.earliestThinning;
    if (cut > 0) {
      return max(least, sketch.ages[cut - 1] + gap);
    }
    boolean isFelledAtOnce =
        isFelling
            && max(max(least, bounds.fixed.earliestCutAge()), sketch.ages[0]) <= bounds.startingAge;
    return isFelledAtOnce ? bounds.startingAge : max(least, bounds.earliestCut);
  }

  private int latestAge(Sketch sketch, int cut) {
    if (cut < sketch.thinnings()) {
      return bounds.latestThinning;
    }
    return cut > 0 && isFixed(sketch, cut - 1)
        ? bounds.latestFellingAfter(sketch.ages[cut - 1])
        : max(bounds.latestFelling, bounds.startingAge);
  }

  boolean isFixed(Sketch sketch, int cut) {
    return cut == sketch.thinnings() ? fellingIsFixed : sketch.fixed[cut] != null;
  }
}
