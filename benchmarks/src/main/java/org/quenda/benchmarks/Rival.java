package org.quenda.benchmarks;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.quenda.optimizer.direct.Axis;
import org.quenda.optimizer.direct.HookeJeeves;
import org.quenda.optimizer.practice.RivalObjective;
import org.quenda.simulator.Rules;

/**
 * An optimiser to compare ours with. Each maximises over a unit cube, from a start, with its usual
 * settings.
 */
enum Rival {
  HOOKE_JEEVES("Hooke–Jeeves, as in the paper") {
    @Override
    void climb(MultivariateFunction value, double[] start, Random random) {
      new HookeJeeves(Collections.nCopies(start.length, new Axis(0, 1, 0.1)), 0.01)
          .maximize(value::value, start);
    }
  },
  CMA_ES("CMA-ES") {
    @Override
    void climb(MultivariateFunction value, double[] start, Random random) {
      new CMAESOptimizer(
              Integer.MAX_VALUE,
              0,
              true,
              0,
              0,
              new Well19937c(random.nextLong()),
              false,
              new SimpleValueChecker(1e-7, -1))
          .optimize(
              MaxEval.unlimited(),
              new ObjectiveFunction(value),
              GoalType.MAXIMIZE,
              new InitialGuess(start),
              SimpleBounds.unbounded(start.length),
              new CMAESOptimizer.Sigma(filled(start.length, 0.3)),
              new CMAESOptimizer.PopulationSize(4 + (int) (3 * log(start.length))));
    }
  },
  BOBYQA("BOBYQA") {
    @Override
    void climb(MultivariateFunction value, double[] start, Random random) {
      new BOBYQAOptimizer(2 * start.length + 1, 0.3, 0.005)
          .optimize(
              MaxEval.unlimited(),
              new ObjectiveFunction(value),
              GoalType.MAXIMIZE,
              new InitialGuess(start),
              new SimpleBounds(filled(start.length, 0), filled(start.length, 1)));
    }
  },
  NELDER_MEAD("Nelder–Mead") {
    @Override
    void climb(MultivariateFunction value, double[] start, Random random) {
      new SimplexOptimizer(1e-6, -1)
          .optimize(
              MaxEval.unlimited(),
              new ObjectiveFunction(value),
              GoalType.MAXIMIZE,
              new InitialGuess(start),
              new NelderMeadSimplex(Arrays.stream(start).map(x -> x < 0.5 ? 0.4 : -0.4).toArray()));
    }
  },
  /** Storn and Price's method, in its current-to-best/1/bin variant with a dithered weight. */
  DIFFERENTIAL_EVOLUTION("Differential evolution") {
    @Override
    void climb(MultivariateFunction value, double[] start, Random random) {
      int size = 10 + start.length;
      double[][] points = new double[size][];
      double[] values = new double[size];
      int best = 0;
      for (int i = 0; i < size; i++) {
        points[i] = i == 0 ? start : random.doubles(start.length).toArray();
        values[i] = value.value(points[i]);
        best = values[i] > values[best] ? i : best;
      }
      while (values[best] - StatUtils.min(values) > 1e-5 * abs(values[best])) {
        for (int i = 0; i < size; i++) {
          double[] one = points[random.nextInt(size)];
          double[] other = points[random.nextInt(size)];
          double weight = random.nextDouble(0.5, 1);
          double[] trial = points[i].clone();
          for (int j = 0; j < trial.length; j++) {
            trial[j] =
                random.nextDouble() < 0.9
                    ? max(
                        0,
                        min(
                            1,
                            trial[j] + weight * (points[best][j] - trial[j] + one[j] - other[j])))
                    : trial[j];
          }
          double tried = value.value(trial);
          if (tried >= values[i]) {
            points[i] = trial;
            values[i] = tried;
            best = tried > values[best] ? i : best;
          }
        }
      }
    }
  };

  private static final int DRAWS = 20;
  private static final int FIRST_TRIALS_A_VARIABLE = 40;

  final String title;

  Rival(String title) {
    this.title = title;
  }

  abstract void climb(MultivariateFunction value, double[] start, Random random);

  /**
   * Runs this optimiser until its time is up, and returns its best value at each checkpoint. It
   * first climbs for each number of thinnings from the paper's three starts: an even one, and twice
   * the best of 20 draws. It goes on with the better half of those numbers, starting in turn from
   * new draws and from their best points. Each round may take twice the trials of the last, so that
   * no early climb uses up the time.
   */
  double[] run(RivalObjective objective) {
    Random random = new Random(1);
    List<Track> tracks =
        IntStream.rangeClosed(1, Rules.MAX_THINNINGS)
            .mapToObj(thinnings -> new Track(objective, 3 * thinnings + 1))
            .collect(Collectors.toCollection(ArrayList::new));
    try {
      for (int round = 0; ; round++) {
        for (Track track : tracks.subList(0, round < 3 ? tracks.size() : 3)) {
          track.trialsLeft = track.best.length * (FIRST_TRIALS_A_VARIABLE << min(round, 4));
          double[] start =
              round == 0
                  ? filled(track.best.length, 0.3)
                  : round > 2 && round % 2 == 1 ? track.best.clone() : track.bestDraw(random);
          try {
            climb(track, start, random);
          } catch (MathIllegalStateException ended) {
            // Its trials are used up, or it can go no further.
          }
        }
        tracks.sort(Comparator.comparingDouble(track -> -track.bestValue));
      }
    } catch (RivalObjective.TimeIsUp over) {
      return objective.valuesByTime();
    }
  }

  private static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }

  /** The climbs for one number of thinnings. */
  private static final class Track implements MultivariateFunction {
    private final RivalObjective objective;
    private double[] best;
    private double bestValue = Double.NEGATIVE_INFINITY;
    private int trialsLeft;

    Track(RivalObjective objective, int variables) {
      this.objective = objective;
      best = new double[variables];
    }

    @Override
    public double value(double[] point) {
      if (trialsLeft-- <= 0) {
        throw new TooManyEvaluationsException(0);
      }
      double value = objective.value(point);
      if (value > bestValue) {
        bestValue = value;
        best = Arrays.stream(point).map(x -> max(0, min(1, x))).toArray();
      }
      return value;
    }

    double[] bestDraw(Random random) {
      return Stream.generate(() -> random.doubles(best.length).toArray())
          .limit(DRAWS)
          .map(point -> Map.entry(point, value(point)))
          .max(Map.Entry.comparingByValue())
          .orElseThrow()
          .getKey();
    }
  }
}
