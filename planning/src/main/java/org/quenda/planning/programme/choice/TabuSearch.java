package org.quenda.planning.programme.choice;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Changes one stand's option at a time, always by the best move, and bars that stand from moving
 * again for a few steps. It may exceed rows, at a penalty that rises while a row is exceeded and
 * falls while none is, so it keeps crossing the edge of what is allowed, where the best lies. It
 * makes no move whose openings would not fit.
 */
final class TabuSearch {
  private static final double PENALTY_RISE = 1.1;
  private static final double PENALTY_FALL = 0.9;
  private static final int MOST_STEPS_BARRED = 8;
  private static final int WORK_OF_AN_OPENING = 30;

  private final Shortlist list;
  private final SplittableRandom random;
  private final int[] current;
  private final long[] barredUntil;
  private final double[] excess;
  private final double[] others;
  private final double[] penalty;
  private final double usualPenalty;
  private double reducedCost;
  private double lossToBeat;
  private int @Nullable [] best;
  private long work;

  TabuSearch(Shortlist list, double lossToBeat, double lossUnit, long seed) {
    this.list = list;
    this.lossToBeat = lossToBeat;
    random = new SplittableRandom(seed);
    current = list.start.clone();
    barredUntil = new long[list.stands];
    excess = new double[list.rows];
    others = new double[list.rows];
    penalty = new double[list.rows];
    usualPenalty = Math.max(1e-3 * lossUnit, Arrays.stream(list.duals).max().orElse(0));
    Arrays.fill(penalty, usualPenalty);
  }

  /** Returns the best selection found that meets the rows and beats the loss given, if any. */
  @Nullable Selection run(long mostWork, Runnable checkpoint) {
    list.clearAsAtStart();
    for (long step = 0; work < mostWork && list.stands > 0; step++) {
      if (step % 64 == 0) {
        checkpoint.run();
        sumAfresh();
      }
      move(step);
      adjustPenalties();
    }
    return best == null ? null : list.select(best);
  }

  private void sumAfresh() {
    System.arraycopy(list.fixedExcess, 0, excess, 0, list.rows);
    reducedCost = 0;
    for (int option : current) {
      reducedCost += list.reducedCost[option];
      for (int row = 0; row < list.rows; row++) {
        excess[row] += list.weight[option][row];
      }
    }
  }

  private void move(long step) {
    int movedStand = -1;
    int movedTo = -1;
    double least = Double.POSITIVE_INFINITY;
    work += list.stands + 4L * list.rows;
    for (int stand = 0; stand < list.stands; stand++) {
      int held = current[stand];
      double base = list.floor + reducedCost - list.reducedCost[held];
      boolean isBarred = barredUntil[stand] > step;
      boolean isTakenOut = false;
      for (int option = list.first[stand]; option < list.first[stand + 1]; option++) {
        double enough = isBarred ? lossToBeat : Math.max(least, lossToBeat);
        double score = base + list.reducedCost[option];
        if (score >= enough || list.floor + list.reducedCost[option] >= lossToBeat) {
          break;
        }
        if (option == held) {
          continue;
        }
        if (!isTakenOut) {
          isTakenOut = true;
          takeOut(held);
        }
        score = withRows(score, list.weight[option], enough);
        boolean isRecord = score < lossToBeat && meetsRows(list.weight[option]);
        if ((isRecord || (score < least && !isBarred)) && !list.fitsInstead(stand, held, option)) {
          work += WORK_OF_AN_OPENING;
          continue;
        }
        if (isRecord) {
          lossToBeat = score - OptionTable.MOVING_COST / 2;
          best = current.clone();
          best[stand] = option;
        }
        if (score < least && (isRecord || !isBarred)) {
          least = score;
          movedStand = stand;
          movedTo = option;
        }
      }
    }
    if (movedStand >= 0) {
      takeOut(current[movedStand]);
      for (int row = 0; row < list.rows; row++) {
        excess[row] = others[row] + list.weight[movedTo][row];
      }
      reducedCost += list.reducedCost[movedTo] - list.reducedCost[current[movedStand]];
      current[movedStand] = movedTo;
      list.clear(movedStand, movedTo);
      barredUntil[movedStand] =
          step + 2 + random.nextInt(Math.min(MOST_STEPS_BARRED, 1 + list.stands / 3));
    }
  }

  private void takeOut(int option) {
    double[] weight = list.weight[option];
    for (int row = 0; row < others.length; row++) {
      others[row] = excess[row] - weight[row];
    }
    work += others.length;
  }

  /** Adds the penalty of each exceeded row and the price of the room left in each other row. */
  private double withRows(double score, double[] weight, double enough) {
    double[] duals = list.duals;
    int row = 0;
    for (; row < weight.length && score < enough; row++) {
      double over = others[row] + weight[row];
      double size = Math.abs(over);
      score += 0.5 * (penalty[row] * (size + over) + duals[row] * (size - over));
    }
    work += row + 4;
    return score;
  }

  private boolean meetsRows(double[] weight) {
    for (int row = 0; row < weight.length; row++) {
      if (others[row] + weight[row] > Rows.DRIFT) {
        return false;
      }
    }
    return true;
  }

  private void adjustPenalties() {
    boolean isFeasible = true;
    for (int row = 0; row < list.rows; row++) {
      if (excess[row] > Rows.DRIFT) {
        isFeasible = false;
        penalty[row] *= PENALTY_RISE;
      }
    }
    double greatest = Arrays.stream(penalty).max().orElse(0);
    if (isFeasible || greatest > 1e4 * usualPenalty) {
      for (int row = 0; row < list.rows; row++) {
        penalty[row] = Math.max(1e-3 * usualPenalty, penalty[row] * PENALTY_FALL);
      }
    }
  }
}
