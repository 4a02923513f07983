package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Json;
import org.quenda.events.Result;
import org.quenda.events.Topics;

/**
 * What a release stored opens whole, and can be worked on. The README in
 * src/test/resources/released says what each file holds.
 */
class UpgradeIT {
  private static final Path EARLIER = Released.FOLDER.resolveSibling("48e6d92");

  /** Shortly after the files in {@link #EARLIER} were written. */
  private static final Instant EARLIERS_DAY = Instant.parse("2027-01-02T15:00:00Z");

  @TempDir Path folder;

  @Test
  void aReleasedDataFolderOpensWhole() throws IOException {
    try (Server server = Server.onReleaseDay(unpack(Released.FOLDER))) {
      assertUpgraded(server.api(), server.broker());
      Transcript.read("new.txt").replayWithNewIdsAndTimes(server.api());
    }
  }

  @Test
  void aReleasedBackupOpensWhole() throws IOException {
    try (Server server = Server.onReleaseDay(restore(Released.FOLDER))) {
      assertUpgraded(server.api(), server.broker());
    }
  }

  @Test
  void theReleasesPlansAreSearchedAgainInTheBackgroundAndLoseNoValue() throws IOException {
    JsonNode released =
        Transcript.read("stored.txt").calls().stream()
            .filter(call -> call.route().equals("estates/home/plans"))
            .map(call -> Json.parse(call.reply()).get("items"))
            .findFirst()
            .orElseThrow();
    try (Server server = Server.onReleaseDay(restore(Released.FOLDER), true)) {
      JsonNode plans =
          server
              .api()
              .awaitUntil(
                  "estates/home/plans",
                  now ->
                      now.findValuesAsText("engineVersion").stream()
                          .allMatch(Result.ENGINE_VERSION::equals))
              .get("items");

      assertThat(plans).hasSameSizeAs(released);
      for (int i = 0; i < plans.size(); i++) {
        double before = released.get(i).path("value").asDouble();
        assertThat(plans.get(i).path("value").asDouble()).isCloseTo(before, withinPercentage(0.2));
      }
    }
  }

  @Test
  void aReleasedPostgresDatabaseOpensWhole() throws Exception {
    try (Services services = new Services(folder, asLeftOn(Released.DAY))) {
      assertUpgraded(startOnDump(services, Released.FOLDER), services.broker());
    }
  }

  @Test
  void aBackupOfTheSecondTablesOpensWholeAndFollowsTheNextPrice() throws IOException {
    Path released = Released.FOLDER.resolveSibling("tables-2");
    try (Server server = Server.onReleaseDay(restore(released))) {
      Api api = server.api();
      for (String line : Files.readAllLines(released.resolve("replies.jsonl"))) {
        JsonNode call = Json.parse(line);
        String route = call.get("route").asText();
        assertSameValues(api.get(route), call.get("reply"), route);
      }

      api.json(
          "POST",
          "markets/lugo/prices",
          "{\"date\": \"2026-12-01\", \"prices\": {\"I\": 101, \"II\": 55, \"III\": 20}}");
      JsonNode estate =
          api.awaitUntil(
              "estates/home",
              now ->
                  now.at("/prices/date").asText().equals("2026-12-01")
                      && now.get("pending").asInt() == 0);
      assertThat(estate.get("current").asInt())
          .isEqualTo(api.get("estates/home/stands").get("items").size());
    }
  }

  @Test
  void anEarlierReleasesDataFolderOpensWholeAndItsCallsStillWork() throws IOException {
    try (Server server =
        Server.on(unpack(EARLIER), Map.of("QUENDA_JAVA_OPTS", asLeftOn(EARLIERS_DAY)))) {
      Transcript.read("../48e6d92/stored.txt").replay(server.api());
      replayEarlierChanges(server.api());
    }
  }

  @Test
  void anEarlierReleasesPostgresDatabaseOpensWholeAndItsCallsStillWork() throws Exception {
    try (Services services = new Services(folder, asLeftOn(EARLIERS_DAY))) {
      Api api = startOnDump(services, EARLIER);
      Transcript.read("../48e6d92/stored-postgres.txt").replay(api);
      replayEarlierChanges(api);
    }
  }

