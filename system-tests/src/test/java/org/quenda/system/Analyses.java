package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quenda.launcher.Api;
import org.quenda.launcher.Running;

/**
 * A programme with a greatest opening, a lot's appraisal, a sensitivity analysis and a regime
 * trial. They are of an estate whose prices never move, so each time they must find the same.
 */
final class Analyses {
  /** Makes a call, and repeats it until it succeeds. */
  interface Caller {
    JsonNode call(String method, String path, String body);
  }

  private static final String ESTATE = "estates/still";
  private static final String PROGRAMME = ESTATE + "/programme";
  private static final String SENSITIVITY = ESTATE + "/sensitivity";
  private static final String TRIAL = ESTATE + "/regime-trial";
  private static final String LOT =
      """
      {"cuts": [{"stand": "s1", "kind": "felling", "areaHa": 1}, {"stand": "s2", "kind": "thinning", "lowPercent": 30}],
       "offer": {"lumpSum": 30000}}""";
  private static final int STANDS = 4;

  private final Caller caller;
  private final Api api;
  private CompletableFuture<JsonNode> appraisal;

  /** Creates the market and the estate. */
  Analyses(Caller caller, Api api) {
    this.caller = caller;
    this.api = api;
    caller.call(
        "POST",
        "markets/still/prices",
        "{\"date\": \"%s\", \"prices\": {\"I\": 90, \"II\": 50, \"III\": 18}}"
            .formatted(LocalDate.now(ZoneOffset.UTC).minusDays(100)));
    createEstate();
  }

  private void createEstate() {
    caller.call(
        "PUT",
        ESTATE,
        "{\"market\": \"still\", \"discountRatePercent\": 3, \"landValue\": 4000, \"limits\": {\"maxThinnings\": 1}}");
    caller.call(
        "POST",
        ESTATE + "/stands",
        IntStream.rangeClosed(1, STANDS)
            .mapToObj(i -> "s" + i + "," + (60 + 4 * i) + ",23,600,48")
            .collect(Collectors.joining("\n", "id,age,height,trees,G\n", "")));
    caller.call("POST", ESTATE + "/shapes", MadeUpOutlines.geoJson(STANDS));
  }

  /** Waits for the estate's own plans, which the analyses start from. */
  void awaitPlans() {
    api.awaitUntil(ESTATE, estate -> estate.get("current").asInt() == STANDS);
  }

  void start() {
    caller.call("PUT", PROGRAMME, "{\"years\": 20, \"limits\": {\"maxOpeningHa\": 4}}");
    caller.call("POST", TRIAL, "{\"regime\": \"conventional\"}");
    caller.call("POST", SENSITIVITY, "");
    appraisal =
        CompletableFuture.supplyAsync(
            () -> caller.call("POST", ESTATE + "/lots", LOT), task -> new Thread(task).start());
  }

  /** Waits until each has a request that is not answered. The workers must be paused. */
  void awaitUnderWay(Postgres database) {
    await()
        .atMost(Running.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(database.sql("quenda", "SELECT DISTINCT kind FROM outbox").lines())
                    .contains("programme", "scenario", "trial", "optimization"));
    assertThat(appraisal).isNotDone();
  }

  /**
   * Waits for what each finds. It then makes the estate anew, since an estate keeps its answers.
   */
  Map<String, JsonNode> finish() {
    Map<String, JsonNode> found = new TreeMap<>();
    // A call whose reply was lost is repeated, and makes a second lot.
    found.put("lot", ((ObjectNode) appraisal.join()).without(List.of("number", "appraisedAt")));
    found.put("trial", finished(TRIAL));
    found.put("sensitivity", finished(SENSITIVITY));
    JsonNode programme = finished(PROGRAMME).get("programme");
    found.put("programme", programme);
    found.put("programme's stands", api.get(PROGRAMME + "/drafts/1/stands"));
    assertThat(programme.get("cost").asDouble()).as("the opening limits the fellings").isPositive();
    assertThat(api.call("DELETE", ESTATE, "").statusCode()).isEqualTo(204);
    createEstate();
    return found;
  }

  private JsonNode finished(String path) {
    JsonNode state =
        api.awaitUntil(
            path, now -> !now.get("status").asText().matches("running|pooling|choosing"));
    assertThat(state.get("status").asText()).as(path).isEqualTo("finished");
    return state;
  }
}
