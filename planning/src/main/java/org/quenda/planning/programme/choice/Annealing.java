package org.quenda.planning.programme.choice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches by simulated annealing among the selections whose openings all fit. A move gives one
 * stand another option, and the stands that are then in its way take the cheapest that fits, or
 * push others aside in turn.
 *
 * <p>The rows enter as an augmented Lagrangian: each has a price that follows its excess, and a
 * quadratic penalty that stiffens as the search cools. The linear program knows nothing of
 * openings, so its prices are only a start.
 */
final class Annealing {
  private static final int STAGES = 200;
  private static final int STAGES_BETWEEN_PATCHES = 50;
  private static final int MOST_MOVED = 7;
  private static final double FIRST_HEAT = 0.15;
  private static final double COOLING = 0.005;
  private static final double FIRST_STIFFNESS = 1;
  private static final double STIFFENING = 30;

  private final OptionTable table;
  private final Rows rows;
  private final Clearings clearings;
  private final SplittableRandom random;
  private final int[] picks;

  /** The price of each row's excess. */
  final double[] duals;

  private double[] totals;
  private double[] excess;
  private double[] prices;
  private double stiffness;
  private double temperature;
  private double loss;
  private double lossToBeat;
  private int @Nullable [] best;

  // The move that is being made: its stands, and the options that they had.
  private final int[] moved = new int[Patch.MOST_STANDS];
  private final int[] had = new int[Patch.MOST_STANDS];
  private int count;
  private int inTheWay;
  private int seenInTheWay;

  /** Starts from a selection whose openings fit, and from some prices of the rows. */
  Annealing(
      OptionTable table, Rows rows, double[] duals, Selection start, double lossToBeat, long seed) {
    this.table = table;
    this.rows = rows;
    this.duals = duals.clone();
    this.lossToBeat = lossToBeat;
    random = new SplittableRandom(seed);
    picks = start.picks.clone();
    clearings = table.clear(picks);
    totals = start.totals.clone();
    loss = start.loss;
    excess = rows.excess(totals);
    prices = rows.flowPrices(duals);
  }

  /**
   * Returns the best selection found that meets the rows and beats the loss given, if any. It tries
   * fewer moves where their openings are long to walk.
   */
  @Nullable Selection run(long moves, Runnable checkpoint) {
    int[] standOf = new int[table.options()];
    for (int stand = 0; stand < picks.length; stand++) {
      Arrays.fill(standOf, table.first(stand), table.end(stand), stand);
    }
    // Prices and records take a pass over all rows or stands, so a large estate has them less
    // often.
    int pause = 1 + picks.length / 300;
    long made = 0;
    for (int stage = 0; stage < STAGES; stage++) {
      double progress = (double) stage / STAGES;
      temperature = FIRST_HEAT * table.typicalLoss() / picks.length * Math.pow(COOLING, progress);
      stiffness = FIRST_STIFFNESS * table.typicalLoss() * Math.pow(STIFFENING, progress);
      reprice();
      long begun = clearings.work();
      for (long move = 0; move + (clearings.work() - begun) / 4 <= moves / STAGES; move++) {
        if (move % 4096 == 0) {
          checkpoint.run();
        }
        int option = random.nextInt(standOf.length);
        if (tryMove(standOf[option], option) && ++made % pause == 0) {
          reprice();
          keepIfBest();
        }
      }
      if (stage % STAGES_BETWEEN_PATCHES == STAGES_BETWEEN_PATCHES / 2) {
        freeDearestStands(moves / 2, checkpoint);
      }
      keepIfBest();
      Arrays.setAll(duals, row -> Math.max(0, duals[row] + 0.3 * stiffness * excess[row]));
    }
    return best == null ? null : table.select(best);
  }

  /** Returns the selection at which the search ended, which may exceed some rows. */
  Selection last() {
    return table.select(picks.clone());
  }

  /** Searches a patch round each stand, from the one that is furthest above its cheapest option. */
  private void freeDearestStands(long mostWork, Runnable checkpoint) {
    int[] cheapest = table.cheapest(prices, 1);
    double[] regret = new double[picks.length];
    Arrays.setAll(regret, stand -> cost(picks[stand]) - cost(cheapest[stand]));
    List<Integer> dearest =
        IntStream.range(0, picks.length)
            .filter(stand -> regret[stand] > 3 * temperature)
            .boxed()
            .sorted(Comparator.comparingDouble(stand -> -regret[stand]))
            .toList();
    long begun = clearings.work();
    for (int at = 0; at < dearest.size() && clearings.work() - begun < mostWork; at++) {
      checkpoint.run();
      Patch patch = new Patch(table, clearings, picks, dearest.get(at), this::cost);
      int[] found = patch.search();
      count = 0;
      for (int place = 0; place < found.length; place++) {
        lift(patch.stands[place]);
        put(patch.stands[place], found[place]);
      }
      if (accept(0)) {
        reprice();
      } else {
        undo();
      }
    }
  }

