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
  private static final int DEFAULT_ROUNDS = 5;
  private static final Pattern STUDY_TIME = Pattern.compile("runs in ([\\d.]+) s");

  private PipelineBenchmark() {}

  /** The optional argument is the number of rounds. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : DEFAULT_ROUNDS;
    List<String> requests =
        Workloads.paperStudy().stream().map(PipelineBenchmark::request).toList();
    Path all = Files.write(Path.of("benchmarks/target/study.jsonl"), requests);
    Path one = Files.write(Path.of("benchmarks/target/one.jsonl"), requests.subList(0, 1));

    double[] directMillis = new double[rounds];
    double[] pipedMillis = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      double startUp = Commands.run(Commands.quenda("optimize", one.toString())).seconds();
      double direct = Commands.run(Commands.quenda("optimize", all.toString())).seconds() - startUp;
      Commands.Outcome study = Commands.run(Commands.quenda("study"));
      double piped =
          Double.parseDouble(
              STUDY_TIME.matcher(study.messages()).results().findFirst().orElseThrow().group(1));
      directMillis[round] = 1000 * direct;
      pipedMillis[round] = 1000 * piped;
      System.out.printf(
          "optimize %.0f ms, study %.0f ms (%.0f ms with its start-up and report)%n",
          1000 * direct, 1000 * piped, 1000 * study.seconds());
    }
    double direct = StatUtils.percentile(directMillis, 50);
    double piped = StatUtils.percentile(pipedMillis, 50);
    System.out.printf(
        "Medians: %.0f ms through Kafka and %.0f ms without it, %.2f times; Kafka and the database add %.2f ms a run%n",
        piped, direct, piped / direct, (piped - direct) / requests.size());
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
