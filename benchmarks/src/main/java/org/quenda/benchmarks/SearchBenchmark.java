package org.quenda.benchmarks;

import java.util.List;
import org.quenda.optimizer.PaperSearch;
import org.quenda.optimizer.Problem;
import org.quenda.simulator.Simulation;

/** The same paper optimisations on the plain and the tuned path, turn about, on one thread. */
public final class SearchBenchmark {
  private static final int DEFAULT_SAMPLE = 200;

  private final PaperSearch.Path path;
  private long nanos;
  private long schedules;
  private double objectives;

  private SearchBenchmark(PaperSearch.Path path) {
    this.path = path;
  }

  /** The optional argument is how many of the study's 2,160 optimisations to run. */
  public static void main(String[] arguments) {
    Workloads.paperSample(1000).forEach(new SearchBenchmark(PaperSearch.Path.TUNED)::run);
    Workloads.paperSample(10).forEach(new SearchBenchmark(PaperSearch.Path.PLAIN)::run);

    List<Problem> sample =
        Workloads.paperSample(
            arguments.length > 0 ? Integer.parseInt(arguments[0]) : DEFAULT_SAMPLE);
    SearchBenchmark plain = new SearchBenchmark(PaperSearch.Path.PLAIN);
    SearchBenchmark tuned = new SearchBenchmark(PaperSearch.Path.TUNED);
    for (Problem problem : sample) {
      plain.run(problem);
      tuned.run(problem);
    }
    plain.print(sample.size());
    tuned.print(sample.size());
    System.out.printf(
        "Over %d optimisations the tuned path is %.1f times as fast, and its mean objective differs"
            + " by %+.4f%%.%n",
        sample.size(),
        (double) plain.nanos / tuned.nanos,
        100 * (tuned.objectives / plain.objectives - 1));
  }

  private void run(Problem problem) {
    long start = System.nanoTime();
    PaperSearch search = new PaperSearch(problem);
    Simulation best = search.run(path);
    nanos += System.nanoTime() - start;
    schedules += search.schedulesTried();
    objectives += best.value() - best.penalty();
  }

  private void print(int runs) {
    System.out.printf(
        "%s: %.2f ms and %d schedules a run, %.2f us a schedule, mean objective %.1f%n",
        path, nanos / 1e6 / runs, schedules / runs, nanos / 1e3 / schedules, objectives / runs);
  }
}
