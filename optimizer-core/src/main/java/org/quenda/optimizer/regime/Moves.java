package org.quenda.optimizer.regime;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import org.quenda.optimizer.internal.Leader;

/** Improves a sketch until no small change raises its value. */
final class Moves {
  /**
   * The years by which to try moving cuts. The value has many small peaks over the ages, as
   * diameter classes enter a grade one by one, so steps of one year are not enough.
   */
  private static final int[] SHIFTS = {1, -1, 2, -2, 3, -3, 5, -5, 8, -8};

  private static final int[] SMALL_SHIFTS = {1, -1, 2, -2};

  // The steps in which a share is tried from 0 to 1.
  private static final int COARSE_SCAN = 6;
  private static final int FINE_SCAN = 24;
  private static final double FIRST_SHARE_STEP = 0.25;
  private static final double LAST_SHARE_STEP = 1.0 / 128;

  /** A smaller relative gain is not worth another round. */
  private static final double LEAST_GAIN = 1e-6;

  // Margins, as a Leader measures them. A shift that loses more is not tried further in its
  // direction.
  // Nor are the shares fitted to a change of age that loses more. A sketch that is further behind
  // once its shares are scanned is not polished.
  private static final double SHIFT_MARGIN = 0.003;
  private static final double AGE_MARGIN = 0.005;
  private static final double POLISH_MARGIN = 0.005;

  private final Walker walker;
  private final Bounds bounds;
  private final int gap;

  Moves(Walker walker, Bounds bounds) {
    this.walker = walker;
    this.bounds = bounds;
    gap = bounds.limits.minYearsBetweenCuts();
  }

  static boolean gains(Sketch sketch, Sketch over) {
    return sketch.value - over.value > LEAST_GAIN * max(1, abs(over.value));
  }

  /**
   * Moves each cut from {@code firstCut} on, alone and with those after it, by steps that halve
   * from {@code firstStep} years to one. The cuts before stay where they are.
   */
  Sketch retime(Sketch start, int firstCut, int firstStep) {
    Sketch best = start;
    for (int step = firstStep; step >= 1; step /= 2) {
      best = retimeBy(best, firstCut, step);
    }
    return best;
  }

  /** Moves the cuts as {@link #retime} does, by steps of one length. */
  Sketch retimeBy(Sketch start, int firstCut, int years) {
    Sketch best = start;
    int last = start.thinnings();
    for (Sketch before = null; before == null || gains(best, before); ) {
      before = best;
      for (int cut = last; cut >= firstCut; cut--) {
        best = shiftEitherWay(best, cut, cut, years, firstCut);
        if (cut < last) {
          best = shiftEitherWay(best, cut, last, years, firstCut);
        }
      }
    }
    return best;
  }

  /**
   * Tries each thinning at its lightest and its heaviest, and with and without its systematic part.
   */
  Sketch tryExtremes(Sketch start) {
    Sketch best = start;
    for (int i = 0; i < start.thinnings(); i++) {
      for (int step = -1; step <= 1; step += 2) {
        best = best.orBetter(reweighed(best, i, step, 0));
        best = best.orBetter(reweighed(best, i, 0, step));
      }
    }
    return best;
  }

  /** Changes the ages and the thinnings in turn, until a round gains nothing. */
  Sketch polish(Sketch start) {
    return polish(start, new Leader());
  }

  /** Polishes a sketch for as long as it may yet overtake the leader. */
  Sketch polish(Sketch start, Leader leader) {
    Sketch best = start;
    for (Sketch before = null; before == null || gains(best, before); ) {
      before = best;
      best = scanned(best, COARSE_SCAN);
      if (best.isFeasible() && !leader.isContender(best.value, POLISH_MARGIN)) {
        return best;
      }
      best = shiftBlocks(reweigh(best));
    }
    leader.note(best.value);
    return best;
  }

