package org.quenda.benchmarks;

import static java.lang.Math.max;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Problem;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Prices;
import org.quenda.simulator.StandState;

/**
 * Planning and re-planning an estate through {@code ./quenda serve}, from the route to the last
 * stored plan.
 */
public final class EstateBenchmark {
  private static final Prices PRICES = new Prices(90, 50, 18);
  private static final String SINGLE =
      """
      {"stand": {"age": 36, "dominantHeight": 16.9, "treesPerHa": 1180, "basalArea": 44},
       "economics": {"discountRatePercent": 3, "prices": {"I": 90, "II": 50, "III": 18}}}""";

  private final Server server;
  private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
  private double slowestSingle;

  private EstateBenchmark(Server server) {
    this.server = server;
  }

  /** Each argument is a stands file, or a number of made-up stands. */
  public static void main(String[] arguments) throws IOException, InterruptedException {

    try (Server server = new Server()) {
      EstateBenchmark benchmark = new EstateBenchmark(server);
      benchmark.warmUp();
      for (String argument : arguments.length > 0 ? arguments : new String[] {"2000", "20000"}) {
        benchmark.measure(
            argument.matches("\\d+")
                ? madeUp(Integer.parseInt(argument))
                : Files.readAllBytes(Path.of(argument)));
      }
    }
  }

  /**
   * Warms up the server. It uses another discount rate, so that the measured estates find no land
   * values cached.
   */
  private void warmUp() throws InterruptedException {
    price("warm", 1, PRICES);
    load("warm", "warm", 2.5, madeUp(300));
    price("warm", 0, PRICES.times(1.1));
    await("warm");
  }

  private void measure(byte[] stands) throws InterruptedException {
    String name = "estate-" + UUID.randomUUID();
    price(name, 200, PRICES.times(1 + stands.length * 1e-9));
    long start = System.nanoTime();
    int count = load(name, name, 3, stands).path("stands").asInt();
    double first = (System.nanoTime() - start) / 1e9;

    start = System.nanoTime();
    price(name, 150, PRICES.times(1.1));
    long before = await(name).path("optimizations").asLong();
    double again = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        "%d stands: planned in %.1f s (%.1f ms each), and after a 10%% move re-planned in %.1f s (%.2f ms each), which is %.3f of the first time%n",
        count, first, 1000 * first / count, again, 1000 * again / count, again / first);
    System.out.printf("  against planning from scratch: %s%n", gaps(name, count));

    for (int day = 100; day > 0; day--) {
      price(name, day, PRICES.times(1 + day % 7 / 100.0));
    }
    double passes = (double) (await(name).path("optimizations").asLong() - before) / count;
    long behind =
        server
            .list("estates/" + name + "/plans")
            .filter(plan -> !plan.at("/prices/date").asText().equals(today.minusDays(1).toString()))
            .count();
    System.out.printf(
        "  100 prices at once: %.2f passes, %d plans not on the last. Slowest single request meanwhile: %.0f ms%n",
        passes, behind, 1000 * slowestSingle);
  }

  /**
   * Compares a sample of up to 700 stored plans, spread over the estate, with planning from
   * scratch.
   */
  private String gaps(String name, int count) {
    List<JsonNode> plans =
        server
            .list("estates/" + name + "/plans")
            .filter(plan -> plan.has("value") && plan.path("row").asInt() % (1 + count / 700) == 0)
            .toList();
    DoubleSummaryStatistics gaps =
        plans.parallelStream()
            .mapToDouble(
                plan -> {
                  Request request = RequestJson.read(plan.get("request"));
                  return Workloads.gapPercent(
                      Optimizer.optimize(Problem.practice(request.stand(), request.economics()))
                          .simulation()
                          .value(),
                      plan.get("value").asDouble());
                })
            .summaryStatistics();
    return "mean gap %.3f%%, worst %.2f%%, over %d"
        .formatted(gaps.getAverage(), gaps.getMax(), gaps.getCount());
  }

  private JsonNode load(String name, String market, double rate, byte[] stands)
      throws InterruptedException {
    server.call(
        "PUT",
        "estates/" + name,
        Json.text(Json.object().put("market", market).put("discountRatePercent", rate)));
    server.call("POST", "estates/" + name + "/stands", stands);
    return await(name);
  }

  private void price(String market, int daysAgo, Prices prices) {
    server.call(
        "POST",
        "markets/" + market + "/prices",
        Json.text(new DatedPrices(today.minusDays(daysAgo), prices).toJson()));
  }

  /**
   * Waits until an estate has no pending plan. Meanwhile it times a single request every five
   * seconds.
   */
  private JsonNode await(String name) throws InterruptedException {
    for (int poll = 1; ; poll++) {
      JsonNode summary = server.call("GET", "estates/" + name, "");
      if (summary.path("pending").asInt() == 0) {
        return summary;
      }
      Thread.sleep(summary.path("pending").asInt() > 1000 ? 1000 : 200);
      if (poll % (summary.path("pending").asInt() > 1000 ? 5 : 25) == 0 && !name.equals("warm")) {
        timeSingleRequest();
      }
    }
  }

  private void timeSingleRequest() throws InterruptedException {
    long start = System.nanoTime();
    String path =
        "optimizations/" + server.call("POST", "optimizations", SINGLE).path("id").asText();
    while (server.call("GET", path, "").path("status").asText().equals("pending")) {
      Thread.sleep(50);
    }
    slowestSingle = max(slowestSingle, (System.nanoTime() - start) / 1e9);
  }

  static byte[] madeUp(int count) {
    StringBuilder csv =
        new StringBuilder("age;dominant_height;trees_per_ha;basal_area;slope_percent\n");
    for (Problem problem : Workloads.estate(count, count)) {
      StandState stand = problem.stand().start();
      csv.append(
          String.format(
              Locale.ROOT,
              "%d;%.1f;%.0f;%.2f;%.0f%n",
              stand.age(),
              stand.dominantHeight(),
              stand.trees(),
              stand.basalArea(),
              problem.stand().slopePercent()));
    }
    return csv.toString().getBytes(UTF_8);
  }
}
