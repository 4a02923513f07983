package org.quenda.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.quenda.optimizer.Problem;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.choice.Choice;
import org.quenda.planning.programme.choice.Chooser;
import org.quenda.planning.programme.choice.Ground;
import org.quenda.simulator.flows.Pool;

/**
 * What a greatest opening costs, and how long the choice then takes. Given the path of the HiGHS
 * program, it says how far the choice is from that solver's on the same pools.
 */
public final class OpeningsBenchmark {
  private static final int POOLS = 200;
  private static final int MOST_HIGHS_RUNS = 25;

  private OpeningsBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Problem> problems = PooledEstates.problems(POOLS);
    List<Pool> pools = PooledEstates.pools(POOLS, Honeycomb.HORIZON);
    Map<EstateLimit, Double> even = Map.of(EstateLimit.EVEN_VOLUME, 10.0);
    for (Map<EstateLimit, Double> others : List.of(Map.<EstateLimit, Double>of(), even)) {
      if (arguments.length > 0) {
        for (int stands : new int[] {40, 100, 200}) {
          againstHighs(arguments[0], Honeycomb.of(problems, pools, stands, stands), others, 10);
        }
      } else {
        for (double limit : new double[] {40, 20, 15, 10, 7, 5}) {
          choose(Honeycomb.of(problems, pools, 200, 200), others, limit);
        }
        for (int stands : new int[] {2000, 20_000}) {
          choose(Honeycomb.of(problems, pools, stands, stands), others, 15);
        }
      }
    }
  }

  static ChoiceReport choose(Honeycomb forest, Map<EstateLimit, Double> others, double limit) {
    Map<EstateLimit, Double> limits = new TreeMap<>(others);
    limits.put(EstateLimit.MAX_OPENING, limit);
    double start = ProgrammeBenchmark.cpuSeconds();
    Choice choice =
        Chooser.choose(forest.estate(), Honeycomb.HORIZON, limits, forest.ground(), () -> {});
    double seconds = ProgrammeBenchmark.cpuSeconds() - start;
    ChoiceReport report = choice.report();
    LimitOutcome opening = report.limits().get(others.size());
    boolean keeps = forest.tooLarge(choice.chosen(), limit).isEmpty();
    if (keeps != (opening.status() == LimitOutcome.Status.MET)) {
      throw new IllegalStateException("The openings are not as reported: " + opening);
    }
    System.out.printf(
        "%d stands, %s: %.1f s of CPU; value %.0f; the opening costs %.0f (%.3f%%), and reaches %.2f ha with %d too large; %s%n",
        forest.estate().size(),
        limits,
        seconds,
        report.value(),
        opening.cost(),
        100 * opening.cost() / (report.value() + opening.cost()),
        opening.reached(),
        report.openings().orElseThrow().tooLargeCount(),
        report.limits().stream().map(LimitOutcome::status).toList());
    return report;
  }

  /** Runs HiGHS again and again, each time forbidding the openings that it made too large. */
  static void againstHighs(
      String program, Honeycomb forest, Map<EstateLimit, Double> others, double limit)
      throws IOException, InterruptedException {
    double ours = choose(forest, others, limit).value();
    Set<String> rows = new LinkedHashSet<>();
    double bound = Double.POSITIVE_INFINITY;
    boolean keeps = false;
    for (int run = 0; run < MOST_HIGHS_RUNS && !keeps; run++) {
      Highs.Answer theirs = Highs.solve(program, forest.estate(), others, String.join("", rows));
      if (Double.isNaN(theirs.value())) {
        System.out.println("  HiGHS: " + theirs.status());
        return;
      }
      bound = Math.min(bound, theirs.bound());
      Set<Set<Integer>> tooLarge = forest.tooLarge(theirs.chosen(), limit);
      keeps = tooLarge.isEmpty();
      tooLarge.forEach(opening -> rows.addAll(forbidding(forest, opening, theirs.chosen())));
      if (!theirs.status().startsWith("Optimal")) {
        break;
      }
    }
    System.out.printf(
        "  HiGHS: bound %.0f, %s; gap %.4f%%%n",
        bound,
        keeps ? "with openings that fit" : "with openings still too large",
        Workloads.gapPercent(bound, ours));
  }

  /** Forbids felling all these stands within any span of an opening's years, or as was chosen. */
  private static List<String> forbidding(
      Honeycomb forest, Set<Integer> opening, List<Integer> chosen) {
    Ground ground = forest.ground();
    List<String> rows = new ArrayList<>();
    for (int first = 0; first + ground.openingYears() <= ground.lastYear(); first++) {
      int from = first;
      rows.add(
          notAll(
              forest,
              opening,
              (stand, year) -> year >= from && year <= from + ground.openingYears()));
    }
    rows.add(
        notAll(forest, opening, (stand, year) -> year == forest.yearOf(stand, chosen.get(stand))));
    return rows;
  }

  private static String notAll(
      Honeycomb forest, Set<Integer> stands, BiPredicate<Integer, Integer> isFelledIn) {
    StringBuilder row = new StringBuilder();
    for (int stand : stands) {
      for (int option = 0; option < forest.estate().get(stand).options().size(); option++) {
        if (isFelledIn.test(stand, forest.yearOf(stand, option))) {
          row.append("+ ").append(Highs.variable(stand, option)).append('\n');
        }
      }
    }
    return row.isEmpty() ? "" : row + "<= " + (stands.size() - 1) + "\n";
  }
}