  /**
   * Tries the slowest moves, which are kept for the best sketch. The value has small peaks over the
   * shares as it has over the ages, so each share is tried across its range, and each cut's
   * neighbouring ages with the thinnings reweighed.
   */
  Sketch finish(Sketch start) {
    Sketch best = shiftPairs(start);
    for (int i = 0; i < start.thinnings(); i++) {
      for (int step = 0; step <= COARSE_SCAN; step++) {
        double share = (double) step / COARSE_SCAN;
        best = best.orBetter(retimed(start, reweighed(start, i, share - start.weight[i], 0)));
        best = best.orBetter(retimed(start, reweighed(start, i, 0, share - start.systematic[i])));
      }
      for (int step = 0; step <= FINE_SCAN && maySystematic(i); step++) {
        double change = (double) step / FINE_SCAN - start.systematic[i];
        best =
            best.orBetter(reweighed(start, i, 0, change)).orBetter(reweighed(start, i, -1, change));
      }
    }
    for (int i = 0; i <= start.thinnings(); i++) {
      // The felling's own peaks are the highest, so it gets the wider and finer scan.
      boolean isFelling = i == start.thinnings();
      for (int years : isFelling ? SMALL_SHIFTS : new int[] {1, -1}) {
        Sketch other = shifted(start, i, i, years);
        if (other.ages[i] != start.ages[i] && !losesOver(AGE_MARGIN, other, start)) {
          best = best.orBetter(scanned(other, isFelling ? FINE_SCAN / 2 : COARSE_SCAN));
        }
      }
    }
    return gains(best, start) ? finish(polish(best)) : best;
  }

  /** A sketch that breaks a limit does not count, since a further move may bring it back. */
  private static boolean losesOver(double margin, Sketch sketch, Sketch from) {
    return sketch.isFeasible() && Leader.isFarBelow(sketch.value, from.value, margin);
  }

  private Sketch retimed(Sketch start, Sketch changed) {
    return changed == start ? start : retime(changed, 0, 1);
  }

  /**
   * Moves every two cuts at once, each its own way, since the peaks over the ages lie on slants.
   */
  private Sketch shiftPairs(Sketch start) {
    Sketch best = start;
    for (int one = 0; one < start.thinnings(); one++) {
      for (int other = one + 1; other <= start.thinnings(); other++) {
        for (int years : SMALL_SHIFTS) {
          for (int otherYears : SMALL_SHIFTS) {
            Sketch moved = start.copy();
            moved.ages[one] += years;
            moved.ages[other] += otherYears;
            best = best.orBetter(walker.value(moved));
          }
        }
      }
    }
    return best;
  }

  /** Tries each thinning's shares across their ranges, with the ages as they are. */
  private Sketch scanned(Sketch start, int steps) {
    Sketch best = start;
    for (int i = 0; i < start.thinnings(); i++) {
      for (int step = 0; step <= steps; step++) {
        double share = (double) step / steps;
        best = best.orBetter(reweighed(best, i, share - best.weight[i], 0));
        best = best.orBetter(reweighed(best, i, 0, share - best.systematic[i]));
      }
    }
    return best;
  }

  /** Changes each thinning's weight and systematic share, by steps that halve. */
  Sketch reweigh(Sketch start) {
    Sketch best = start;
    for (double step = FIRST_SHARE_STEP; step >= LAST_SHARE_STEP; ) {
      Sketch before = best;
      for (int i = 0; i < start.thinnings(); i++) {
        best = best.orBetter(reweighed(best, i, step, 0)).orBetter(reweighed(best, i, -step, 0));
        best = best.orBetter(reweighed(best, i, 0, step)).orBetter(reweighed(best, i, 0, -step));
      }
      if (!gains(best, before)) {
        step /= 2;
      }
    }
    return best;
  }

