package org.quenda.optimizer.regime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Prices;

/**
 * Finds the schedules that an estate's limits are likely to call for. To one stand, limits look
 * like a premium or a penalty on each period's logs. Those are not known until the estate is
 * solved, so this keeps the best schedule under each of many sets of them, from mild to harsh.
 */
final class Premiums {
  private static final int SETS = 256;

  // The range of the sets' sizes, as shares of the mean price of logs.
  private static final double MILDEST = 0.02;
  private static final double HARSHEST = 6;

  // A smaller gain in score is not worth another schedule: under one set, and over all of them.
  private static final double LEAST_GAIN = 0.01;
  private static final double LEAST_TOTAL_GAIN = 0.2;

  /** By period and set, in units of the set's size. */
  private final double[][] premiums;

  /** By set, one over its size in €/m³. Scores are then in m³/ha, and all sets count alike. */
  private final double[] weights = new double[SETS];

  private final double[] bestScores = new double[SETS];
  private final @Nullable Contender[] best = new Contender[SETS];

  Premiums(int periods, Prices prices) {
    double price = Math.max(1, (prices.gradeI() + prices.gradeII() + prices.gradeIII()) / 3);
    // With a fixed seed, every stand is tried under the same sets, on any machine.
    Random sequence = new Random(1);
    premiums = new double[periods][SETS];
    for (int set = 0; set < SETS; set++) {
      weights[set] = 1 / (price * MILDEST * Math.pow(HARSHEST / MILDEST, set / (SETS - 1.0)));
      // A floor on the ending stock penalises every period, as does a cap on the area felled.
      double penalty = set % 3 == 0 ? sequence.nextDouble() : 0;
      for (double[] ofPeriod : premiums) {
        ofPeriod[set] = (1 - penalty) * (2 * sequence.nextDouble() - 1) - penalty;
      }
    }
    Arrays.fill(bestScores, Double.NEGATIVE_INFINITY);
  }

  void offer(Contender contender) {
    double[] scores = scoresOf(contender);
    for (int set = 0; set < SETS; set++) {
      if (scores[set] > bestScores[set] + LEAST_GAIN) {
        bestScores[set] = scores[set];
        best[set] = contender;
      }
    }
  }

  /** Returns the schedules that add to some that are picked, each time the one that adds most. */
  List<Contender> beside(Collection<Contender> picked) {
    double[] reached = new double[SETS];
    Arrays.fill(reached, Double.NEGATIVE_INFINITY);
    picked.forEach(each -> raise(reached, scoresOf(each)));
    Map<Contender, double[]> left = new LinkedHashMap<>();
    Arrays.stream(best)
        .filter(Objects::nonNull)
        .forEach(each -> left.computeIfAbsent(each, this::scoresOf));
    List<Contender> order = new ArrayList<>();
    while (true) {
      Contender next = null;
      double most = LEAST_TOTAL_GAIN;
      for (Map.Entry<Contender, double[]> each : left.entrySet()) {
        double gain = gain(each.getValue(), reached);
        if (gain > most) {
          most = gain;
          next = each.getKey();
        }
      }
      if (next == null) {
        return order;
      }
      raise(reached, left.remove(next));
      order.add(next);
    }
  }

  private double[] scoresOf(Contender contender) {
    double[] scores = new double[SETS];
    double value = contender.sketch().value;
    for (int set = 0; set < SETS; set++) {
      scores[set] = value * weights[set];
    }
    for (int period = 0; period < premiums.length; period++) {
      double volume = contender.volumes()[period];
      for (int set = 0; volume != 0 && set < SETS; set++) {
        scores[set] += volume * premiums[period][set];
      }
    }
    return scores;
  }

  private static double gain(double[] scores, double[] over) {
    double gain = 0;
    for (int set = 0; set < SETS; set++) {
      gain += Math.max(0, scores[set] - over[set]);
    }
    return gain;
  }

  private static void raise(double[] reached, double[] scores) {
    Arrays.setAll(reached, set -> Math.max(reached[set], scores[set]));
  }
}
