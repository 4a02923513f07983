package org.quenda.optimizer.practice;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import org.quenda.optimizer.direct.Axis;
import org.quenda.optimizer.direct.HookeJeeves;
import org.quenda.optimizer.direct.Objective;

/** Improves a draft until no small change gains: Hooke–Jeeves, and the moves that it lacks. */
final class Climber {
  private static final double FIRST_SHARE_STEP = 0.25;
  private static final double LAST_SHARE_STEP = 1.0 / 64;

  /** The value is rugged in the ages, as diameter classes come into a grade one by one. */
  private static final int[] SHIFTS = {1, -1, 2, -2, 3, -3, 5, -5, 8, -8};

  private static final double[] LIGHTER = {0.9, 0.8, 0.7, 0.6};

  private static final double[] SLIGHTLY_LIGHTER = {0.97, 0.94, 0.85, 0.75};
  private static final int[] JUMPS = {4, -4};

  /** A smaller relative gain is not worth another round. */
  private static final double LEAST_GAIN = 1e-6;

  private final Appraiser appraiser;

  Climber(Appraiser appraiser) {
    this.appraiser = appraiser;
  }

  /** Hooke–Jeeves over the years to each cut, with steps that halve from so many years to one. */
  Draft retime(Draft draft, int firstStep) {
    return hookeJeeves(draft, 0, firstStep, false);
  }

  /** The same, leaving the first cut where it is. */
  Draft retimeLaterCuts(Draft draft, int firstStep) {
    return hookeJeeves(draft, 1, firstStep, false);
  }

  /** Hooke–Jeeves over years and shares together. */
  Draft refine(Draft draft) {
    return hookeJeeves(draft, 0, 1, true);
  }

  /** Refines, shifts and lightens in turn, until neither gains. */
  Draft polish(Draft start) {
    Draft best = refine(start);
    while (true) {
      Draft shifted = lighten(shiftBlocks(best));
      if (!gains(shifted, best)) {
        return shifted;
      }
      best = refine(shifted);
    }
  }

  /**
   * Makes each thinning lighter in turn, and retimes. That leaves trees for a later one, or lets
   * the felling wait, where the limits on trees or diameter bind. No axis move gains there.
   */
  Draft lighten(Draft start) {
    Draft best = start;
    for (int i = 0; i < start.thinnings() && appraiser.isHemmedIn(start); i++) {
      for (double weight : LIGHTER) {
        best = best.orBetter(retime(lightened(start, i, weight), 1));
      }
    }
    return best;
  }

  private Draft lightened(Draft draft, int thinning, double weight) {
    double[] low = draft.low().clone();
    double[] systematic = draft.systematic().clone();
    for (int i = thinning; i < low.length; i++) {
      boolean fromBelow = low[i] >= 0.5;
      low[i] = !fromBelow ? 0 : i == thinning ? weight : 1;
      systematic[i] = i != thinning ? 1 : fromBelow ? 0 : weight;
    }
    return appraiser.draft(draft.ages().clone(), low, systematic);
  }

  /**
   * The dearer moves, for the best draft alone: each cut jumps some years before all are retimed,
   * and each thinning gives up a little of its room to the others.
   */
  Draft finish(Draft start) {
    Draft best = start;
    for (int i = 0; i < start.thinnings(); i++) {
      for (int years : JUMPS) {
        best = best.orBetter(retime(shifted(start, i, i, years), 1));
      }
      for (int j = 0; j < SLIGHTLY_LIGHTER.length && appraiser.isHemmedIn(start); j++) {
        best = best.orBetter(retime(lightened(start, i, SLIGHTLY_LIGHTER[j]), 1));
      }
    }
    return gains(best, start) ? finish(polish(best)) : best;
  }

  /** Moves every run of neighbouring cuts together, and keeps each move that gains. */
  Draft shiftBlocks(Draft start) {
    Draft best = start;
    int cuts = start.ages().length;
    for (int first = cuts - 1; first >= 0; first--) {
      for (int last = first; last < cuts; last++) {
        for (int years : SHIFTS) {
          best = best.orBetter(shifted(best, first, last, years));
        }
      }
    }
    return best;
  }

  /** A draft with some cuts moved, which push the others ahead of them where they must. */
  Draft shifted(Draft draft, int first, int last, int years) {
    int[] ages = draft.ages().clone();
    for (int i = first; i <= last; i++) {
      ages[i] += years;
    }
    for (int i = first - 1; i >= 0; i--) {
      ages[i] = min(ages[i], ages[i + 1] - appraiser.yearsBetweenCuts());
    }
    return appraiser.draft(ages, draft.low(), draft.systematic());
  }

  static boolean gains(Draft draft, Draft over) {
    return draft.value() - over.value() > LEAST_GAIN * max(1, abs(over.value()));
  }

  /** The variables are the years to each cut from the given one on, and then any shares. */
  private Draft hookeJeeves(Draft start, int firstCut, int firstStep, boolean withShares) {
    int thinnings = start.thinnings();
    int timed = thinnings + 1 - firstCut;
    List<Axis> axes = new ArrayList<>();
    double[] point = new double[timed + (withShares ? 2 * thinnings : 0)];
    for (int i = firstCut; i <= thinnings; i++) {
      int least =
          i > 0
              ? appraiser.yearsBetweenCuts()
              : thinnings > 0 ? appraiser.earliestThinning() : appraiser.startingAge();
      point[axes.size()] = start.ages()[i] - (i > 0 ? start.ages()[i - 1] : 0);
      axes.add(new Axis(least, max(least, appraiser.latestFelling()), firstStep, 1));
    }
    while (axes.size() < point.length) {
      int share = axes.size() - timed;
      point[axes.size()] = (share % 2 == 0 ? start.low() : start.systematic())[share / 2];
      axes.add(new Axis(0, 1, FIRST_SHARE_STEP));
    }

    int[] ages = start.ages().clone();
    double[] low = start.low().clone();
    double[] systematic = start.systematic().clone();
    Objective value =
        x -> {
          for (int i = firstCut; i <= thinnings; i++) {
            ages[i] = (int) x[i - firstCut] + (i > 0 ? ages[i - 1] : 0);
          }
          for (int i = timed; i < x.length; i += 2) {
            low[(i - timed) / 2] = x[i];
            systematic[(i - timed) / 2] = x[i + 1];
          }
          return appraiser.walk(ages, low, systematic);
        };
    new HookeJeeves(axes, withShares && thinnings > 0 ? LAST_SHARE_STEP : 1.0 / firstStep)
        .maximize(value, point);
    return start.orBetter(new Draft(ages, low, systematic, value.at(point)));
  }
}
