package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.events.Json;

/**
 * Each folder under "released" holds a backup of what a release stored, and that release's replies
 * about it.
 */
class UpgradeIT {
  @ParameterizedTest
  @ValueSource(strings = "tables-2")
  void whatAReleaseStoredOpensWholeAndFollowsTheNextPrice(String release, @TempDir Path data)
      throws Exception {
    Path released = Path.of("src/test/resources/released", release);
    try (Running restore =
        Running.quenda("import", released.resolve("backup.zip"), "--data", data)) {
      assertThat(restore.awaitEnd().status()).as(restore.output()).isZero();
    }
    try (Server server = Server.on(data)) {
      Api api = server.api();
      // A new year has plans made again, which is no loss.
      boolean sameYear =
          api.get("estates/home").get("asOf").asInt() == 2026
              && Year.now(ZoneId.systemDefault()).getValue() == 2026;
      for (String line : Files.readAllLines(released.resolve("replies.jsonl"))) {
        JsonNode old = Json.parse(line);
        String route = old.get("route").asText();
        if (sameYear || !route.matches("estates/home(/plans|/changes)?|markets/lugo")) {
          assertHolds(api.get(route), old.get("reply"), route);
        }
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

  /** A later release may add fields, and add up in another order. */
  private static void assertHolds(JsonNode now, JsonNode old, String path) {
    if (old.isObject()) {
      old.forEachEntry((name, value) -> assertHolds(now.path(name), value, path + "." + name));
    } else if (old.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(old.size());
      IntStream.range(0, old.size())
          .forEach(i -> assertHolds(now.get(i), old.get(i), path + "." + i));
    } else if (old.isDouble()) {
      assertThat(now.asDouble()).as(path).isCloseTo(old.asDouble(), withinPercentage(1e-7));
    } else {
      assertThat(now).as(path).isEqualTo(old);
    }
  }
}