  /**
   * Returns the sketches that differ from this one by a thinning that is dropped, added, brought
   * forward or changed to another extreme. Each has from {@code least} to {@code most} thinnings.
   */
  List<Sketch> variations(Sketch sketch, int least, int most) {
    List<Sketch> variations = new ArrayList<>();
    int thinnings = sketch.thinnings();
    for (int i = 0; i < thinnings; i++) {
      if (sketch.fixed[i] == null) {
        variations.add(reweighed(sketch, i, sketch.weight[i] < 0.5 ? 1 : -1, 0));
        variations.add(reweighed(sketch, i, 0, sketch.systematic[i] < 0.5 ? 1 : -1));
        if (sketch.ages[i] > bounds.earliestThinning + i * gap) {
          variations.add(shifted(sketch, i, i, -sketch.ages[i]));
        }
        if (thinnings > least) {
          variations.add(walker.value(sketch.without(i)));
        }
      }
    }
    for (int i = 0; i <= thinnings && thinnings < most; i++) {
      for (int age : new int[] {0, sketch.ages[i] - gap}) {
        variations.add(walker.value(sketch.with(i, age, 0, 0)));
        variations.add(walker.value(sketch.with(i, age, 1, 0)));
        if (maySystematic(i)) {
          variations.add(walker.value(sketch.with(i, age, 1, 1)));
        }
      }
    }
    variations.removeIf(variation -> variation == sketch);
    return variations;
  }

  /**
   * Returns a sketch with the cuts from {@code first} to {@code last} moved by some years. Other
   * cuts move too where they would come too close.
   */
  Sketch shifted(Sketch sketch, int first, int last, int years) {
    Sketch moved = sketch.copy();
    for (int i = first; i <= last; i++) {
      moved.ages[i] += years;
    }
    for (int i = first - 1; i >= 0; i--) {
      moved.ages[i] = min(moved.ages[i], moved.ages[i + 1] - gap);
    }
    return walker.value(moved);
  }

  boolean maySystematic(int thinning) {
    return bounds.cutAges.maxSystematicPercent(bounds.limits, thinning) > 0;
  }

  /** Moves every run of neighbouring cuts together, and keeps each move that gains. */
  Sketch shiftBlocks(Sketch start) {
    Sketch best = start;
    for (int first = start.thinnings(); first >= 0; first--) {
      for (int last = first; last <= start.thinnings(); last++) {
        boolean tryLater = true;
        boolean tryEarlier = true;
        for (int years : SHIFTS) {
          if (years > 0 ? tryLater : tryEarlier) {
            Sketch moved = shifted(best, first, last, years);
            if (losesOver(SHIFT_MARGIN, moved, best)) {
              tryLater &= years < 0;
              tryEarlier &= years > 0;
            }
            best = best.orBetter(moved);
          }
        }
      }
    }
    return best;
  }

  /** Moves some cuts later or else earlier. A step of over a year is repeated while it gains. */
  private Sketch shiftEitherWay(Sketch sketch, int first, int last, int years, int firstMovable) {
    Sketch best = sketch;
    for (int sign = 1; sign >= -1 && best == sketch; sign -= 2) {
      do {
        Sketch moved = shifted(best, first, last, sign * years);
        if (!(moved.value > best.value) || (firstMovable > 0 && moved.ages[0] != best.ages[0])) {
          break;
        }
        best = moved;
      } while (years > 1);
    }
    return best;
  }

  /** Returns the sketch itself if the change would leave it as it is. */
  Sketch reweighed(Sketch sketch, int thinning, double weightStep, double systematicStep) {
    double weight = max(0, min(1, sketch.weight[thinning] + weightStep));
    double systematic =
        maySystematic(thinning)
            ? max(0, min(1, sketch.systematic[thinning] + systematicStep))
            : sketch.systematic[thinning];
    if (sketch.fixed[thinning] != null
        || (weight == sketch.weight[thinning] && systematic == sketch.systematic[thinning])) {
      return sketch;
    }
    Sketch changed = sketch.copy();
    changed.weight[thinning] = weight;
    changed.systematic[thinning] = systematic;
    return walker.value(changed);
  }
}
