package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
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
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quenda.events.Json;
import org.quenda.launcher.Api;
import org.quenda.launcher.Running;

/**
 * Faults in real processes, each while a study, price changes, single requests and the {@link
 * Analyses} are under way. -Dfault.seed=1,2 and -Dfault.rounds=3 give other orders and moments, and
 * more of them. -Dfault.only=WIPE_BROKER gives only the faults that match.
 */
class FaultIT {
  private static final String GRID = "{\"factors\": {\"priceIII\": [18], \"priceII\": [50]}}";
  private static final int RUNS = 240;
  private static final int STANDS = 24;
  private static final Duration SESSION = Duration.ofSeconds(6);

  private static final String ASSIGNORS = "KAFKA_PARTITION_ASSIGNMENT_STRATEGY";

  /** Prices of grade I that lie so far apart that a move between any two needs searches. */
  private static final List<Integer> PRICE_LEVELS = List.of(55, 90, 150);

  enum Fault {
    KILL_WORKER,
    STOP_WORKER,
    FREEZE_WORKER,
    KILL_RESULTS,
    KILL_BROKER,
    WIPE_BROKER,
    KILL_DATABASE
  }

  private final Random random = new Random();
  private final List<String> accepted = new ArrayList<>();
  private Cluster cluster;
  private List<Service> fronts;
  private List<Service> workers;

  /** Every price revises this one day, so that the long-run price moves as far as the spot does. */
  private final LocalDate date = LocalDate.now(ZoneOffset.UTC).minusDays(100);

  private int largeMoves;
  private double price;
  private long searches;

  static LongStream seeds() {
    return Stream.of(System.getProperty("fault.seed", "1").split(",", -1))
        .mapToLong(Long::parseLong);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void noFaultLosesOrRepeatsAnything(long seed, @TempDir Path folder) throws Exception {
    random.setSeed(seed);
    Instant began = Instant.now();
    try (Cluster started = new Cluster(folder, Running.QUICK_START)) {
      cluster = started;
      cluster.settings.putAll(
          Map.of(
              "KAFKA_SESSION_TIMEOUT_MS", Long.toString(SESSION.toMillis()),
              "KAFKA_HEARTBEAT_INTERVAL_MS", "1000",
              "QUENDA_TOPICS_PARTITIONS", "6",
              "KAFKA_RECONNECT_BACKOFF_MAX_MS", "1000",
              "QUENDA_BATCH_WINDOW", "96"));
      startServices();

      createEstate("e");
      call("PUT", "studies/calm", GRID);
      askAndChangePrice();
      Analyses analyses = new Analyses(this::call, fronts.get(0).api);
      analyses.awaitPlans();
      analyses.start();
      Map<String, JsonNode> calm = analyses.finish();
      assertWhole("calm");
      assertWorkersCooperate();

      for (int round = 0; round < Integer.getInteger("fault.rounds", 1); round++) {
        List<Fault> faults =
            Arrays.stream(Fault.values())
                .filter(fault -> fault.name().matches(System.getProperty("fault.only", ".*")))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(faults, random);
        for (Fault fault : faults) {
          String study = fault + "-" + round;
          Instant start = Instant.now();
          analyses.awaitPlans();
          // The workers wait, so that on any machine all the work is under way when the fault
          // comes.
          signalWorkers("STOP");
          analyses.start();
          analyses.awaitUnderWay(cluster.postgres);
          call("PUT", "studies/" + study, GRID);
          askAndChangePrice();
          await()
              .atMost(Running.PATIENCE)
              .untilAsserted(
                  () ->
                      assertThat(
                              cluster
                                  .postgres
                                  .sql("quenda", "SELECT DISTINCT kind FROM outbox")
                                  .lines())
                          .contains("study"));
          signalWorkers("CONT");
          Thread.sleep(random.nextInt(400));
          suffer(fault, study);
          askAndNudgePrice();
          assertThat(analyses.finish()).as("after %s", fault).isEqualTo(calm);
          assertWhole(study);
          System.out.println(
              fault + ": whole after " + Duration.between(start, Instant.now()).toSeconds() + " s");
        }
      }
      assertWorkersCooperate();
    }
    System.out.printf(
        "RESULT Seed %d: whole after every fault, with %d searches for the estate, in %d s%n",
        seed, searches, Duration.between(began, Instant.now()).toSeconds());
  }

  private void startServices() throws IOException {
    Map<String, String> quick = Map.of("JAVA_TOOL_OPTIONS", Running.QUICK_START);
    // Both migrate the empty database at once.
    fronts =
        List.of(cluster.launch("results-service", quick), cluster.launch("results-service", quick));
    // The first has Kafka's default assignors, as an earlier release does, until it is stopped.
    String defaults =
        RangeAssignor.class.getName() + "," + CooperativeStickyAssignor.class.getName();
    workers =
        List.of(
            cluster.launch("optimizer-service", Map.of(ASSIGNORS, defaults)),
            cluster.launch("optimizer-service", Map.of()));
    awaitServices();
  }

  private void awaitServices() {
    Stream.concat(fronts.stream(), workers.stream()).forEach(service -> service.api.awaitReady());
  }

  private void signalWorkers(String name) throws Exception {
    for (Service worker : workers) {
      worker.signal(name);
    }
  }

  private void assertWorkersCooperate() {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", cluster.brokerAddress()))) {
      await()
          .atMost(Running.PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(
                          admin
                              .describeConsumerGroups(
                                  List.of("quenda-optimizer", "quenda-optimizer-interactive"))
                              .all()
                              .get()
                              .values())
                      .allMatch(
                          group ->
                              group.members().size() == workers.size()
                                  && group.partitionAssignor().equals("cooperative-sticky")));
    }
  }

