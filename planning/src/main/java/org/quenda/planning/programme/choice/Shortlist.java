package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The options that a search for whole stands works on: those of least <em>reduced cost</em>, which
 * is how much dearer an option is than its stand's cheapest at the rows' prices. A stand with only
 * one of them is fixed. The others are <em>free</em>, and their options are numbered afresh, each
 * stand's in order of reduced cost.
 *
 * <p>A selection's loss is {@link #floor}, plus its reduced costs, less its priced excesses. So one
 * that meets the rows loses at least the floor plus any of its reduced costs.
 */
final class Shortlist {
  final int stands;
  final int rows;

  /** Where each free stand's options begin, and where the last one's end. */
  final int[] first;

  final double[] reducedCost;

  /** For each option, what it adds to the excess of each row. */
  final double[][] weight;

  /** Each row's excess without the free stands. */
  final double[] fixedExcess;

  final double[] duals;

  /** Each free stand's option in the selection that the list was made round. */
  final int[] start;

  /** The Lagrangian bound, with the reduced costs of the fixed stands. */
  final double floor;

  /** Every selection that meets the rows and loses less than this is within the list. */
  final double completeBelow;

  private final OptionTable table;
  private final int[] startPicks;
  private final int[] standInTable;
  private final int[] optionInTable;

  /** Lists about so many options besides those of a selection, and none that must lose too much. */
  Shortlist(
      OptionTable table, Rows all, double[] duals, Selection around, int size, double lossToBeat) {
    this.table = table;
    this.duals = duals;
    startPicks = around.picks;
    rows = all.count();
    double[] costs = reducedCosts(table, all.flowPrices(duals));
    double bound = around.loss + Rows.dot(duals, all.excess(around.totals));
    for (int option : startPicks) {
      bound -= costs[option];
    }
    // Among many options, those of least reduced cost are mostly barred by openings.
    boolean isAmongMoves = table.openings != null && table.options() > size + table.stands();
    double[] ranks = isAmongMoves ? costsOfMoves(costs) : costs;
    double[] others = ranks.clone();
    Arrays.stream(startPicks).forEach(option -> others[option] = Double.POSITIVE_INFINITY);
    Arrays.sort(others);
    double most =
        Math.min(
            lossToBeat - bound, size < others.length ? others[size] : Double.POSITIVE_INFINITY);
    completeBelow = isAmongMoves ? Double.NEGATIVE_INFINITY : bound + most;

    List<Integer> free = new ArrayList<>();
    List<Integer> listed = new ArrayList<>();
    List<Integer> firsts = new ArrayList<>(List.of(0));
    double[] fixedTotals = new double[table.layout.size()];
    int tiesLeft = size - (int) Arrays.stream(others).filter(cost -> cost < most).count();
    for (int stand = 0; stand < table.stands(); stand++) {
      List<Integer> options = new ArrayList<>();
      for (int option = table.first(stand); option < table.end(stand); option++) {
        if (option == startPicks[stand]
            || ranks[option] < most
            || (ranks[option] == most && Double.isFinite(most) && tiesLeft-- > 0)) {
          options.add(option);
        }
      }
      if (options.size() == 1) {
        table.add(startPicks[stand], 1, fixedTotals);
        bound += costs[startPicks[stand]];
      } else {
        options.sort(Comparator.comparingDouble(option -> costs[option]));
        free.add(stand);
        listed.addAll(options);
        firsts.add(listed.size());
      }
    }
    floor = bound;
    stands = free.size();
    standInTable = free.stream().mapToInt(stand -> stand).toArray();
    optionInTable = listed.stream().mapToInt(option -> option).toArray();
    first = firsts.stream().mapToInt(option -> option).toArray();
    fixedExcess = all.excess(fixedTotals);
    reducedCost = Arrays.stream(optionInTable).mapToDouble(option -> costs[option]).toArray();
    weight = new double[listed.size()][];
    start = new int[stands];
    for (int stand = 0; stand < stands; stand++) {
      for (int option = first[stand]; option < first[stand + 1]; option++) {
        double[] flows = new double[table.layout.size()];
        table.add(optionInTable[option], 1, flows);
        weight[option] = all.weigh(flows);
        if (optionInTable[option] == startPicks[standInTable[stand]]) {
          start[stand] = option;
        }
      }
    }
  }

  /** Returns what each option costs over its stand's pick, or infinity if it would not fit. */
  private double[] costsOfMoves(double[] costs) {
    table.clear(startPicks);
    double[] moves = new double[costs.length];
    for (int stand = 0; stand < table.stands(); stand++) {
      int held = startPicks[stand];
      for (int option = table.first(stand); option < table.end(stand); option++) {
        moves[option] =
            table.fitsInstead(stand, held, option)
                ? costs[option] - costs[held]
                : Double.POSITIVE_INFINITY;
      }
    }
    return moves;
  }

  /** Gives the stands the fellings of the selection that the list was made round. */
  void clearAsAtStart() {
    if (table.openings != null) {
      table.clear(startPicks);
    }
  }

  /** Notes a free stand's option in the clearings, or that it is undecided. */
  void clear(int stand, int option) {
    table.clear(
        standInTable[stand], option == Clearings.UNDECIDED ? option : optionInTable[option]);
  }

  /** Whether the openings of a free stand fit, with the option that was last noted. */
  boolean fits(int stand) {
    return table.openings == null || table.openings.clearings.fits(standInTable[stand]);
  }

  boolean fitsInstead(int stand, int held, int option) {
    return table.fitsInstead(standInTable[stand], optionInTable[held], optionInTable[option]);
  }

  private static double[] reducedCosts(OptionTable table, double[] prices) {
    double[] costs = new double[table.options()];
    for (int stand = 0; stand < table.stands(); stand++) {
      double least = Double.POSITIVE_INFINITY;
      for (int option = table.first(stand); option < table.end(stand); option++) {
        costs[option] = table.loss(option) + table.charge(option, prices);
        least = Math.min(least, costs[option]);
      }
      for (int option = table.first(stand); option < table.end(stand); option++) {
        costs[option] -= least;
      }
    }
    return costs;
  }

  /** Returns the selection in which the free stands have these options. */
  Selection select(int[] options) {
    int[] picks = startPicks.clone();
    for (int stand = 0; stand < stands; stand++) {
      picks[standInTable[stand]] = optionInTable[options[stand]];
    }
    return table.select(picks);
  }
}
