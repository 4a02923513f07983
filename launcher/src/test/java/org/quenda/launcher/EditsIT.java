package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A call changes only what it names, and only the version of it that it names. */
class EditsIT {
  private static final String SETTINGS = "{\"market\": \"m\", \"discountRatePercent\": %s}";
  private static final String STAND =
      "{\"areaHa\": %s, \"stand\": {\"age\": 35, \"dominantHeight\": 16, \"treesPerHa\": 1200}}";
  private static Server server;
  private static Api api;
  private static ApiTour tour;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    tour = new ApiTour();
    server = Server.on(folder, tour.environment());
    api = server.api();
  }

  @AfterAll
  static void stop() {
    server.close();
    tour.close();
  }

  @Test
  void everyOperationOfTheOpenApiFileCanSucceedWithAReplyThatFitsIt() throws IOException {
    assertThat(tour.operationsThatSucceedOn(server))
        .containsExactlyInAnyOrderElementsOf(OpenApiFile.operations());
  }

  @Test
  void preconditionsGuardSettingsAndStandsAndNoPriceOrPlanChangesAnETag() {
    String estate = "estates/e";
    String stand = estate + "/stands/s";
    String settingsTag = createOnce(estate, SETTINGS);
    String standTag = createOnce(stand, STAND);
    api.json(
        "POST",
        "markets/m/prices",
        "{\"date\": \"2026-01-01\", \"prices\": {\"I\": 90, \"II\": 50, \"III\": 18}}");
    api.awaitUntil(estate, found -> found.get("current").asInt() == 1);

    assertThat(call("GET", stand, "", "If-None-Match", standTag).statusCode()).isEqualTo(304);
    HttpResponse<String> totals = call("GET", estate, "", "If-None-Match", settingsTag);
    assertThat(totals.body()).contains("\"current\":1");
    assertThat(tagOf(totals)).isEqualTo(settingsTag);

    replaceOnce(stand, STAND, standTag);
    replaceOnce(estate, SETTINGS, settingsTag);
    assertThat(call("PUT", stand + "/lock", "{}", "If-Match", standTag).statusCode())
        .isEqualTo(412);
    assertThat(api.get(stand).get("areaHa").asInt()).isEqualTo(4);
    assertThat(api.get(estate).at("/settings/discountRatePercent").asInt()).isEqualTo(4);
    assertThat(api.json("PUT", stand, STAND.formatted(6)).get("areaHa").asInt()).isEqualTo(6);
    assertThat(call("DELETE", estate, "", "If-Match", "*").statusCode()).isEqualTo(204);
  }

  @Test
  void aFileOfYieldTablesPlansTheStandsOfItsCoversAndOutlastsTheSettingsForm() {
    String estate = "estates/coppice";
    String prices = "{\"date\": \"2026-01-01\", \"prices\": {\"I\": 90, \"II\": 50, \"III\": 40}}";
    api.json("PUT", estate, "{\"market\": \"pulp\", \"discountRatePercent\": 3}");
    api.json("POST", "markets/pulp/prices", prices);
    api.json(
        "PUT",
        estate + "/stands/s",
        "{\"stand\": {\"noModel\": \"other_species\", \"cover\": \"E. nitens\", \"age\": 9}}");
    api.awaitUntil(estate, found -> found.get("unplanned").asInt() == 1);
    assertThat(api.get(estate).get("settings").has("tables")).isFalse();

    JsonNode reply =
        api.json(
            "POST",
            estate + "/tables",
            """
            species,age,volume,market
            Eucalyptus,8,100,pulp
            Eucalyptus,16,280,
            Betula,20,much,
            Alnus,20,100,nowhere
            """);
    api.awaitUntil(estate, found -> found.get("current").asInt() == 1);
    HttpResponse<String> saved =
        call(
            "POST",
            "/estates/coppice/settings",
            "market=pulp&discountRatePercent=4",
            "HX-Request",
            "true");

    assertThat(List.of(reply.get("added"), reply.get("leftOut"), reply.get("badRows")))
        .allMatch(count -> count.asInt() == 1);
    assertThat(saved.headers().firstValue("HX-Redirect")).as(saved.body()).isPresent();
    JsonNode settings = api.get(estate).get("settings");
    assertThat(settings.at("/tables/0/table/volumes")).hasToString("[100,280]");
    assertThat(api.call("GET", "/estates/coppice/stand?id=s", "").body())
        .contains("id=\"by-table\"");
    assertThat(
            api.call(
                    "PUT",
                    estate,
                    settings.toString().replace("\"pulp\",\"table\"", "\"typo\",\"table\""))
                .body())
        .contains("tables[0].market");
  }

  @Test
  void aRegimeIsGuardedListedAndUsedByNameLikeTheLimitsThatItHolds() {
    String body =
        "{\"basedOn\": \"conventional\", \"species\": {\"scots-pine\": {\"maxFellingAge\": 5%s}}}";
    replaceOnce("regimes/pr1", body, createOnce("regimes/pr1", body));
    api.json("PUT", "regimes/copy", "{\"basedOn\": \"pr1\"}");

    assertThat(api.get("regimes/copy").get("species"))
        .isEqualTo(api.get("regimes/pr1").get("species"));
    assertThat(api.get("regimes").findValuesAsText("name"))
        .containsExactly("free", "conventional", "copy", "pr1");
    assertThat(api.get("regimes?after=free&limit=2").findValuesAsText("name"))
        .containsExactly("conventional", "copy");
    assertThat(api.get("species").at("/items/0/limits/conventional"))
        .isEqualTo(api.get("regimes/conventional").at("/species/scots-pine"));
    assertThat(api.call("PUT", "regimes/free", "{}").statusCode()).isEqualTo(409);

    String request =
        """
        {"stand": {"age": 50, "dominantHeight": 18, "treesPerHa": 500, "basalArea": 25},
         "economics": {"discountRatePercent": 1, "prices": {"I": 90, "II": 50, "III": 18}, "landValue": 0},
         %s}
        """;
    String late = "\"schedule\": {\"thinnings\": [], \"fellingAge\": 60}, ";
    assertThat(api.json("POST", "simulations", request.formatted(late + "\"regime\": \"pr1\"")))
        .isEqualTo(
            api.json(
                "POST",
                "simulations",
                request.formatted(
                    late + "\"regime\": \"conventional\", \"limits\": {\"maxFellingAge\": 54}")))
        .isNotEqualTo(
            api.json(
                "POST", "simulations", request.formatted(late + "\"regime\": \"conventional\"")));
    // The stand is 50, and a felling that is due may wait 5 years.
    assertThat(
            api.optimize(request.formatted("\"regime\": \"pr1\""))
                .at("/result/schedule/fellingAge")
                .asInt())
        .isEqualTo(55);
    assertThat(api.call("DELETE", "regimes/pr1", "").statusCode()).isEqualTo(204);
    assertThat(api.call("POST", "optimizations", request.formatted("\"regime\": \"pr1\"")).body())
        .contains("regime-unknown");
  }

  @Test
  void aStandsRulesAreKeptUnlessACallNamesThem() {
    String stand = "estates/rules/stands/s";
    String withRules = STAND.replaceFirst("\\{", "{%s, ");
    api.json("PUT", "estates/rules", SETTINGS.formatted(3));
    api.json(
        "PUT", stand, withRules.formatted("\"use\": \"retain\", \"regime\": \"conventional\"", 1));

    JsonNode kept = api.json("PUT", stand, STAND.formatted(2));
    JsonNode cleared = api.json("PUT", stand, withRules.formatted("\"use\": null", 2));

    assertThat(kept.path("use").asText()).isEqualTo("retain");
    assertThat(cleared.has("use")).isFalse();
    assertThat(api.json("PUT", stand, cleared.toString()).path("regime").asText())
        .isEqualTo("conventional");
    assertThat(api.call("PUT", stand, withRules.formatted("\"regime\": \"x\"", 2)).body())
        .contains("there is no regime called");
    assertThat(api.get(stand + "/events").at("/items/2/text").asText())
        .isEqualTo("Lifted: use “retained”.");

    JsonNode change =
        api.json(
            "POST",
            "estates/rules/bulk-changes",
            "{\"ids\": [\"s\", \"t\"], \"use\": \"thin-only\", \"regime\": null}");

    assertThat(change.at("/refused/0/id").asText()).isEqualTo("t");
    assertThat(api.get(stand).path("use").asText()).isEqualTo("thin-only");
    api.json("DELETE", "estates/rules/bulk-changes/" + change.get("number"), "");
    assertThat(api.get(stand)).isEqualTo(cleared);
  }

  @Test
  void aFireOnAPartSplitsTheStandAndUndoingItFromEitherPartJoinsThem() {
    String stands = "estates/parts/stands";
    String file = "id,area_ha,age,dominant_height,trees_per_ha\ns,4.1,35,16,1200\n";
    String fire =
        "{\"year\": %s, \"cause\": \"fire\", \"destroyed\": true, \"areaHa\": 1.2, \"newId\": \"s/b\"}";
    int year = api.json("PUT", "estates/parts", SETTINGS.formatted(3)).get("asOf").asInt();
    api.json("POST", stands, file);
    String sale = "{\"year\": %s, \"felling\": true, \"netSum\": 8200}".formatted(year + 1);
    JsonNode whole = api.json("PUT", stands + "/s/lock", sale);
    String tag = tagOf(api.call("GET", stands + "/s", ""));

    HttpResponse<String> burnt =
        call("POST", stands + "/s/damage", fire.formatted(year), "If-Match", tag);

    assertThat(burnt.statusCode()).isEqualTo(201);
    assertThat(burnt.headers().firstValue("Location").orElseThrow()).endsWith(stands + "/s%2Fb");
    assertThat(call("POST", stands + "/s/split", "{\"areaHa\": 1}", "If-Match", tag).statusCode())
        .isEqualTo(412);
    assertThat(api.json("POST", stands, file).toString()).contains("from before its split");
    assertThat(api.get(stands).findValuesAsText("areaHa")).containsExactly("2.9", "1.2");
    assertThat(api.get(stands).findValuesAsText("netSum")).containsExactly("5800");

    api.json(
        "POST",
        stands + "/s%2Fb/replanting",
        "{\"year\": %s, \"species\": \"scots-pine\"}".formatted(year));
    assertThat(api.call("DELETE", stands + "/s/events/3", "").statusCode()).isEqualTo(409);
    api.json("DELETE", stands + "/s%2Fb/events/5", "");
    assertThat(api.json("DELETE", stands + "/s%2Fb/events/4", "")).isEqualTo(whole);

    assertThat(api.json("POST", stands + "/s/split", "{\"areaHa\": 1}").get("id").asText())
        .isEqualTo("s-2");
    assertThat(api.json("DELETE", stands + "/s/events/6", "")).isEqualTo(whole);
    assertThat(api.get("estates/parts").get("stands").asInt()).isOne();
  }

  @Test
  void noStepOfDotsReachesTheEstateOrAnotherStand() {
    api.json("PUT", "estates/dots", SETTINGS.formatted(3));
    api.json("PUT", "estates/dots/stands/s", STAND.formatted(1));

    for (String rest :
        List.of(
            "/stands/%2E%2E",
            "/stands/..", "/stands/.%2e", "/stands/s/cuts/%2E%2E", "/stands/%2E/s", "/")) {
      assertThat(api.call("DELETE", "estates/dots" + rest, "").statusCode())
          .as(rest)
          .isEqualTo(400);
    }
    assertThat(api.call("DELETE", "estates/dots/stands/%20..", "").body())
        .contains("the estate has no stand with this id");
    assertThat(api.call("PUT", "estates/dots/stands/%20..", STAND.formatted(1)).body())
        .contains("stand-id-only-dots");
    assertThat(
            api.json("PUT", "estates/dots/stands/a%2F..%2Fs", STAND.formatted(2))
                .get("id")
                .asText())
        .isEqualTo("a/../s");
    assertThat(api.get("estates/dots").get("stands").asInt()).isEqualTo(2);
  }

  /** Returns the ETag of what it created. */
  private static String createOnce(String path, String body) {
    assertThat(call("PUT", path, body.formatted(2), "If-Match", "*").statusCode()).isEqualTo(412);
    HttpResponse<String> created = call("PUT", path, body.formatted(3), "If-None-Match", "*");
    HttpResponse<String> again = call("PUT", path, body.formatted(2), "If-None-Match", "*");
    assertThat(List.of(created.statusCode(), again.statusCode())).containsExactly(200, 412);
    assertThat(again.body()).contains("\"field\":\"If-None-Match\"");
    return tagOf(created);
  }

  private static void replaceOnce(String path, String body, String tag) {
    HttpResponse<String> first = call("PUT", path, body.formatted(4), "If-Match", "\"x\", " + tag);
    assertThat(tagOf(first)).isNotEqualTo(tag).isEqualTo(tagOf(api.call("GET", path, "")));
    for (String stale : List.of(tag, "nonsense", "\"", "W/")) {
      assertThat(call("PUT", path, body.formatted(5), "If-Match", stale).statusCode())
          .as(stale)
          .isEqualTo(412);
    }
    assertThat(call("DELETE", path, "", "If-Match", tag).statusCode()).isEqualTo(412);
  }

  private static HttpResponse<String> call(
      String method, String path, String body, String header, String value) {
    return api.call(method, path, HttpRequest.BodyPublishers.ofString(body), header, value);
  }

  private static String tagOf(HttpResponse<String> reply) {
    return reply.headers().firstValue("ETag").orElseThrow(() -> new AssertionError(reply.body()));
  }
}
