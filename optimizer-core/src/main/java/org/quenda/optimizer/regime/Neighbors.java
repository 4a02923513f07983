package org.quenda.optimizer.regime;

import java.util.ArrayList;
import java.util.List;
import org.quenda.simulator.flows.Horizon;

/** Makes the valued sketches that a {@link Spread} tries. Some of them break the limits. */
final class Neighbors {
  private static final int[] SHIFTS = {1, -1, 2, -2, 5, -5};
  private static final double[] WEIGHT_STEPS = {1, -1, 0.5, -0.5, 0.125, -0.125};

  private final Bounds bounds;
  private final Walker walker;
  private final Moves moves;
  private final StartingSketches starts;
  private final Horizon horizon;
  private final int leastThinnings;
  private final int mostThinnings;

  Neighbors(
      Bounds bounds,
      Walker walker,
      Moves moves,
      StartingSketches starts,
      Horizon horizon,
      int leastThinnings,
      int mostThinnings) {
    this.bounds = bounds;
    this.walker = walker;
    this.moves = moves;
    this.starts = starts;
    this.horizon = horizon;
    this.leastThinnings = leastThinnings;
    this.mostThinnings = mostThinnings;
  }

  boolean fellingIsFixed() {
    return bounds.fixed.fellingAge() != null;
  }

  boolean isAllowed(Sketch sketch) {
    return sketch.isFeasible()
        && sketch.thinnings() >= leastThinnings
        && sketch.thinnings() <= mostThinnings;
  }

  /**
   * Returns sketches that fell, or first thin, in each year of the horizon and just after it, and
   * those from which a full search starts.
   */
  List<Sketch> farFrom(Sketch best) {
    Sketch unthinned = starts.unthinned();
    List<Sketch> sketches = new ArrayList<>(List.of(best, unthinned));
    int fixed = unthinned.thinnings();
    for (int count = Math.max(fixed + 1, leastThinnings); count <= mostThinnings; count++) {
      sketches.addAll(starts.thinned(count - fixed, unthinned.ages[fixed]));
    }
    int last = Math.min(bounds.stand.age() + horizon.years(), bounds.latestFelling);
    for (int age = bounds.startingAge; age <= last; age++) {
      if (!fellingIsFixed() && age >= bounds.limits.minFellingAge()) {
        addFelledAt(age, best, sketches);
      }
      if (age >= bounds.earliestThinning && age <= bounds.latestThinning) {
        addFirstThinnedAt(age, best, sketches);
        addFirstThinnedAt(age, unthinned, sketches);
      }
    }
    return sketches;
  }

  /** Returns the sketches with one cut moved or reweighed, or a thinning more or fewer. */
  List<Sketch> nextTo(Sketch sketch) {
    List<Sketch> sketches = moves.variations(sketch, leastThinnings, mostThinnings);
    int last = sketch.thinnings();
    for (int cut = last; cut >= 0; cut--) {
      for (int years : SHIFTS) {
        sketches.add(moves.shifted(sketch, cut, cut, years));
        if (cut < last) {
          sketches.add(moves.shifted(sketch, cut, last, years));
        }
      }
      for (int i = 0; cut < last && i < WEIGHT_STEPS.length; i++) {
        sketches.add(moves.reweighed(sketch, cut, WEIGHT_STEPS[i], 0));
      }
    }
    return sketches;
  }

  /** Adds the sketch with all its free thinnings, and then with ever fewer, from the last back. */
  private void addFelledAt(int age, Sketch from, List<Sketch> sketches) {
    Sketch left = from;
    for (int i = from.thinnings(); i >= 0; i--) {
      if (i < from.thinnings() && from.fixed[i] == null) {
        left = left.without(i);
      }
      int felling = left.thinnings();
      sketches.add(moves.shifted(left, felling, felling, age - left.ages[felling]));
    }
  }

  private void addFirstThinnedAt(int age, Sketch from, List<Sketch> sketches) {
    int index = 0;
    while (index < from.thinnings() && from.fixed[index] != null && from.ages[index] < age) {
      index++;
    }
    if (index < from.thinnings() && from.fixed[index] == null) {
      sketches.add(moves.shifted(from, index, index, age - from.ages[index]));
    }
    if (from.thinnings() < mostThinnings) {
      sketches.add(walker.value(from.with(index, age, 1, 0)));
      if (moves.maySystematic(index)) {
        sketches.add(walker.value(from.with(index, age, 1, 1)));
      }
    }
  }
}
