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
 * For fire, carbon and each species other than Scots pine: the search's time, and its gap to the
 * same search run a hundred times longer.
 */
public final class KindsBenchmark {
  private static final int CASES = 20;

  private KindsBenchmark() {}

  /** The optional arguments are how many times longer the reference search runs, and the seed. */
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
    Times practice = new Times();
    Times paper = new Times();
    for (int i = 0; i < CASES; i++) {
      Problem problem = cases.get();
      long nanos = practice.time(problem);
      if (problem.stand() instanceof BareLand land) {
        paper.time(Problem.paper(land, problem.economics(), 4));
      }
      double value = Optimizer.optimize(problem).simulation().value();
      gaps.accept(
          Workloads.gapPercent(
              max(value, LongSearch.best(problem.stand(), problem.economics(), longer * nanos)),
              value));
    }
    System.out.printf(
        "%s: mean gap %.4f%%, worst %.3f%%; %.1f ms against %.1f ms with no fire or carbon, %.2f times (paper rules: %.2f ms against %.2f ms)%n",
        kind,
        gaps.getAverage(),
        gaps.getMax(),
        practice.millis.getAverage(),
        practice.millisWithout.getAverage(),
        practice.millis.getSum() / practice.millisWithout.getSum(),
        paper.millis.getAverage(),
        paper.millisWithout.getAverage());
  }

  /** The times of some optimisations, as given and with their fire and carbon taken out. */
  private static final class Times {
    final DoubleSummaryStatistics millis = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics millisWithout = new DoubleSummaryStatistics();

    /** Times a problem both ways, and returns its time as given, in nanoseconds. */
    long time(Problem problem) {
      long start = System.nanoTime();
      Optimizer.optimize(problem);
      long nanos = System.nanoTime() - start;
      Optimizer.optimize(
          problem.with(problem.economics().withFire(Fire.NONE).withCarbon(Carbon.NONE)));
      millisWithout.accept((System.nanoTime() - start - nanos) / 1e6);
      millis.accept(nanos / 1e6);
      return nanos;
    }
  }
}
