package org.quenda.benchmarks;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.planning.programme.choice.Candidate;
import org.quenda.planning.programme.choice.Chooser;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;

/**
 * The choice of an estate's programme: how long it takes and, given the path of the HiGHS program,
 * how much of that solver's value it misses on the same pools.
 */
public final class ProgrammeBenchmark {
  private static final Horizon USUAL = new Horizon(10, 2);
  private static final Horizon YEARLY = new Horizon(30, 1);

  private ProgrammeBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Pool> pools = pools(arguments.length > 0 ? 400 : 2000, USUAL);
    if (arguments.length > 0) {
      for (int stands : new int[] {15, 60, 200, 2000}) {
        againstHighs(arguments[0], PooledEstates.estate(pools, stands, stands));
      }
      return;
    }
    for (int stands : new int[] {2000, 5000, 20_000}) {
      List<Candidate> estate = PooledEstates.estate(pools, stands, stands);
      for (LimitMix mix : LimitMix.values()) {
        choose(estate, USUAL, mix);
      }
    }
    List<Pool> yearly = pools(100, YEARLY);
    for (int stands : new int[] {2000, 20_000}) {
      List<Candidate> estate = PooledEstates.estate(yearly, stands, stands);
      choose(estate, YEARLY, LimitMix.EVEN_VOLUME);
      choose(estate, YEARLY, LimitMix.SIX_LIMITS);
    }
  }

  private static List<Pool> pools(int count, Horizon horizon) {
    double start = cpuSeconds();
    List<Pool> pools = PooledEstates.pools(count, horizon);
    System.out.printf(
        "%d pools for %d periods, of %.1f schedules: %.0f ms of CPU each, with the optimum%n",
        count,
        horizon.periods(),
        pools.stream().mapToInt(pool -> pool.options().size()).average().orElseThrow(),
        1000 * (cpuSeconds() - start) / count);
    return pools;
  }

  static void againstHighs(String program, List<Candidate> estate)
      throws IOException, InterruptedException {
    for (LimitMix mix : EnumSet.complementOf(EnumSet.of(LimitMix.IMPOSSIBLE))) {
      ChoiceReport ours = choose(estate, USUAL, mix);
      compare(program, estate, mix.limitsFor(estate), ours);
      if (!ours.meetsAllLimits()) {
        Map<EstateLimit, Double> nearest = nearestLimits(ours);
        compare(program, estate, nearest, choose(estate, USUAL, "the nearest limits", nearest));
      }
    }
  }

  private static void compare(
      String program, List<Candidate> estate, Map<EstateLimit, Double> limits, ChoiceReport ours)
      throws IOException, InterruptedException {
    Highs.Answer theirs = Highs.solve(program, estate, limits);
    System.out.printf(
        "  HiGHS: %s, %.0f; gap %.4f%%%n",
        theirs.status(), theirs.value(), Workloads.gapPercent(theirs.value(), ours.value()));
  }

  private static Map<EstateLimit, Double> nearestLimits(ChoiceReport report) {
    Map<EstateLimit, Double> limits = new TreeMap<>();
    for (LimitOutcome outcome : report.limits()) {
      Double reached = outcome.reached();
      if (outcome.status() == LimitOutcome.Status.MET) {
        limits.put(outcome.limit(), outcome.asked());
      } else if (reached != null) {
        limits.put(outcome.limit(), ProgrammeWords.rounded(outcome.limit(), reached));
      }
    }
    return limits;
  }

  static ChoiceReport choose(List<Candidate> estate, Horizon horizon, LimitMix mix) {
    return choose(estate, horizon, mix.name(), mix.limitsFor(estate));
  }

  private static ChoiceReport choose(
      List<Candidate> estate, Horizon horizon, String name, Map<EstateLimit, Double> limits) {
    Pauses pauses = new Pauses();
    double start = cpuSeconds();
    ChoiceReport report = Chooser.choose(estate, horizon, limits, pauses).report();
    pauses.run();
    System.out.printf(
        "%d stands, %d periods, %s: %.1f s of CPU, at most %d ms between checkpoints;"
            + " value %.0f, %.4f%% below the bound; not met: %s%n",
        estate.size(),
        horizon.periods(),
        name,
        cpuSeconds() - start,
        pauses.longestNanos / 1_000_000,
        report.value(),
        Workloads.gapPercent(report.bound(), report.value()),
        report.limits().stream()
            .filter(limit -> limit.status() != LimitOutcome.Status.MET)
            .map(limit -> limit.limit() + " " + limit.status())
            .toList());
    return report;
  }

  /** Of all the JVM's threads, so with the collector's and the compiler's. */
  static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  /** A checkpoint that keeps the longest time between its calls. */
  private static final class Pauses implements Runnable {
    private long last = System.nanoTime();
    private long longestNanos;

    @Override
    public void run() {
      long now = System.nanoTime();
      longestNanos = Math.max(longestNanos, now - last);
      last = now;
    }
  }
}