  private void createEstate(String name) {
    call(
        "PUT",
        "estates/" + name,
        "{\"market\": \"m\", \"discountRatePercent\": 3, \"landValue\": 4000}");
    call(
        "POST",
        "estates/" + name + "/stands",
        IntStream.range(0, STANDS)
            .mapToObj(i -> (40 + i % 30) + "," + (18 + i % 7) + "," + (600 + i) + ",48")
            .collect(Collectors.joining("\n", "age,height,trees,G\n", "")));
  }

  private void suffer(Fault fault, String study) throws Exception {
    Service worker = workers.get(random.nextInt(workers.size()));
    Service front = fronts.get(random.nextInt(fronts.size()));
    switch (fault) {
      case KILL_WORKER -> {
        worker.close();
        askAndChangePrice();
        worker.start();
      }
      case STOP_WORKER -> {
        Service oldest = workers.get(0);
        assertThat(oldest.process.stop().out()).contains("stopped in");
        oldest.unset(ASSIGNORS);
        oldest.start();
      }
      case FREEZE_WORKER -> {
        worker.signal("STOP");
        askAndChangePrice();
        // The other takes over, so whatever this one then answers comes late.
        front.api.awaitStudy(study);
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
    awaitServices();
  }

  /** A fault meets one or two of these, so it never ends on the level at which it began. */
  private void askAndChangePrice() {
    largeMoves++;
    // The cents make each price differ from all the earlier ones.
    askAndSetPrice(PRICE_LEVELS.get(largeMoves % PRICE_LEVELS.size()) + largeMoves / 100.0);
  }

  /** Makes a move so small that most plans only take a new value. */
  private void askAndNudgePrice() {
    askAndSetPrice(price + 1);
  }

  private void askAndSetPrice(double gradeI) {
    accepted.add(
        call(
                "POST",
                "optimizations",
                """
        {"stand": {"siteIndex": 18, "plantingDensity": 1500}, "rules": "paper",
         "economics": {"discountRatePercent": 2, "prices": {"I": 90, "II": 50, "III": 18}}}""")
            .get("id")
            .asText());
    price = gradeI;
    call(
        "POST",
        "markets/m/prices",
        "{\"date\": \"%s\", \"prices\": {\"I\": %s, \"II\": 50, \"III\": 18}}"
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
    assertPlansFollowedThePrice(api);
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

  private void assertPlansFollowedThePrice(Api api) {
    List<JsonNode> plans = plansOf(api, "e");
    assertThat(plans)
        .hasSize(STANDS)
        .allMatch(plan -> plan.at("/request/economics/spot/prices/I").asDouble() == price);
    JsonNode estate = api.get("estates/e");
    assertThat(estate.get("value").asDouble())
        .as("the running total")
        .isCloseTo(
            plans.stream().mapToDouble(plan -> plan.get("value").asDouble()).sum(), within(0.01));
    assertThat(estate.get("optimizations").asLong()).as("searches").isGreaterThan(searches);
    searches = estate.get("optimizations").asLong();

    // Any schedule is listed at the newest prices, so only its value shows a lost or late answer.
    createEstate("fresh");
    api.awaitUntil("estates/fresh", fresh -> fresh.get("current").asInt() == STANDS);
    assertThat(plans)
        .zipSatisfy(
            plansOf(api, "fresh"),
            (plan, fresh) ->
                assertThat(plan.get("value").asDouble())
                    .isCloseTo(fresh.get("value").asDouble(), withinPercentage(1)));
    assertThat(api.call("DELETE", "estates/fresh", "").statusCode()).isEqualTo(204);
  }

  private static List<JsonNode> plansOf(Api api, String estate) {
    return api.lines("estates/" + estate + "/plans").lines().map(Json::parse).toList();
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
