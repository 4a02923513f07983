package org.quenda.benchmarks;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.quenda.optimizer.PaperSearch;
import org.quenda.optimizer.Problem;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;

/** The problems that the benchmarks solve. */
final class Workloads {
  private Workloads() {}

  /** The paper's 2,160 optimisations. */
  static List<Problem> paperStudy() {
    List<Problem> problems = new ArrayList<>();
    for (double site : new double[] {6, 12, 18, 24}) {
      for (double density : new double[] {1000, 1500, 2000, 2500}) {
        for (double rate : new double[] {0.5, 1, 2, 3, 5}) {
          paperPrices()
              .forEach(
                  prices ->
                      problems.add(
                          Problem.paper(
                              BareLand.of(site, density), Economics.of(rate, prices), 4)));
        }
      }
    }
    return problems;
  }

  /** A seeded random sample of them, since the plain path takes minutes over all. */
  static List<Problem> paperSample(int size) {
    List<Problem> problems = paperStudy();
    Collections.shuffle(problems, new Random(2007));
    return problems.subList(0, size);
  }

  /**
   * The mean time of a paper optimisation on the plain path, in seconds: the unit of most targets.
   */
  static double plainSeconds() {
    List<Problem> sample = paperSample(44);
    sample.subList(0, 4).forEach(problem -> new PaperSearch(problem).run(PaperSearch.Path.PLAIN));
    long start = System.nanoTime();
    sample.subList(4, 44).forEach(problem -> new PaperSearch(problem).run(PaperSearch.Path.PLAIN));
    return (System.nanoTime() - start) / 1e9 / 40;
  }

  /**
   * Made-up measured stands under one seeded rate and market. One in four pays its entry by the
   * stand.
   */
  static List<Problem> estate(long seed, int stands) {
    SplittableRandom random = new SplittableRandom(seed);
    Economics economics =
        Economics.of(
            random.nextDouble(1, 5),
            new Prices(
                random.nextDouble(65, 120), random.nextDouble(35, 65), random.nextDouble(12, 24)));
    List<Problem> problems = new ArrayList<>();
    while (problems.size() < stands) {
      StandState state =
          BareLand.of(random.nextDouble(6, 26), random.nextDouble(500, 2500))
              .start()
              .grownTo(random.nextInt(12, 70));
      Stand stand =
          MeasuredStand.of(
              state.reducedTo(state.trees(), state.basalArea() * random.nextDouble(0.5, 1)),
              random.nextDouble(60),
              MeasuredStand.History.UNKNOWN);
      double entry =
          random.nextInt(4) == 0 ? 300 / random.nextDouble(0.2, 4) : Costs.DEFAULT.entry();
      problems.add(Problem.practice(stand, economics.withCosts(Costs.DEFAULT.withEntry(entry))));
    }
    return problems;
  }

  static double gapPercent(double best, double value) {
    return 100 * (best - value) / max(abs(best), 1000);
  }

  private static List<Prices> paperPrices() {
    List<Prices> prices = new ArrayList<>();
    for (double first : new double[] {65, 90, 120}) {
      for (double second : new double[] {35, 50, 65}) {
        DoubleStream.of(12, 18, 24).forEach(third -> prices.add(new Prices(first, second, third)));
      }
    }
    return prices;
  }
}
