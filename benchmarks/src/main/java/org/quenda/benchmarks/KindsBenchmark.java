package org.quenda.benchmarks;

import static java.lang.Math.max;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Problem;
import org.quenda.optimizer.practice.LongSearch;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Species;

/**
 * For fire, carbon and each other species: the search's gap to itself run a hundred times longer,
 * and what they cost.
 */
public final class KindsBenchmark {
  private static final int CASES = 20;

  private KindsBenchmark() {}

  /** The optional arguments are how many times longer, and the seed. */
  public static void main(String[] arguments) {
    int longer = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    SplittableRandom random =
        new SplittableRandom(arguments.length > 1 ? Long.parseLong(arguments[1]) : 7);
    Workloads.paperSample(300).forEach(Optimizer::optimize);
    Workloads.ofAllKinds(0, 60).forEach(Optimizer::optimize);
    measure("fire", () -> Workloads.draw(random, Species.DEFAULT, true, false), longer);
    measure("carbon", () -> Workloads.draw(random, Species.DEFAULT, false, true), longer);
    measure(
        "fire and carbon",
        () ->
            Workloads.draw(random, Species.ALL.get(random.nextInt(Species.ALL.size())), true, true),
        longer);
    Species.ALL.stream()
        .skip(1)
        .forEach(
            species ->
                measure(
                    species.name(), () -> Workloads.draw(random, species, false, false), longer));
  }

  private static void measure(String kind, Supplier<Problem> cases, int longer) {
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    long[] practice = new long[2];
    long[] paper = new long[2];
    for (int i = 0; i < CASES; i++) {
      Problem problem = cases.get();
      long nanos = time(problem, practice);
      if (problem.stand() instanceof BareLand land) {
        time(Problem.paper(land, problem.economics(), 4), paper);
      }
      double value = Optimizer.optimize(problem).simulation().value();
      gaps.accept(
          Workloads.gapPercent(
              max(value, LongSearch.best(problem.stand(), problem.economics(), longer * nanos)),
              value));
    }
    System.out.printf(
        "%s: mean gap %.4f%%, worst %.3f%%; %.1f ms, %.2f times that with no fire or carbon (paper rules: %.2f)%n",
        kind,
        gaps.getAverage(),
        gaps.getMax(),
        practice[0] / 1e6 / CASES,
        (double) practice[0] / practice[1],
        (double) paper[0] / paper[1]);
  }

  /** Adds its time to the first total, and that with no fire or carbon to the second. */
  private static long time(Problem problem, long[] totals) {
    long start = System.nanoTime();
    Optimizer.optimize(problem);
    long nanos = System.nanoTime() - start;
    Optimizer.optimize(
        problem.with(problem.economics().withFire(Fire.NONE).withCarbon(Carbon.NONE)));
    totals[0] += nanos;
    totals[1] += System.nanoTime() - start - nanos;
    return nanos;
  }
}
