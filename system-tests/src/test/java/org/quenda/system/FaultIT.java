package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Json;
import org.quenda.launcher.Api;
import org.quenda.launcher.Running;

/**
 * Faults in real processes, each while a study, price changes and single requests are under way.
 * -Dfault.seed and -Dfault.rounds give other orders and moments, and more of them.
 */
class FaultIT {
  private static final String GRID = "{\"factors\": {\"priceIII\": [18]}}";
  private static final int RUNS = 720;
  private static final int STANDS = 40;
  private static final Duration SESSION = Duration.ofSeconds(6);

  enum Fault {
    KILL_WORKER,
    STOP_WORKER,
    FREEZE_WORKER,
    KILL_RESULTS,
    KILL_BROKER,
    WIPE_BROKER,
    KILL_DATABASE
  }

  private final Random random = new Random(Long.getLong("fault.seed", 1));
  private final List<String> accepted = new ArrayList<>();
  private Cluster cluster;
  private List<Service> fronts;
  private List<Service> workers;

  /** A price under a year old is used as given. */
  private LocalDate date = LocalDate.now(ZoneOffset.UTC).minusDays(360);

  private int price;

  @Test
  void noFaultLosesOrRepeatsAnything(@TempDir Path folder) throws Exception {
    try (Cluster started = new Cluster(folder)) {
      cluster = started;
      cluster.settings.putAll(
          Map.of(
              "KAFKA_SESSION_TIMEOUT_MS", Long.toString(SESSION.toMillis()),
              "KAFKA_HEARTBEAT_INTERVAL_MS", "1000",
              "QUENDA_TOPICS_PARTITIONS", "6",
              "QUENDA_BATCH_WINDOW", "96",
              "JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1"));
      // Both migrate the empty database at once.
      fronts = cluster.start("results-service", 2);
      cluster.settings.remove("JAVA_TOOL_OPTIONS");
      workers = cluster.start("optimizer-service", 3);

      call(
          "PUT",
          "estates/e",
          "{\"market\": \"m\", \"discountRatePercent\": 3, \"landValue\": 4000}");
      call(
          "POST",
          "estates/e/stands",
          IntStream.range(0, STANDS)
              .mapToObj(i -> (40 + i % 30) + "," + (18 + i % 7) + "," + (600 + i) + ",48")
              .collect(Collectors.joining("\n", "age,height,trees,G\n", "")));
      call("PUT", "studies/calm", GRID);
      askAndChangePrice();
      assertWhole("calm");

      for (int round = 0; round < Integer.getInteger("fault.rounds", 1); round++) {
        List<Fault> faults = Arrays.asList(Fault.values());
        Collections.shuffle(faults, random);
        for (Fault fault : faults) {
          String study = fault + "-" + round;
          Instant start = Instant.now();
          call("PUT", "studies/" + study, GRID);
          int moment = 1 + random.nextInt(RUNS / 4);
          fronts
              .get(0)
              .api
              .awaitUntil("studies/" + study, progress -> progress.get("done").asInt() >= moment);
          askAndChangePrice();
          assertThat(call("GET", "studies/" + study, "").get("done").asInt())
              .as("it is under way")
              .isLessThan(RUNS);
          suffer(fault);
          askAndChangePrice();
          assertWhole(study);
          System.out.println(
              fault + ": whole after " + Duration.between(start, Instant.now()).toSeconds() + " s");
        }
      }
    }
  }

  private void suffer(Fault fault) throws Exception {
    Service worker = workers.get(random.nextInt(workers.size()));
    Service front = fronts.get(random.nextInt(fronts.size()));
    switch (fault) {
      case KILL_WORKER -> {
        worker.close();
        askAndChangePrice();
        worker.start();
      }
      case STOP_WORKER -> {
        assertThat(worker.process.stop().out()).contains("stopped in");
        worker.start();
      }
      case FREEZE_WORKER -> {
        worker.signal("STOP");
        askAndChangePrice();
        Thread.sleep(SESSION.multipliedBy(2).toMillis());
        worker.signal("CONT");
      }
      case KILL_RESULTS -> {
        front.close();
        askAndChangePrice();
        front.start();
      }
      case KILL_BROKER -> {
        cluster.broker.close();
        askAndChangePrice();
        cluster.broker.start();
      }
      case WIPE_BROKER -> {
        cluster.broker.wipe();
        askAndChangePrice();
        cluster.broker.start();
      }
      case KILL_DATABASE -> {
        cluster.postgres.kill();
        await()
            .atMost(Running.PATIENCE)
            .until(() -> front.api.call("GET", "estates/e", "").statusCode() == 503);
        cluster.postgres.start();
      }
    }
    Stream.concat(fronts.stream(), workers.stream()).forEach(service -> service.api.awaitReady());
  }

  private void askAndChangePrice() {
    accepted.add(
        call(
                "POST",
                "optimizations",
                """
        {"stand": {"siteIndex": 18, "plantingDensity": 1500}, "rules": "paper",
         "economics": {"discountRatePercent": 2, "prices": {"I": 90, "II": 50, "III": 18}}}""")
            .get("id")
            .asText());
    date = date.plusDays(1);
    price = 85 + (price + 1 + random.nextInt(5)) % 12;
    call(
        "POST",
        "markets/m/prices",
        "{\"date\": \"%s\", \"prices\": {\"I\": %d, \"II\": 50, \"III\": 18}}"
            .formatted(date, price));
  }

  private void assertWhole(String study) throws Exception {
    Api api = fronts.get(0).api;
    assertThat(api.awaitStudy(study).get("done").asInt()).isEqualTo(RUNS);
    api.awaitUntil("estates/e", estate -> estate.get("current").asInt() == STANDS);
    await()
        .atMost(Running.PATIENCE)
        .until(() -> cluster.postgres.sql("quenda", "SELECT COUNT(*) FROM outbox").equals("0"));

    assertThat(api.lines("studies/" + study + "/runs").lines().toList())
        .hasSize(RUNS)
        .isEqualTo(api.lines("studies/calm/runs").lines().toList());
    assertThat(api.get("studies/" + study + "/models")).isEqualTo(api.get("studies/calm/models"));
    assertThat(api.lines("estates/e/plans").lines().map(Json::parse))
        .hasSize(STANDS)
        .allMatch(plan -> plan.at("/request/economics/spot/prices/I").asInt() == price);
    assertThat(
            api.lines("estates/e/changes")
                .lines()
                .map(Json::parse)
                .map(change -> change.get("stand") + " " + change.get("prices")))
        .doesNotHaveDuplicates();
    assertThat(accepted)
        .allMatch(id -> api.get("optimizations/" + id).path("status").asText().equals("done"));
    assertThat(api.get("dead-letters").get("items")).isEmpty();
  }

  /** Tries the results services until one accepts, as a client behind a load balancer would. */
  private JsonNode call(String method, String path, String body) {
    return await()
        .atMost(Running.PATIENCE)
        .pollDelay(Duration.ZERO)
        .ignoreExceptions()
        .until(
            () -> fronts.get(random.nextInt(fronts.size())).api.json(method, path, body),
            reply -> true);
  }
}
