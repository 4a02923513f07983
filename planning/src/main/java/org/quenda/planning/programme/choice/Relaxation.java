package org.quenda.planning.programme.choice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.EstateLimit;

/**
 * The choice as a linear program, in which a stand may be shared among its options, solved by the
 * Dantzig–Wolfe method. Each round prices the rows, lets every stand take its cheapest option at
 * those prices, and gives the {@link MasterProgram} that whole selection as one new column.
 *
 * <p>The bound and any proof of impossibility come from such passes over the options. They hold for
 * any prices that are not negative, so they do not rest on the solver.
 */
final class Relaxation {
  /** The weight of the best prices so far against the master's, which swing widely. */
  private static final double SMOOTHING = 0.8;

  private static final double RELATIVE_GAP = 2e-4;
  private static final double MOST_PENALTY = 1e5;
  private static final int MOST_ROUNDS = 3000;
  private static final long MOST_WORK = 4_000_000_000L;

  final Rows rows;
  private final OptionTable table;
  private final MasterProgram master;
  private final Runnable checkpoint;

  /** The prices of the rows that gave the bound. */
  double[] duals;

  /** No selection that meets the rows loses less. */
  double leastLoss;

  /** Whether it is proved that no mix of options meets the rows. */
  boolean isImpossible;

  /**
   * Starts from the columns and prices of an earlier relaxation of the same table, if there is one.
   */
  Relaxation(OptionTable table, Rows rows, @Nullable Relaxation earlier, Runnable checkpoint) {
    this.table = table;
    this.rows = rows;
    this.checkpoint = checkpoint;
    duals = new double[rows.count()];
    master = new MasterProgram(rows, table.typicalLoss());
    master.add(table.select(table.bestPicks()));
    if (earlier != null) {
      earlier.mix().forEach(share -> master.add(share.selection()));
      addColumnAt(rows.pricesLike(earlier.rows, earlier.duals));
    }
  }

  List<MasterProgram.Share> mix() {
    return master.shares();
  }

  boolean binds(EstateLimit limit) {
    return IntStream.range(0, rows.count())
        .anyMatch(row -> rows.limit(row) == limit && master.duals[row] > 0);
  }

  /** Works until the bound is close to the loss of the mix, or only until the mix is feasible. */
  Relaxation solve(boolean untilFeasible) {
    double unit = table.typicalLoss();
    double penalty = unit;
    boolean isStale = true;
    long pass = (long) table.entries() + table.options();
    for (int round = 0; round < MOST_ROUNDS && round * pass + master.work() < MOST_WORK; round++) {
      checkpoint.run();
      if ((isStale && !master.solve(penalty, checkpoint)) || (untilFeasible && master.isFeasible)) {
        break;
      }
      double gap = master.loss - leastLoss;
      if (master.isFeasible) {
        if (gap <= RELATIVE_GAP * master.loss + 1e-8 * unit) {
          break;
        }
      } else if (gap <= 0.05 * master.loss) {
        if (provesImpossible(duals)) {
          break;
        }
        if (penalty < MOST_PENALTY * unit) {
          penalty *= 4;
          isStale = true;
          continue;
        }
        if (gap <= RELATIVE_GAP * master.loss) {
          break;
        }
      }
      isStale = addColumn();
    }
    if (!master.isFeasible && !isImpossible && !provesImpossible(duals)) {
      provesImpossible(master.duals);
    }
    return this;
  }

  /** Returns whether the new column can improve the master. If not, it has raised the bound. */
  private boolean addColumn() {
    double[] prices = new double[rows.count()];
    Arrays.setAll(prices, row -> SMOOTHING * duals[row] + (1 - SMOOTHING) * master.duals[row]);
    return addColumnAt(prices);
  }

  private boolean addColumnAt(double[] prices) {
    Selection cheapest = table.select(table.cheapest(rows.flowPrices(prices), 1));
    double[] excess = rows.excess(cheapest.totals);
    double bound = cheapest.loss + Rows.dot(prices, excess);
    if (bound > leastLoss) {
      leastLoss = bound;
      duals = prices;
    }
    master.add(cheapest);
    return cheapest.loss + Rows.dot(master.duals, excess) < master.loss;
  }

  /** If even the least priced excess is above 0, every mix exceeds some row (Farkas's lemma). */
  private boolean provesImpossible(double[] prices) {
    Selection nearest = table.select(table.cheapest(rows.flowPrices(prices), 0));
    isImpossible =
        Rows.dot(prices, rows.excess(nearest.totals)) > 1e-11 * Arrays.stream(prices).sum();
    return isImpossible;
  }
}
