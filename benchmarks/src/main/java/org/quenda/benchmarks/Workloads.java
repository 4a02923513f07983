package org.quenda.benchmarks;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quenda.optimizer.PaperSearch;
import org.quenda.optimizer.Problem;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Species;
import org.quenda.simulator.Spot;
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

  /**
   * A seeded random sample of the paper's optimisations, since the plain path takes minutes over
   * all.
   */
  static List<Problem> paperSample(int size) {
    List<Problem> problems = paperStudy();
    Collections.shuffle(problems, new Random(2007));
    return problems.subList(0, size);
  }

  /**
   * Returns the mean time of a paper optimisation on the plain path, in seconds. A ratio to this
   * time varies less between machines than a time does.
   */
  static double plainSeconds() {
    List<Problem> sample = paperSample(44);
    sample.subList(0, 4).forEach(problem -> new PaperSearch(problem).run(PaperSearch.Path.PLAIN));
    long start = System.nanoTime();
    sample.subList(4, 44).forEach(problem -> new PaperSearch(problem).run(PaperSearch.Path.PLAIN));
    return (System.nanoTime() - start) / 1e9 / 40;
  }

  /**
   * Made-up measured stands under one seeded rate and market. One in four has an entry cost per
   * stand rather than per hectare.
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

  /** Bare and measured stands of every species, with and without spot prices, fire and carbon. */
  static List<Problem> ofAllKinds(long seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(
            () ->
                draw(
                    random,
                    Species.ALL.get(random.nextInt(Species.ALL.size())),
                    random.nextInt(3) == 0,
                    random.nextInt(3) == 0))
        .limit(count)
        .toList();
  }

  /** One problem under the practice rules, with its land value given. */
  static Problem draw(SplittableRandom random, Species species, boolean fire, boolean carbon) {
    Species.DataRange data = species.dataRange();
    BareLand land =
        new BareLand(
            species,
            random.nextDouble(data.minSiteIndex(), data.maxSiteIndex()),
            random.nextDouble(800, 2500),
            random.nextDouble(60));
    StandState state = land.start().grownTo(random.nextInt(data.minAge(), data.maxAge()));
    Stand stand =
        random.nextBoolean()
            ? land
            : MeasuredStand.of(
                state.reducedTo(state.trees(), state.basalArea() * random.nextDouble(0.6, 1)),
                land.slopePercent(),
                MeasuredStand.History.UNKNOWN);
    Prices prices =
        new Prices(
            random.nextDouble(60, 125), random.nextDouble(32, 65), random.nextDouble(12, 28));
    return Problem.practice(
        stand,
        Economics.of(random.nextDouble(0.5, 6), prices)
            .withLandValue(random.nextDouble(8000))
            .withSpot(
                random.nextInt(3) == 0
                    ? new Spot(prices.times(random.nextDouble(0.7, 1.4)), 2)
                    : null)
            .withFire(
                fire ? new Fire(random.nextDouble(0.5, 4), random.nextDouble(10, 80)) : Fire.NONE)
            .withCarbon(
                carbon
                    ? new Carbon(random.nextDouble(5, 75), random.nextBoolean() ? 100 : 50)
                    : Carbon.NONE));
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
