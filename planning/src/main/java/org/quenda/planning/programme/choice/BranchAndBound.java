package org.quenda.planning.programme.choice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries every combination of a shortlist, depth first and the weightiest stand first. It leaves a
 * branch once the remaining stands cannot bring some row within its ceiling, once an opening is too
 * large, or once the reduced costs and the priced room that must be left add up to the loss to
 * beat.
 */
final class BranchAndBound {
  private final Shortlist list;
  private final Runnable checkpoint;
  private final int[] order;
  private final int[] current;

  /** By depth and row, the least and the most that the stands from that depth on can add. */
  private final double[][] leastToCome;

  private final double[][] mostToCome;
  private final double[][] excess;
  private double lossToBeat;
  private int @Nullable [] best;
  private long workLeft;
  private long branches;

  BranchAndBound(Shortlist list, double lossToBeat, Runnable checkpoint) {
    this.list = list;
    this.lossToBeat = lossToBeat;
    this.checkpoint = checkpoint;
    double[] spread = new double[list.stands];
    Arrays.setAll(
        spread,
        stand ->
            IntStream.range(0, list.rows)
                .mapToDouble(row -> extreme(stand, row, 1) - extreme(stand, row, -1))
                .sum());
    order =
        IntStream.range(0, list.stands)
            .boxed()
            .sorted(Comparator.comparingDouble(stand -> -spread[stand]))
            .mapToInt(stand -> stand)
            .toArray();
    current = new int[list.stands];
    leastToCome = new double[list.stands + 1][list.rows];
    mostToCome = new double[list.stands + 1][list.rows];
    excess = new double[list.stands + 1][list.rows];
    excess[0] = list.fixedExcess;
    for (int depth = list.stands - 1; depth >= 0; depth--) {
      for (int row = 0; row < list.rows; row++) {
        leastToCome[depth][row] = leastToCome[depth + 1][row] + extreme(order[depth], row, -1);
        mostToCome[depth][row] = mostToCome[depth + 1][row] + extreme(order[depth], row, 1);
      }
    }
  }

  private double extreme(int stand, int row, int sign) {
    double most = Double.NEGATIVE_INFINITY;
    for (int option = list.first[stand]; option < list.first[stand + 1]; option++) {
      most = Math.max(most, sign * list.weight[option][row]);
    }
    return sign * most;
  }

  /** Returns the best selection found that meets the rows and beats the loss given, if any. */
  @Nullable Selection run(long mostWork) {
    workLeft = mostWork;
    list.clearAsAtStart();
    IntStream.range(0, list.stands).forEach(stand -> list.clear(stand, Clearings.UNDECIDED));
    if (list.stands > 0) {
      branch(0, list.floor);
    }
    return best == null ? null : list.select(best);
  }

  /** Whether the run proved that nothing in the whole table is better. */
  boolean isExhaustive() {
    return workLeft > 0 && lossToBeat <= list.completeBelow + OptionTable.MOVING_COST / 4;
  }

  private void branch(int depth, double lossSoFar) {
    if (branches++ % 1024 == 0) {
      checkpoint.run();
    }
    int stand = order[depth];
    for (int option = list.first[stand]; option < list.first[stand + 1] && workLeft > 0; option++) {
      double loss = lossSoFar + list.reducedCost[option];
      if (loss >= lossToBeat) {
        break;
      }
      double leastLoss = loss + pricedRoom(depth, list.weight[option]);
      list.clear(stand, option);
      if (leastLoss < lossToBeat && list.fits(stand)) {
        current[stand] = option;
        if (depth + 1 < list.stands) {
          branch(depth + 1, loss);
        } else {
          lossToBeat = leastLoss - OptionTable.MOVING_COST / 2;
          best = current.clone();
        }
      }
    }
    list.clear(stand, Clearings.UNDECIDED);
  }

  /** Returns the price of the room that must be left in the rows; infinite if one is exceeded. */
  private double pricedRoom(int depth, double[] weight) {
    double[] before = excess[depth];
    double[] after = excess[depth + 1];
    double[] least = leastToCome[depth + 1];
    double[] most = mostToCome[depth + 1];
    double price = 0;
    workLeft -= 4;
    for (int row = 0; row < weight.length; row++) {
      workLeft--;
      after[row] = before[row] + weight[row];
      if (after[row] + least[row] > Rows.DRIFT) {
        return Double.POSITIVE_INFINITY;
      }
      double room = -after[row] - most[row];
      price += room > 0 ? list.duals[row] * room : 0;
    }
    return price;
  }
}
