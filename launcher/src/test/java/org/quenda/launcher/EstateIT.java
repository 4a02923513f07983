package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Json;
import org.quenda.events.Topics;

/** Estates and markets through HTTP and a real broker. */
class EstateIT {
  private static final String PRICE =
      "{\"market\": \"m\", \"date\": \"%s\", \"prices\": {\"I\": %s, \"II\": %s, \"III\": 18}}";
  private static final int STANDS = 200;

  @TempDir Path folder;

  private final LocalDate today = LocalDate.now(ZoneOffset.UTC);

  @Test
  void aNewcomerSeesPlansMoveAndCanActOnThem() throws IOException {
    try (Server server = Server.on(folder)) {
      Api api = server.api();
      Outcome replay =
          Outcome.of(
              "",
              "replay",
              "../examples/prices.csv",
              "--stands",
              "../examples/estate.csv",
              "--last",
              "7",
              "--server",
              api.server());
      assertThat(replay.status()).as(replay.err()).isZero();
      assertThat(replay.out()).containsPattern(": felling moves from .*€/ha, after grade I fell");

      String stand = "estates/example/stands/Chan%20da%20Lagoa";
      String trigger =
          api.call("POST", stand + "/trigger-price", "")
              .headers()
              .firstValue("Location")
              .orElseThrow();
      assertThat(
              api.awaitUntil(
                      trigger, found -> found.has("result") && found.get("result").isObject())
                  .at("/result/trigger/risePercent")
                  .isNumber())
          .isTrue();
      assertThat(api.json("PUT", stand, api.get(stand).toString())).isEqualTo(api.get(stand));
      assertThat(
              api.json("POST", stand + "/cuts", "{\"year\": 2026, \"lowPercent\": 35}").get("cuts"))
          .hasSize(1);
      assertThat(
              api.awaitUntil(stand + "/plan", plan -> !plan.get("stale").asBoolean())
                  .at("/stand/lastThinningAge")
                  .asInt())
          .isEqualTo(37);

      JsonNode imported =
          api.json(
              "POST",
              "estates/example/stands?column=age%3Dyears%20old",
              "id,years old,height,trees\n\"=1+1 a/b\",30,14,900\nbad,30,140,900");
      assertThat(List.of(imported.get("added").asInt(), imported.at("/errors/0/error/row").asInt()))
          .containsExactly(1, 3);
      api.awaitUntil("estates/example/stands/%3D1%2B1%20a%2Fb/plan", plan -> plan.has("value"));
      assertThat(api.call("GET", "estates/example/plans?format=csv", "").body().lines())
          .hasSize(13)
          .last()
          .asString()
          .startsWith("'=1+1 a/b,");
      assertThat(api.call("GET", "estates/example/plans?format=xlsx", "").body()).startsWith("PK");

      assertThat(
              api.json("POST", "markets/example/prices", "Fecha;I;II;III\n15/11/2026;80,5;46;18")
                  .get("added")
                  .asInt())
          .isEqualTo(1);
      ServeIT.assertProblem(
          api.call(
              "POST",
              "markets/example/prices",
              "{\"date\": \"2026-11-30\", \"prices\": {\"I\": 90}}"),
          400,
          "prices.II");
      ServeIT.assertProblem(
          api.call("POST", "estates/example/stands", "x".repeat(51 << 20)), 413, "file");
      ServeIT.assertProblem(
          api.call(
              "PUT", "estates/example", "{\"market\": \"example\", \"discountRatePercent\": 0}"),
          400,
          "discountRatePercent");
      ServeIT.assertProblem(api.call("DELETE", "markets/example", ""), 409, "market");
      assertThat(api.get("estates").get("items")).hasSize(1);
      assertThat(api.get("markets").get("items")).hasSize(1);
      assertThat(api.get("estates/example/stands?limit=5&after=10").get("items")).hasSize(2);
    }
  }

  @Test
  void aKillDuringAPassAndEveryResultAgainLeaveEveryPlanOnTheNewestPricesAndNoChangeTwice()
      throws IOException {
    try (Server server = Server.on(folder);
        Outsider outsider = new Outsider(server.broker(), Topics.RESULTS)) {
      Api api = server.api();
      api.json(
          "PUT",
          "estates/e",
          "{\"market\": \"m\", \"discountRatePercent\": 3, \"landValue\": 4000}");
      api.json(
          "POST",
          "estates/e/stands",
          IntStream.range(0, STANDS)
              .mapToObj(i -> (40 + i % 30) + "," + (18 + i % 7) + "," + (600 + i) + ",48")
              .collect(Collectors.joining("\n", "age,height,trees,G\n", "")));
      outsider.send(Topics.PRICES, "m", "rubbish");
      outsider.send(Topics.PRICES, "m", PRICE.formatted(daysAgo(3), 90, 50));
      api.awaitUntil("estates/e", estate -> estate.get("current").asInt() == STANDS);
      outsider.await(STANDS, message -> true);

      // So large a move has every stand searched thoroughly, which takes long enough to interrupt.
      api.json("PUT", "markets/m", "{\"longRunPrices\": {\"I\": 50, \"II\": 35, \"III\": 18}}");
      JsonNode midway = api.awaitUntil("estates/e", estate -> estate.get("current").asInt() > 0);
      assertThat(midway.get("pending").asInt()).isPositive();
    }
    try (Server server = Server.on(folder);
        Outsider outsider = new Outsider(server.broker(), Topics.RESULTS)) {
      Api api = server.api();
      outsider.send(Topics.PRICES, "m", PRICE.formatted(daysAgo(2), 100, 60));
      outsider.send(Topics.PRICES, "m", PRICE.formatted(daysAgo(1), 1000, 60));
      api.awaitUntil(
          "estates/e",
          estate ->
              estate.at("/prices/date").asText().equals(daysAgo(2))
                  && estate.get("current").asInt() == STANDS);
      String plans = api.lines("estates/e/plans");
      String changes = api.lines("estates/e/changes");
      List<ConsumerRecord<String, String>> all = new ArrayList<>();
      outsider.await(2 * STANDS + 1, all::add);
      Collections.reverse(all);
      all.forEach(message -> outsider.send(Topics.RESULTS, message.key(), message.value()));
      outsider.poll();
      // It is answered behind them on the same partition, so by then they have been seen.
      api.optimize(CommandsTest.PAPER);

      assertThat(
              api.lines("estates/e/plans").equals(plans)
                  && api.lines("estates/e/changes").equals(changes))
          .isTrue();
      assertThat(plans.lines().map(Json::parse))
          .hasSize(STANDS)
          .allMatch(plan -> plan.at("/request/economics/spot/prices/I").asInt() == 100);
      assertThat(
              api.awaitUntil("markets/m/held", held -> !held.get("items").isEmpty())
                  .at("/items/0/date")
                  .asText())
          .isEqualTo(daysAgo(1));
      List<JsonNode> history = changes.lines().map(Json::parse).toList();
      assertThat(history)
          .isNotEmpty()
          .map(change -> change.get("stand") + " " + change.get("prices"))
          .doesNotHaveDuplicates();
      try (Outsider reader = new Outsider(server.broker(), Topics.PLAN_CHANGES)) {
        Set<String> seen = new HashSet<>();
        assertThat(reader.await(history.size(), message -> seen.add(message.value())))
            .containsExactlyInAnyOrderElementsOf(history);
      }
    }
  }

  /** A price under a year old is used as given. */
  private String daysAgo(int days) {
    return today.minusDays(days).toString();
  }
}
