package org.quenda.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Optimum;
import org.quenda.optimizer.Problem;
import org.quenda.optimizer.practice.LandValues;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Stand;

/** The practice search on one thread: its gap to the best schedules known, and its time. */
public final class PracticeBenchmark {
  private static final Path BEST_KNOWN =
      Path.of("launcher/src/test/resources/reference/best-known.jsonl");
  private static final int STANDS = 200;

  private PracticeBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Workloads.paperSample(500).forEach(Optimizer::optimize);
    Workloads.estate(1, 60).forEach(PracticeBenchmark::plan);
    double plain = Workloads.plainSeconds();
    System.out.printf("A paper optimisation on the plain path: %.0f ms%n", 1000 * plain);
    bestKnown(plain);
    wholePlans(plain);
    landValues();
  }

  private static void bestKnown(double plain) throws IOException {
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    int beaten = 0;
    for (String line : Files.readAllLines(BEST_KNOWN)) {
      JsonNode known = Json.parse(line);
      Request request = RequestJson.read(known.get("request"));
      long start = System.nanoTime();
      Optimum optimum = Optimizer.optimize(Problem.practice(request.stand(), request.economics()));
      seconds.accept((System.nanoTime() - start) / 1e9);
      double best = known.at("/bestKnown/value").asDouble();
      gaps.accept(Workloads.gapPercent(best, optimum.simulation().value()));
      beaten += optimum.simulation().value() > best + 0.5 ? 1 : 0;
    }
    System.out.printf(
        "Best known, %d cases: mean gap %.4f%%, worst %.4f%%, least %.4f%%; %d beaten by over 0.50"
            + " a hectare. Mean %.1f ms (%.2f of that paper optimisation), slowest %.1f ms%n",
        gaps.getCount(),
        gaps.getAverage(),
        gaps.getMax(),
        gaps.getMin(),
        beaten,
        1000 * seconds.getAverage(),
        seconds.getAverage() / plain,
        1000 * seconds.getMax());
  }

  private static void wholePlans(double plain) {
    long start = System.nanoTime();
    Workloads.estate(2, STANDS).forEach(PracticeBenchmark::plan);
    double each = (System.nanoTime() - start) / 1e9 / STANDS;
    System.out.printf(
        "A whole plan, with land value and explanation, in an estate of %d: %.1f ms (%.2f of that paper optimisation)%n",
        STANDS, 1000 * each, each / plain);
  }

  private static void landValues() {
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    LandValues shared = new LandValues();
    for (int seed = 3; seed < 13; seed++) {
      for (Problem problem : Workloads.estate(seed, STANDS / 5)) {
        Stand stand = problem.stand();
        BareLand land =
            new BareLand(stand.species(), stand.siteIndex(), 1500, stand.slopePercent());
        double alone =
            Optimizer.optimize(Problem.practice(land, problem.economics())).simulation().value();
        gaps.accept(
            Workloads.gapPercent(
                alone, shared.of(stand, problem.economics(), Limits.DEFAULT, true)));
      }
    }
    System.out.printf(
        "Shared land values against optimising each of %d: mean gap %.4f%%, from %.3f%% to"
            + " %.3f%%%n",
        gaps.getCount(), gaps.getAverage(), gaps.getMin(), gaps.getMax());
  }

  private static void plan(Problem problem) {
    Optimizer.explain(problem, Optimizer.optimize(problem));
  }
}
