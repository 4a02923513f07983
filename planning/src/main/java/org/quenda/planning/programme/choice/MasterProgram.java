package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The small linear program of the Dantzig–Wolfe method: the mix of some selections that loses
 * least. Every row is elastic, so it may be exceeded at a penalty. A row enters the program only
 * once a mix has exceeded it, and a selection that no mix has used for long leaves it.
 */
final class MasterProgram {
  private static final int MOST_PIVOTS = 20_000;
  private static final double TOLERANCE = 1e-9;
  private static final double DUALITY_TOLERANCE = 1e-6;

  private final Rows rows;
  private final double lossUnit;
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> entered = new ArrayList<>();
  private int solves;
  private long work;

  /** In euros, with the penalties. */
  double loss = Double.POSITIVE_INFINITY;

  /** In euros for a unit of each row's excess. */
  double[] duals;

  /** Whether the mix meets every row. */
  boolean isFeasible;

  private static final class Column {
    final Selection selection;
    final double[] excess;
    double share;
    int lastUsed;

    Column(Selection selection, double[] excess, int lastUsed) {
      this.selection = selection;
      this.excess = excess;
      this.lastUsed = lastUsed;
    }
  }

  /** A selection's part in the mix. */
  record Share(Selection selection, double share) {}

  MasterProgram(Rows rows, double lossUnit) {
    this.rows = rows;
    this.lossUnit = lossUnit;
    duals = new double[rows.count()];
  }

  void add(Selection selection) {
    columns.add(new Column(selection, rows.excess(selection.totals), solves));
  }

  List<Share> shares() {
    return columns.stream().map(column -> new Share(column.selection, column.share)).toList();
  }

  /** Roughly the multiplications that all the solves took. */
  long work() {
    return work;
  }

  /** Returns false if the solver gave no answer that passes the test of strong duality. */
  boolean solve(double penalty, Runnable checkpoint) {
    solves++;
    do {
      checkpoint.run();
      if (!solveBy(true, penalty) && !solveBy(false, penalty)) {
        return false;
      }
    } while (enterExceededRows());
    int room = 3 * (int) columns.stream().filter(column -> column.share > 0).count() + 20;
    if (columns.size() > room) {
      columns.sort(Comparator.comparingInt(column -> -column.lastUsed));
      columns.subList(room, columns.size()).clear();
    }
    return true;
  }

  private boolean solveBy(boolean dualSimplex, double penalty) {
    int count = columns.size();
    int variables = count + entered.size();
    work += (long) variables * entered.size() * entered.size();
    double[] costs = new double[variables];
    Arrays.setAll(costs, at -> (at < count ? columns.get(at).selection.loss : penalty) / lossUnit);
    LinearSolver.Builder builder = LinearSolver.newBuilder(costs);
    for (int at = 0; at < entered.size(); at++) {
      double[] factors = new double[variables];
      for (int column = 0; column < count; column++) {
        factors[column] = columns.get(column).excess[entered.get(at)];
      }
      factors[count + at] = -1;
      builder.inequality(0, factors);
    }
    double[] ones = new double[variables];
    Arrays.fill(ones, 0, count, 1);
    builder.equality(1, ones);
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = MOST_PIVOTS;
    options.sparse = false;
    options.linear(dualSimplex ? options.linear().dual() : options.linear().primal());
    LinearSolver solver = builder.build(options);
    Optimisation.Result result = solver.solve();
    if (!result.getState().isOptimal()) {
      return false;
    }
    double[] shares = new double[count];
    Arrays.setAll(shares, column -> Math.max(0, result.doubleValue(column)));
    double[] prices = new double[rows.count()];
    for (int at = 0; at < entered.size(); at++) {
      prices[entered.get(at)] =
          Math.min(penalty, Math.max(0, lossUnit * solver.getDualMultiplier(at)));
    }
    return accept(shares, prices, penalty);
  }

  /** Works out both sides of strong duality from the columns, and keeps an answer that has it. */
  private boolean accept(double[] shares, double[] prices, double penalty) {
    double sum = Arrays.stream(shares).sum();
    double primal = 0;
    double dual = Double.POSITIVE_INFINITY;
    for (int at = 0; at < shares.length; at++) {
      Column column = columns.get(at);
      shares[at] /= sum;
      primal += shares[at] * column.selection.loss;
      dual = Math.min(dual, column.selection.loss + Rows.dot(prices, column.excess));
    }
    double exceeded = 0;
    for (int row : entered) {
      double excess = 0;
      for (int at = 0; at < shares.length; at++) {
        excess += shares[at] * columns.get(at).excess[row];
      }
      exceeded += excess > TOLERANCE ? excess : 0;
    }
    primal += penalty * exceeded;
    if (!(primal - dual <= DUALITY_TOLERANCE * (penalty + Math.abs(primal)))) {
      return false;
    }
    for (int at = 0; at < shares.length; at++) {
      columns.get(at).share = shares[at];
      if (shares[at] > 0) {
        columns.get(at).lastUsed = solves;
      }
    }
    loss = primal;
    duals = prices;
    isFeasible = exceeded == 0;
    return true;
  }

  private boolean enterExceededRows() {
    int before = entered.size();
    for (int row = 0; row < rows.count(); row++) {
      double excess = 0;
      for (Column column : columns) {
        excess += column.share * column.excess[row];
      }
      if (excess > TOLERANCE && !entered.contains(row)) {
        entered.add(row);
      }
    }
    return entered.size() > before;
  }
}
