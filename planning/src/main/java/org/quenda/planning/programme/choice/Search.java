package org.quenda.planning.programme.choice;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.EstateLimit;

/**
 * Finds the best selection of a table within one set of limits on the estate's totals. Each
 * selection that it returns also keeps the table's rule on openings.
 */
final class Search {
  /** Up to this many combinations, the branch and bound runs to its end. */
  private static final double FEW_COMBINATIONS = 1e6;

  private static final int SHORTLIST = 3000;
  private static final int ROUNDS = 8;
  private static final long MOST_ROUND_WORK = 30_000_000;
  private static final long ROUND_WORK_AN_OPTION = 30_000;
  private static final int MOST_STANDS_TO_BRANCH = 80;
  private static final long MOVES_AN_OPTION = 300;
  private static final long MOST_MOVES = 10_000_000;
  private static final long ALL_ROUNDS_MOVES = 4_000_000;

  final OptionTable table;
  private final Runnable checkpoint;
  private final boolean isSmall;
  private @Nullable Relaxation latest;

  /**
   * What a search found.
   *
   * @param best null if it found no selection that meets the limits
   * @param isProved whether it is certain that there is none better, or none at all
   */
  record Result(@Nullable Selection best, boolean isProved, @Nullable Relaxation relaxation) {}

  Search(OptionTable table, Runnable checkpoint) {
    this.table = table;
    this.checkpoint = checkpoint;
    double combinations = 1;
    for (int stand = 0; stand < table.stands(); stand++) {
      combinations *= table.end(stand) - table.first(stand);
    }
    isSmall = combinations <= FEW_COMBINATIONS;
  }

  /** Whether every search of this table is exhaustive. */
  boolean isSmall() {
    return isSmall;
  }

  boolean meets(Map<EstateLimit, Double> limits, Selection selection) {
    return table.layout.meets(limits, selection.totals)
        && (table.openings == null || table.clear(selection.picks).allFit());
  }

  /** Returns a selection whose openings fit, and that heeds no limit on totals. */
  Selection withNoLimits() {
    return table.openings == null
        ? table.select(table.bestPicks())
        : selectionLike(table.openings.someChoice());
  }

  /**
   * Returns the selection of some options that keep the rule on openings, given by their places in
   * the pools. One that the table left out gives way to the best that is felled in the same years.
   */
  Selection selectionLike(List<Integer> places) {
    Clearings clearings = Objects.requireNonNull(table.openings).clearings;
    int[] picks = table.bestPicks();
    for (int stand = 0; stand < picks.length; stand++) {
      int place = places.get(stand);
      for (int option = table.end(stand) - 1; option >= table.first(stand); option--) {
        if (clearings.fellAlike(stand, table.placeInPool(option), place)) {
          picks[stand] = option;
          if (table.placeInPool(option) == place) {
            break;
          }
        }
      }
    }
    return table.select(picks);
  }

  /**
   * Searches with no use of earlier searches, so that the same limits always give the same result.
   * Stopping at the first selection that meets them does not change whether one is found.
   */
  Result afresh(Map<EstateLimit, Double> limits, boolean stopAtFirst) {
    latest = null;
    return onward(limits, null, stopAtFirst);
  }

  /** Searches from the last relaxation, and from a selection that meets the limits, if given. */
  Result onward(Map<EstateLimit, Double> limits, @Nullable Selection known, boolean stopAtFirst) {
    Selection unmoved = table.select(table.bestPicks());
    if (meets(limits, unmoved)) {
      return new Result(unmoved, true, null);
    }
    if (isSmall) {
      Rows rows = new Rows(table, limits);
      Shortlist all =
          new Shortlist(
              table, rows, new double[rows.count()], unmoved, table.options(), lossOf(null));
      Selection found = new BranchAndBound(all, lossOf(known), checkpoint).run(Long.MAX_VALUE);
      return new Result(better(limits, known, found), true, null);
    }
    Relaxation relaxation = relax(limits, false);
    return relaxation.isImpossible && known == null
        ? new Result(null, true, relaxation)
        : amongWholeStands(limits, relaxation, known, stopAtFirst);
  }

  /** Has the next search start from this relaxation, rather than from the last. */
  void resumeFrom(Relaxation relaxation) {
    latest = relaxation;
  }

  Relaxation relax(Map<EstateLimit, Double> limits, boolean untilFeasible) {
    latest = new Relaxation(table, new Rows(table, limits), latest, checkpoint);
    return latest.solve(untilFeasible);
  }