  private void undo() {
    for (int at = 0; at < count; at++) {
      put(moved[at], had[at]);
    }
  }

  private void reprice() {
    double[] slopes = new double[duals.length];
    Arrays.setAll(slopes, row -> Math.max(0, duals[row] + stiffness * excess[row]));
    prices = rows.flowPrices(slopes);
  }

  private void keepIfBest() {
    if (loss < lossToBeat && Arrays.stream(excess).allMatch(over -> over <= Rows.DRIFT)) {
      lossToBeat = loss - OptionTable.MOVING_COST / 2;
      best = picks.clone();
    }
  }

  private double cost(int option) {
    return table.loss(option) + table.charge(option, prices);
  }

  private boolean tryMove(int stand, int option) {
    double allowance = -temperature * Math.log(1 - random.nextDouble());
    double rise = cost(option) - cost(picks[stand]);
    if (option == picks[stand] || rise > allowance) {
      return false;
    }
    count = 0;
    boolean keepsYears = table.fellAlike(stand, option, picks[stand]);
    lift(stand);
    put(stand, option);
    boolean isSound = keepsYears || makeRoomFor(stand);
    for (int next = 1; next < count && isSound; next++) {
      isSound = resettle(moved[next], had[next]);
      rise += cost(picks[moved[next]]) - cost(had[next]);
    }
    if (isSound && rise <= allowance && accept(allowance)) {
      return true;
    }
    undo();
    return false;
  }

  private void lift(int stand) {
    moved[count] = stand;
    had[count++] = picks[stand];
    clearings.set(stand, Clearings.UNDECIDED);
  }

  private void put(int stand, int option) {
    picks[stand] = option;
    clearings.set(stand, table.placeInPool(option));
  }

  /** Lifts stands at random out of a stand's openings until it fits, if the move has room. */
  private boolean makeRoomFor(int stand) {
    while (!clearings.fits(stand)) {
      seenInTheWay = 0;
      clearings.forEachInTheWay(this::consider);
      if (seenInTheWay == 0 || count == MOST_MOVED) {
        return false;
      }
      lift(inTheWay);
    }
    return true;
  }

  private void consider(int site) {
    for (int at = 0; at < count; at++) {
      if (moved[at] == site) {
        return;
      }
    }
    if (site < picks.length
        && table.end(site) - table.first(site) > 1
        && random.nextInt(++seenInTheWay) == 0) {
      inTheWay = site;
    }
  }

  /** Gives a lifted stand the cheapest option that fits or, now and then, makes room for any. */
  private boolean resettle(int stand, int before) {
    int cheapest = -1;
    if (random.nextInt(4) > 0) {
      double least = Double.POSITIVE_INFINITY;
      for (int option = table.first(stand); option < table.end(stand); option++) {
        double cost = cost(option);
        if (cost < least) {
          put(stand, option);
          if (clearings.fits(stand)) {
            least = cost;
            cheapest = option;
          }
        }
      }
    }
    if (cheapest >= 0) {
      put(stand, cheapest);
      return true;
    }
    int one = random.nextInt(table.first(stand), table.end(stand));
    int other = random.nextInt(table.first(stand), table.end(stand));
    put(stand, other != before && cost(other) < cost(one) ? other : one);
    return makeRoomFor(stand);
  }

  private boolean accept(double allowance) {
    double[] after = totals.clone();
    double lost = 0;
    for (int at = 0; at < count; at++) {
      table.add(had[at], -1, after);
      table.add(picks[moved[at]], 1, after);
      lost += table.loss(picks[moved[at]]) - table.loss(had[at]);
    }
    double[] over = rows.excess(after);
    if (lost + penalty(over) - penalty(excess) > allowance) {
      return false;
    }
    totals = after;
    excess = over;
    loss += lost;
    return true;
  }

  private double penalty(double[] over) {
    double sum = 0;
    for (int row = 0; row < over.length; row++) {
      double slope = Math.max(0, duals[row] + stiffness * over[row]);
      sum += slope * slope;
    }
    return sum / (2 * stiffness);
  }
}
