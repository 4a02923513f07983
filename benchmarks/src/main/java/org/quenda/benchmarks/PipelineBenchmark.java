package org.quenda.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.optimizer.Problem;

/**
 * What the pipeline adds to the paper's study: {@code study} against {@code optimize} on the same
 * requests and cores, each in a new JVM with a 512 MB heap, and each without its start-up.
 */
public final class PipelineBenchmark {
  private static final int ROUNDS = 5;
  private static final Pattern STUDY_TIME = Pattern.compile("runs in ([\\d.]+) s");

  private PipelineBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> requests =
        Workloads.paperStudy().stream().map(PipelineBenchmark::request).toList();
    Path all = Files.write(Path.of("benchmarks/target/study.jsonl"), requests);
    Path one = Files.write(Path.of("benchmarks/target/one.jsonl"), requests.subList(0, 1));

    double[] shares = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double startUp = Commands.run(Commands.quenda("optimize", one.toString())).seconds();
      double direct = Commands.run(Commands.quenda("optimize", all.toString())).seconds() - startUp;
      Commands.Outcome study = Commands.run(Commands.quenda("study"));
      double piped =
          Double.parseDouble(
              STUDY_TIME.matcher(study.messages()).results().findFirst().orElseThrow().group(1));
      double plain = Workloads.plainSeconds() * requests.size();
      shares[round] = 100 * (piped - direct) / plain;
      System.out.printf(
          "optimize %.1f s, study %.1f s (%.1f s in all), plain path on one core %.0f s: the"
              + " pipeline adds %.2f%% of that%n",
          direct, piped, study.seconds(), plain, shares[round]);
    }
    System.out.printf(
        "Median: %.2f%% of the plain path's time.%n", StatUtils.percentile(shares, 50));
  }

  private static String request(Problem problem) {
    return Json.text(
        RequestJson.write(
            new Request(
                null,
                problem.stand(),
                problem.economics(),
                problem.rules(),
                problem.limits(),
                null,
                null,
                Set.of(),
                null,
                null)));
  }
}
