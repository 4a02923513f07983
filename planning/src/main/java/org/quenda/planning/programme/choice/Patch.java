package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A stand and the felled ones nearest to it, whose options are all tried together. This frees
 * stands that lock each other in dear years, which no short chain of moves can.
 */
final class Patch {
  static final int MOST_STANDS = 14;
  private static final long MOST_WORK = 100_000;

  final int[] stands;
  private final OptionTable table;
  private final Clearings clearings;
  private final IntToDoubleFunction cost;

  /** For each stand, its cheapest option for each set of felling years, the cheapest first. */
  private final int[][] choices;

  private final double[] leastToCome;
  private final int[] trial;
  private int[] best;
  private double costToBeat;
  private long workToEndAt;

  /** The clearings must have the fellings of the picks. */
  Patch(OptionTable table, Clearings clearings, int[] picks, int centre, IntToDoubleFunction cost) {
    this.table = table;
    this.clearings = clearings;
    this.cost = cost;
    List<Integer> near = new ArrayList<>(List.of(centre));
    for (int next = 0; next < near.size(); next++) {
      for (int other : clearings.around(near.get(next))) {
        if (near.size() < MOST_STANDS
            && other < picks.length
            && clearings.fells(other, table.placeInPool(picks[other]))
            && !near.contains(other)) {
          near.add(other);
        }
      }
    }
    stands = near.stream().mapToInt(stand -> stand).toArray();
    choices = near.stream().map(this::choicesOf).toArray(int[][]::new);
    best = Arrays.stream(stands).map(stand -> picks[stand]).toArray();
    costToBeat = Arrays.stream(best).mapToDouble(cost).sum() - OptionTable.MOVING_COST;
    trial = new int[stands.length];
    leastToCome = new double[stands.length + 1];
    for (int at = stands.length - 1; at >= 0; at--) {
      leastToCome[at] = leastToCome[at + 1] + cost.applyAsDouble(choices[at][0]);
    }
  }

  private int[] choicesOf(int stand) {
    List<Integer> distinct = new ArrayList<>();
    IntStream.range(table.first(stand), table.end(stand))
        .boxed()
        .sorted(Comparator.comparingDouble(cost::applyAsDouble))
        .forEachOrdered(
            option -> {
              if (distinct.stream().noneMatch(cheaper -> table.fellAlike(stand, option, cheaper))) {
                distinct.add(option);
              }
            });
    return distinct.stream().mapToInt(option -> option).toArray();
  }

  /** Returns the cheapest options found that fit. It leaves the stands undecided. */
  int[] search() {
    Arrays.stream(stands).forEach(stand -> clearings.set(stand, Clearings.UNDECIDED));
    workToEndAt = clearings.work() + MOST_WORK;
    branch(0, 0);
    return best;
  }

  private void branch(int depth, double soFar) {
    if (depth == stands.length) {
      costToBeat = soFar - OptionTable.MOVING_COST;
      best = trial.clone();
      return;
    }
    for (int option : choices[depth]) {
      double sum = soFar + cost.applyAsDouble(option);
      if (sum + leastToCome[depth + 1] >= costToBeat || clearings.work() > workToEndAt) {
        break;
      }
      trial[depth] = option;
      table.clear(stands[depth], option);
      if (clearings.fits(stands[depth])) {
        branch(depth + 1, sum);
      }
    }
    clearings.set(stands[depth], Clearings.UNDECIDED);
  }
}
