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
      // The rate varies fastest, and sites are close together, so that every tenth has the same
      // work.
      front.api.json("PUT", "studies/large", grid("paper", 100, 1000));
      List<Long> rates = new ArrayList<>();
      double heap = 0;
      for (int tenth = 0; tenth < 10; tenth++) {
        rates.add(Math.round(rate(front.api, "large", tenth * 10_000, (tenth + 1) * 10_000)));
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
    int runs = 60_000;
    try (Cluster cluster = new Cluster(folder)) {
      cluster.settings.put("QUENDA_BATCH_WINDOW", Integer.toString(2 * runs));
      Service front = cluster.start("results-service", 1).get(0);
      front.api.json("PUT", "studies/s", grid("paper", runs / 1000, 1000));
      try (Outsider kafka = new Outsider(cluster.brokerAddress(), Topics.REQUESTS)) {
        List<JsonNode> requests = kafka.await(runs, message -> true);
        ObjectNode result = ResultJson.write(Planner.answer(RequestJson.read(requests.get(0))));
        front.process.stop();
        requests.forEach(
            request ->
                kafka.send(
                    Topics.RESULTS,
                    request.get("id").asText(),
                    Json.text(
                        result.put("id", request.get("id").asText()).set("request", request))));
        kafka.poll();
      }
      front.start();
      front.api.awaitReady();
      System.out.printf(
          "RESULT One results service stores %.0f results a second%n",
          rate(front.api, "s", runs / 2, runs));
    }
  }

  private static double speed(Api api, String study, String rules, int thousands)
      throws InterruptedException {
    api.json("PUT", "studies/" + study, grid(rules, thousands, 1000));
    double rate = rate(api, study, thousands * 200, thousands * 800);
    api.awaitStudy(study);
    return rate;
  }

  private static double rate(Api api, String study, int from, int to) throws InterruptedException {
    int first = awaitRuns(api, study, from);
    long start = System.nanoTime();
    return (awaitRuns(api, study, to) - first) * 1e9 / (System.nanoTime() - start);
  }

  private static int awaitRuns(Api api, String study, int runs) throws InterruptedException {
    int done;
    while ((done = api.get("studies/" + study).get("done").asInt()) < runs) {
      Thread.sleep(250);
    }
    return done;
  }

  private static String grid(String rules, int sites, int eachSite) {
    return "{\"rules\": \"%s\", \"factors\": {\"siteIndex\": %s, \"plantingDensity\": %s, \"discountRatePercent\": [0.5, 1, 2, 3, 5], \"priceI\": [65, 120], \"priceII\": [35, 65], \"priceIII\": [12, 24]}}"
        .formatted(
            rules,
            IntStream.range(0, sites).mapToObj(i -> 18 + i / 1000.0).toList(),
            IntStream.range(0, eachSite / 40).mapToObj(i -> 1000 + 60 * i).toList());
  }
}
