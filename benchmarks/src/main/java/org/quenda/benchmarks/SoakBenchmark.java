package org.quenda.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.quenda.simulator.Prices;

/**
 * Whether a server's memory and data folder level off under a long run of prices. The server has
 * this process's environment, and so any {@code QUENDA_KEEP_…} setting that is in it.
 */
public final class SoakBenchmark {
  private static final int SAMPLES = 20;

  /** All plans must have followed the prices after each so many. */
  private static final int PRICES_IN_A_ROW = 10;

  /** The standard deviation of a grade's move, which is about that of a real month. */
  private static final double MOVE = 0.015;

  /** The share of its distance from the base price that a grade keeps at each move. */
  private static final double PERSISTENCE = 0.98;

  /** Sizes are in MB. The heap is what a full collection leaves. */
  private record Sample(double heap, double resident, double database, double broker) {}

  private SoakBenchmark() {}

  /** The optional arguments are the numbers of prices and of stands. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    int stands = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 2000;
    try (Server server = new Server(Build.CURRENT)) {
      ServedEstate estate = ServedEstate.create(server, "e", "m", ServedEstate.FREE);
      Random random = new Random(1);
      Prices prices = MonthlyPrices.BASE;
      server.price(estate.market(), count, prices);
      estate.plan(new MadeUpStands("s", stands).csv());
      System.out.println(
          "prices  seconds  CPU s  searches  heap MB  RSS MB  database MB  broker MB");
      List<Sample> samples = new ArrayList<>();
      long start = System.nanoTime();
      for (int sent = 1; sent <= count; sent++) {
        prices = moved(prices, random);
        server.price(estate.market(), count - sent, prices);
        if (sent % PRICES_IN_A_ROW == 0) {
          estate.awaitPlans();
        }
        if (sent % Math.max(1, count / SAMPLES) == 0) {
          Sample now = sample(server);
          samples.add(now);
          System.out.printf(
              "%6d %8.0f %6.0f %9d %8.0f %7.0f %12.0f %10.0f%n",
              sent,
              (System.nanoTime() - start) / 1e9,
              server.usage().cpuSeconds(),
              estate.searches(),
              now.heap(),
              now.resident(),
              now.database(),
              now.broker());
        }
      }
      compare("Heap", samples, Sample::heap);
      compare("RSS", samples, Sample::resident);
      compare("Database", samples, Sample::database);
      compare("Broker", samples, Sample::broker);
      System.out.printf(
          "The history holds %,d changes, and %d plans are not on the last price%n",
          server.list("estates/e/changes").count(), new ListedPlans(estate).behind());
    }
  }

  private static Prices moved(Prices last, Random random) {
    Prices base = MonthlyPrices.BASE;
    return Prices.of(
        grade ->
            base.of(grade)
                * Math.pow(last.of(grade) / base.of(grade), PERSISTENCE)
                * Math.exp(MOVE * random.nextGaussian()));
  }

  private static void compare(String part, List<Sample> samples, ToDoubleFunction<Sample> size) {
    double[] means = new double[4];
    for (int i = 0; i < means.length; i++) {
      List<Sample> quarter = samples.subList(i * samples.size() / 4, (i + 1) * samples.size() / 4);
      means[i] = quarter.stream().mapToDouble(size).average().orElse(Double.NaN);
    }
    System.out.printf(
        "%s, the mean of each quarter: %.0f, %.0f, %.0f and %.0f MB%n",
        part, means[0], means[1], means[2], means[3]);
  }

  private static Sample sample(Server server) throws IOException {
    String pid = Long.toString(server.pid());
    double resident = lastNumber(Files.readString(Path.of("/proc", pid, "status")), "VmRSS") * 1024;
    // The histogram is made after a full collection.
    Process jcmd =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                pid,
                "GC.class_histogram")
            .start();
    double heap = lastNumber(new String(jcmd.getInputStream().readAllBytes(), UTF_8), "Total");
    return new Sample(
        heap / 1e6,
        resident / 1e6,
        bytes(server.data().resolve("quenda.mv.db").toFile()) / 1e6,
        bytes(server.data().resolve("kafka").toFile()) / 1e6);
  }

  private static double lastNumber(String text, String lineStart) {
    String line = text.lines().filter(each -> each.startsWith(lineStart)).findFirst().orElseThrow();
    return Double.parseDouble(line.replaceFirst(".*?(\\d+)\\D*$", "$1"));
  }

  /** Unlike a walk, this does not fail when the broker deletes a file meanwhile. */
  private static double bytes(File file) {
    File[] inside = file.listFiles();
    return inside == null
        ? (double) file.length()
        : Stream.of(inside).mapToDouble(SoakBenchmark::bytes).sum();
  }
}
