package org.quenda.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.choice.Candidate;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Pool;

/** The choice of a programme as an integer program for HiGHS, written with none of Quenda's. */
final class Highs {
  private static final int SECONDS = 10;

  private final List<Candidate> estate;
  private final int periods;
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder free = new StringBuilder();

  /**
   * What HiGHS found.
   *
   * @param value of its best programme in euros; NaN if it found none
   * @param bound what it proved that no programme exceeds
   * @param chosen the place of each stand's option in its best programme
   */
  record Answer(String status, double value, double bound, List<Integer> chosen) {}

  private Highs(List<Candidate> estate) {
    this.estate = estate;
    periods = estate.get(0).options().get(0).flows().periods();
  }

  /** Runs the program at this path on one thread, for at most ten seconds. */
  static Answer solve(String program, List<Candidate> estate, Map<EstateLimit, Double> limits)
      throws IOException, InterruptedException {
    return solve(program, estate, limits, "");
  }

  /** Solves with more rows, in the LP format and on the {@linkplain #variable variables}. */
  static Answer solve(
      String program, List<Candidate> estate, Map<EstateLimit, Double> limits, String rows)
      throws IOException, InterruptedException {
    Path solution = Files.createTempFile("highs", ".sol");
    Path model = Files.createTempFile("programme", ".lp");
    Path options = Files.createTempFile("highs", ".txt");
    Path log = Files.createTempFile("highs", ".log");
    try {
      Files.writeString(model, new Highs(estate).write(limits, rows));
      Files.writeString(
          options,
          "threads=1\nmip_rel_gap=1e-6\ntime_limit=" + SECONDS + "\nlog_file=" + log + "\n");
      new ProcessBuilder(
              program,
              "--options_file",
              options.toString(),
              "--solution_file",
              solution.toString(),
              model.toString())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
      String said = Files.readString(log);
      Matcher report =
          Pattern.compile("Status +([^\\n]+)\\s+Primal bound +(\\S+)\\s+Dual bound +(\\S+)")
              .matcher(said);
      if (!report.find()) {
        throw new IOException("HiGHS gave no report: " + said);
      }
      Integer[] chosen = new Integer[estate.size()];
      Arrays.fill(chosen, 0);
      Pattern.compile("(?m)^x(\\d+)_(\\d+) (\\S+)$")
          .matcher(Files.readString(solution))
          .results()
          .filter(line -> Double.parseDouble(line.group(3)) > 0.5)
          .forEach(
              line -> chosen[Integer.parseInt(line.group(1))] = Integer.valueOf(line.group(2)));
      return new Answer(
          report.group(1), number(report.group(2)), number(report.group(3)), List.of(chosen));
    } finally {
      Files.delete(model);
      Files.delete(options);
      Files.delete(log);
      Files.delete(solution);
    }
  }

  private static double number(String text) {
    return text.contains("inf") ? Double.NaN : Double.parseDouble(text);
  }

  private String write(Map<EstateLimit, Double> limits, String rows) {
    text.append("Maximize\n");
    sum(Pool.Option::value);
    text.append("Subject To\n");
    StringBuilder binaries = new StringBuilder();
    for (int stand = 0; stand < estate.size(); stand++) {
      Candidate candidate = estate.get(stand);
      double[] cuts =
          candidate.options().stream()
              .mapToDouble(option -> candidate.hectares() * option.flows().smallestCut())
              .toArray();
      double needed =
          Math.min(
              limits.getOrDefault(EstateLimit.MIN_CUT_VOLUME, 0.0),
              Arrays.stream(cuts).max().orElseThrow());
      StringBuilder barred = new StringBuilder();
      for (int option = 0; option < cuts.length; option++) {
        (cuts[option] >= needed ? text : barred).append(" + ").append(variable(stand, option));
        binaries.append(' ').append(variable(stand, option));
      }
      text.append(" = 1\n").append(barred.isEmpty() ? "" : barred + " = 0\n");
    }
    new TreeMap<>(limits).forEach(this::limit);
    return text + rows + "Bounds\n" + free + "Binary\n" + binaries + "\nEnd\n";
  }

  private void limit(EstateLimit limit, double value) {
    switch (limit) {
      case EVEN_VOLUME -> even(Flows.Kind.VOLUME, value / 100);
      case EVEN_INCOME -> even(Flows.Kind.NET_CASH, value / 100);
      case MIN_INCOME -> eachPeriod(Flows.Kind.NET_CASH, ">= " + value);
      case MAX_SPENDING -> eachPeriod(Flows.Kind.SPENDING, "<= " + value);
      case MAX_FELLED_AREA -> eachPeriod(Flows.Kind.FELLINGS, "<= " + value);
      case MIN_ENDING_STOCK -> {
        sum(option -> option.flows().endingStock() - value / 100 * option.flows().openingStock());
        text.append(">= 0\n");
      }
      case MIN_CUT_VOLUME, MAX_OPENING -> {}
    }
  }

  private void even(Flows.Kind kind, double share) {
    String mean = "mean" + kind;
    free.append(mean).append(" free\n");
    sum(
        option ->
            IntStream.range(0, periods)
                .mapToDouble(period -> option.flows().of(kind, period))
                .sum());
    text.append("- " + periods + " " + mean + " = 0\n");
    eachPeriod(kind, "- " + (1 + share) + " " + mean + " <= 0");
    eachPeriod(kind, "- " + (1 - share) + " " + mean + " >= 0");
  }

  private void eachPeriod(Flows.Kind kind, String ending) {
    for (int period = 0; period < periods; period++) {
      int at = period;
      sum(option -> option.flows().of(kind, at));
      text.append(ending).append('\n');
    }
  }

  private void sum(ToDoubleFunction<Pool.Option> perHectare) {
    for (int stand = 0; stand < estate.size(); stand++) {
      Candidate candidate = estate.get(stand);
      for (int option = 0; option < candidate.options().size(); option++) {
        double amount =
            candidate.hectares() * perHectare.applyAsDouble(candidate.options().get(option));
        if (amount != 0 || stand + option == 0) {
          text.append(amount < 0 ? "- " : "+ ").append(Math.abs(amount));
          text.append(' ').append(variable(stand, option)).append('\n');
        }
      }
    }
  }

  static String variable(int stand, int option) {
    return "x" + stand + "_" + option;
  }
}
