package org.quenda.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Json;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.events.Topics;
import org.quenda.launcher.Api;
import org.quenda.launcher.Outsider;
import org.quenda.worker.Planner;

/** What one installation can do. It is run by {@code benchmarks/run scale}, and by no test run. */
class ScaleBenchmark {
  @TempDir Path folder;

  @Test
  void aLargeStudy() throws Exception {
    try (Cluster cluster = new Cluster(folder)) {
      Service front = cluster.start("results-service", 1).get(0);
      List<Service> workers = cluster.start("optimizer-service", 2);
      // The sites are close together, so that every tenth has the same
      // work.
      front.api.json("PUT", "studies/large", grid("paper", 100));
      List<Long> rates = new ArrayList<>();
      double heap = 0;
      for (int tenth = 0; tenth < 10; tenth++) {
        rates.add(
            Math.round(rate(front.api, "studies/large", tenth * 10_000, (tenth + 1) * 10_000)));
        for (Service service : List.of(front, workers.get(0), workers.get(1))) {
          heap = Math.max(heap, service.metric("jvm_memory_used_bytes.*\"heap\".*"));
        }
      }
      System.out.printf(
          "RESULT 100,000 runs, a second in each tenth: %s; the most heap in use: %.0f MB; the database: %s%n",
          rates,
          heap / 1e6,
          cluster.postgres.sql("quenda", "SELECT pg_size_pretty(pg_database_size('quenda'))"));

      double[] two = {
        speed(front.api, "two-a", "paper", 10),
        speed(front.api, "warm", "practice", 3),
        speed(front.api, "two-b", "practice", 3)
      };
      workers.get(1).process.stop();
      double[] one = {
        speed(front.api, "one-a", "paper", 10), speed(front.api, "one-b", "practice", 3)
      };
      System.out.printf(
          "RESULT Two workers against one: paper %.0f and %.0f a second, %.2f times; practice %.0f and %.0f, %.2f times%n",
          two[0], one[0], two[0] / one[0], two[2], one[1], two[2] / one[1]);
    }
  }

  /**
   * With no worker: one real result answers every request, and all are put on Kafka before any is
   * timed.
   */
  @Test
  void resultsStored() throws Exception {
    int runs = 40_000;
    int stands = 20_000;
    try (Cluster cluster = new Cluster(folder)) {
      cluster.settings.put("QUENDA_BATCH_WINDOW", Integer.toString(2 * runs));
      Service front = cluster.start("results-service", 1).get(0);
      try (Outsider kafka = new Outsider(cluster.brokerAddress(), Topics.REQUESTS)) {
        front.api.json("PUT", "studies/s", grid("paper", runs / 1000));
        answer(kafka, front, runs);
        double ofRuns = rate(front.api, "studies/s", runs / 4, runs);

        front.api.json("PUT", "estates/e", "{\"market\": \"m\", \"discountRatePercent\": 3}");
        front.api.json(
            "POST",
            "estates/e/stands",
            "age,height,trees,G\n" + "36,16.9,1180,44\n".repeat(stands));
        double ofPlans = 0;
        for (int price : new int[] {90, 99}) {
          front.api.json(
              "POST",
              "markets/m/prices",
              "{\"date\": \"2026-01-01\", \"prices\": {\"I\": "
                  + price
                  + ", \"II\": 50, \"III\": 18}}");
          answer(kafka, front, stands);
          ofPlans = rate(front.api, "estates/e", stands / 4, stands);
        }
        System.out.printf(
            "RESULT One results service stores %.0f runs or %.0f revised plans a second; a stand takes %s bytes%n",
            ofRuns,
            ofPlans,
            cluster.postgres.sql(
                "quenda",
                "SELECT (pg_total_relation_size('plan') + pg_total_relation_size('stand')) / "
                    + stands));
      }
    }
  }

  private static void answer(Outsider kafka, Service front, int count) throws Exception {
    List<JsonNode> requests = kafka.await(count, message -> true);
    ObjectNode result = ResultJson.write(Planner.answer(RequestJson.read(requests.get(0))));
    front.signal("STOP");
    requests.forEach(
        request ->
            kafka.send(
                Topics.RESULTS,
                request.get("id").asText(),
                Json.text(result.put("id", request.get("id").asText()).set("request", request))));
    kafka.poll();
    front.signal("CONT");
  }

  private static double speed(Api api, String study, String rules, int thousands)
      throws InterruptedException {
    api.json("PUT", "studies/" + study, grid(rules, thousands));
    double rate = rate(api, "studies/" + study, thousands * 200, thousands * 800);
    api.awaitStudy(study);
    return rate;
  }

  private static double rate(Api api, String route, int from, int to) throws InterruptedException {
    int first = awaitStored(api, route, from);
    long start = System.nanoTime();
    return (awaitStored(api, route, to) - first) * 1e9 / (System.nanoTime() - start);
  }

  private static int awaitStored(Api api, String route, int count) throws InterruptedException {
    int stored;
    while ((stored = api.get(route).get(route.startsWith("studies") ? "done" : "current").asInt())
        < count) {
      Thread.sleep(250);
    }
    return stored;
  }

  /** A thousand runs for each site. */
  private static String grid(String rules, int sites) {
    return "{\"rules\": \"%s\", \"factors\": {\"siteIndex\": %s, \"plantingDensity\": %s, \"discountRatePercent\": [0.5, 1, 2, 3, 5], \"priceI\": [65, 120], \"priceII\": [35, 65], \"priceIII\": [12, 24]}}"
        .formatted(
            rules,
            IntStream.range(0, sites).mapToObj(i -> 18 + i / 1000.0).toList(),
            IntStream.range(0, 25).mapToObj(i -> 1000 + 60 * i).toList());
  }
}