  private Result amongWholeStands(
      Map<EstateLimit, Double> limits,
      Relaxation relaxation,
      @Nullable Selection known,
      boolean stopAtFirst) {
    long roundWork = Math.min(MOST_ROUND_WORK, ROUND_WORK_AN_OPTION * table.options());
    Selection rounded = fitted(Rounding.of(table, relaxation, checkpoint));
    Selection best = better(limits, known, rounded);
    for (int round = 0; round < rounds(); round++) {
      if (best != null && (stopAtFirst || isCloseEnough(best, relaxation))) {
        return new Result(best, false, relaxation);
      }
      Selection start = best == null || round % 2 == 0 ? rounded : best;
      double[] duals = relaxation.duals;
      if (table.openings != null && round > 0) {
        Annealing annealing =
            new Annealing(table, relaxation.rows, duals, start, lossOf(best), round);
        best = better(limits, best, annealing.run(annealingMoves(), checkpoint));
        start = annealing.last();
        duals = annealing.duals;
      }
      Shortlist list = shortlist(relaxation.rows, duals, start, best);
      TabuSearch tabu = new TabuSearch(list, lossOf(best), table.typicalLoss(), round);
      best = better(limits, best, tabu.run(roundWork, checkpoint));
    }
    Shortlist list =
        shortlist(relaxation.rows, relaxation.duals, best == null ? rounded : best, best);
    if (list.stands > MOST_STANDS_TO_BRANCH) {
      return new Result(best, false, relaxation);
    }
    BranchAndBound branching = new BranchAndBound(list, lossOf(best), checkpoint);
    best = better(limits, best, branching.run(2 * roundWork));
    return new Result(best, branching.isExhaustive(), relaxation);
  }

  /** With openings, every round but the first anneals, and a large estate has one long round. */
  private int rounds() {
    return table.openings == null
        ? ROUNDS
        : (int) Math.max(2, Math.min(ROUNDS, 1 + ALL_ROUNDS_MOVES / annealingMoves()));
  }

  private long annealingMoves() {
    return Math.min(MOST_MOVES, MOVES_AN_OPTION * table.options());
  }

  /** Returns a selection whose openings fit, with as many as it can of another's picks. */
  private Selection fitted(Selection wanted) {
    if (table.openings == null || meets(Map.of(), wanted)) {
      return wanted;
    }
    int[] picks = withNoLimits().picks;
    table.clear(picks);
    for (int stand = 0; stand < picks.length; stand++) {
      if (table.fitsInstead(stand, picks[stand], wanted.picks[stand])) {
        picks[stand] = wanted.picks[stand];
        table.clear(stand, picks[stand]);
      }
    }
    return table.select(picks);
  }

  private Shortlist shortlist(
      Rows rows, double[] duals, Selection around, @Nullable Selection best) {
    checkpoint.run();
    return new Shortlist(table, rows, duals, around, SHORTLIST, lossOf(best));
  }

  private static boolean isCloseEnough(Selection best, Relaxation relaxation) {
    return best.loss - relaxation.leastLoss <= 5e-4 * best.loss;
  }

  private static double lossOf(@Nullable Selection selection) {
    return selection == null ? Double.POSITIVE_INFINITY : selection.loss;
  }

  /** Takes what was found only if its totals, summed afresh, meet the limits. */
  private @Nullable Selection better(
      Map<EstateLimit, Double> limits, @Nullable Selection best, @Nullable Selection found) {
    if (found == null || !meets(limits, found)) {
      return best;
    }
    Selection settled = settle(limits, found);
    return settled.loss < lossOf(best) ? settled : best;
  }

  /** Moves stands to better options of theirs, one at a time, until the limits let none move. */
  private Selection settle(Map<EstateLimit, Double> limits, Selection selection) {
    int[] picks = selection.picks.clone();
    double[] totals = selection.totals.clone();
    double[] trial = new double[totals.length];
    if (table.openings != null) {
      table.clear(picks);
    }
    for (boolean hasMoved = true; hasMoved; ) {
      hasMoved = false;
      for (int stand = 0; stand < picks.length; stand++) {
        checkpoint.run();
        for (int option = table.first(stand); option < picks[stand]; option++) {
          System.arraycopy(totals, 0, trial, 0, totals.length);
          table.add(picks[stand], -1, trial);
          table.add(option, 1, trial);
          if (table.layout.meets(limits, trial) && table.fitsInstead(stand, picks[stand], option)) {
            System.arraycopy(trial, 0, totals, 0, totals.length);
            picks[stand] = option;
            hasMoved = true;
            table.clear(stand, option);
          }
        }
      }
    }
    Selection settled = table.select(picks);
    return meets(limits, settled) ? settled : selection;
  }
}