  /**
   * That release searched every stand again at each price. Now a plan may be kept through a price,
   * at a loss of up to the 1% that docs/performance.md gives.
   */
  private static void replayEarlierChanges(Api api) throws IOException {
    String route = "estates/home/stands/thinned/plan";
    Transcript changes = Transcript.read("../48e6d92/next.txt");
    changes.without(route).replayWithNewIdsAndTimes(api);

    JsonNode plan = api.get(route);
    JsonNode released = Json.parse(changes.replyTo(route));
    released.fieldNames().forEachRemaining(field -> assertThat(plan.has(field)).as(field).isTrue());
    assertThat(plan.at("/nextAction/year")).isEqualTo(released.at("/nextAction/year"));
    assertThat(plan.get("value").asDouble())
        .isCloseTo(released.get("value").asDouble(), withinPercentage(1));
  }

  /** JVM options that set the clock to a day, and leave an earlier engine's plans as they are. */
  private static String asLeftOn(Instant day) throws IOException {
    return ShiftedClock.jvmOptions(day) + " -Dquenda.replan-after-upgrade=false";
  }

  private Path unpack(Path release) throws IOException {
    Path data = folder.resolve("data");
    try (FileSystem zip = FileSystems.newFileSystem(release.resolve("data-folder.zip"));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, data.resolve(entry.toString().substring(1)));
      }
    }
    return data;
  }

  private static Api startOnDump(Services services, Path release) throws Exception {
    try (InputStream dump =
            new GZIPInputStream(Files.newInputStream(release.resolve("postgres.sql.gz")));
        Connection database = DriverManager.getConnection(services.databaseUrl());
        Statement load = database.createStatement()) {
      load.execute(
          new String(dump.readAllBytes(), UTF_8).replace("released_schema", services.schema()));
    }
    Api api = services.start("results-service");
    services.start("optimizer-service").awaitReady();
    api.awaitReady();
    return api;
  }

  /** Reads all that was stored, undoes each recorded cut, and follows the next price. */
  private static void assertUpgraded(Api api, String broker) throws IOException {
    Transcript.read("stored.txt").replay(api);
    Transcript.read("next.txt").replayWithNewIdsAndTimes(api);

    // No route shows a rejected price. It shows only in not being held when it comes again.
    String jump =
        "{\"market\": \"lugo\", \"date\": \"%s\", \"prices\": {\"I\": 950, \"II\": 62, \"III\": 19}}";
    try (Outsider outsider = new Outsider(broker, Topics.PRICES)) {
      outsider.send(Topics.PRICES, "lugo", jump.formatted("2026-10-01"));
      outsider.send(Topics.PRICES, "lugo", jump.formatted("2026-10-20"));
      outsider.poll();
    }
    assertThat(
            api.awaitUntil("markets/lugo/held", held -> held.get("items").size() > 1)
                .findValuesAsText("date"))
        .containsExactly("2026-10-15", "2026-10-20");
  }

  /** Imports a release's backup into a new data folder, and returns that folder. */
  private Path restore(Path release) {
    Outcome imported =
        Outcome.of(
            "", "import", release.resolve("backup.zip").toString(), "--data", folder.toString());
    assertThat(imported.status()).as(imported.err()).isZero();
    return folder;
  }

  /** Compares values only: the replies of tables-2 were kept as parsed JSON, not as text. */
  private static void assertSameValues(JsonNode actual, JsonNode released, String path) {
    if (released.isObject()) {
      released.forEachEntry(
          (name, value) -> assertSameValues(actual.path(name), value, path + "." + name));
    } else if (released.isArray()) {
      assertThat(actual.size()).as(path).isEqualTo(released.size());
      IntStream.range(0, released.size())
          .forEach(i -> assertSameValues(actual.get(i), released.get(i), path + "." + i));
    } else if (released.isDouble()) {
      assertThat(actual.asDouble()).as(path).isCloseTo(released.asDouble(), withinPercentage(1e-7));
    } else {
      assertThat(actual).as(path).isEqualTo(released);
    }
  }
}
