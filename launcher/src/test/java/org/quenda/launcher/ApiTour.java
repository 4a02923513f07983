package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.events.Json;
import org.quenda.events.Topics;

/** Calls every operation of the API so that it succeeds. {@link Api} checks each reply. */
final class ApiTour implements AutoCloseable {
  private static final String MARKET = "markets/tour";
  private static final String ESTATE = "estates/tour";
  private static final String OLD_STAND = ESTATE + "/stands/Pena%20Branca";
  private static final String PRICE = "{'date': '%s', 'prices': {'I': %s, 'II': 50, 'III': 18}}";
  private static final String REQUEST =
      """
      {'stand': {'age': 36, 'dominantHeight': 17, 'treesPerHa': 1180, 'basalArea': 44%s},
       'economics': {'discountRatePercent': 3, 'prices': {'I': 90, 'II': 50, 'III': 18}%s}%s}
      """;

  private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
  private final Set<String> succeeded = new HashSet<>();
  private final HttpServer feed =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private Api api;

  ApiTour() throws IOException {
    byte[] prices = ("date,I,II,III\n" + today.minusDays(30) + ",88,50,18\n").getBytes(UTF_8);
    feed.createContext(
        "/",
        call -> {
          call.sendResponseHeaders(200, prices.length);
          call.getResponseBody().write(prices);
          call.close();
        });
    feed.start();
  }

  /** What the server needs in its environment to reach the tour's price feed. */
  Map<String, String> environment() {
    return Map.of("QUENDA_FEEDS_HOSTS", "127.0.0.1:" + feed.getAddress().getPort());
  }

  Set<String> operationsThatSucceedOn(Server server) throws IOException {
    api = server.api();
    try (Outsider outsider = new Outsider(server.broker())) {
      outsider.send(Topics.PRICES, "tour", "rubbish");
      outsider.send(Topics.PRICES, "tour", "more rubbish");
      visitPrices(outsider);
    }
    visitRequestsAndStudies();
    visitFeeds();
    visitEstate();
    visitAnalyses();
    visitProgramme();
    visitLots();
    visitStandEvents();
    visitAdministration();
    for (String path :
        List.of(ESTATE + "/shapes", ESTATE, MARKET, "regimes/tour", "studies/tour")) {
      call("DELETE", path);
    }
    return succeeded;
  }

  private void visitRequestsAndStudies() {
    get("", "openapi.yaml", "result.schema.json", "species", "management-diagram");
    call(
        "PUT",
        "studies/tour",
        """
        {'factors': {'siteIndex': [12, 18, 24], 'plantingDensity': [1000, 2000],
         'discountRatePercent': [2, 4], 'priceI': [90], 'priceII': [50], 'priceIII': [18]},
         'regime': 'conventional'}""");
    call(
        "POST",
        "simulations",
        REQUEST.formatted(
            "", ", 'landValue': 3000", ", 'schedule': {'thinnings': [], 'fellingAge': 60}"));
    call(
        "POST",
        "advice",
        REQUEST.formatted(", 'plantingDensity': 1500, 'thinningsDone': 0", "", ""));
    JsonNode asked =
        call(
            "POST",
            "optimizations",
            REQUEST.formatted(
                "", ", 'carbon': {'pricePerTonneCo2': 20}", ", 'include': ['explanation']"));
    awaitStatus("optimizations/" + asked.get("id").asText(), "done");
    awaitStatus("studies/tour", "finished");
    get(
        "studies",
        "",
        "/tour/runs",
        "/tour/models",
        "/tour/trace",
        "/tour/figures",
        "/tour/residuals",
        "/tour/report");
    call("PUT", "regimes/tour", "{'basedOn': 'conventional'}");
    get("regimes", "", "/tour");
  }

  private void visitPrices(Outsider outsider) throws IOException {
    String prices = MARKET + "/prices";
    call("PUT", MARKET, "{'volatilityPercent': 10}");
    JsonNode upload = call("POST", prices, example("prices.csv"));
    get(MARKET, "", "/prices", "/uploads");
    call("DELETE", MARKET + "/uploads/" + upload.get("uploadNumber"));
    call(
        "POST",
        prices,
        PRICE.formatted(today.minusDays(9), 90).replace("}}", "}, 'carbonPrice': 0}"));
    call("PUT", ESTATE, "{'market': 'tour', 'discountRatePercent': 3, 'landValue': 3000}");
    // Each of these prices is a jump that no person typed, and so is held.
    LocalDate day = today.minusDays(8);
    for (String verdict : List.of("DELETE", "POST")) {
      for (String which : List.of("", "/%s")) {
        day = day.plusDays(1);
        outsider.send(
            Topics.PRICES,
            "tour",
            PRICE.formatted(day, 900).replace("}}", "}, 'market': 'tour'}").replace('\'', '"'));
        api.awaitUntil(MARKET + "/held", held -> !held.get("items").isEmpty());
        get("", MARKET + "/held", ESTATE + "/held-prices");
        call(verdict, MARKET + "/held" + which.formatted(day));
        if (verdict.equals("POST")) {
          call("DELETE", prices + "/" + day);
        }
      }
    }
    get("markets", "");
  }

  private void visitFeeds() {
    String definition =
        "{'kind': 'csv', 'url': 'http://127.0.0.1:%s/prices.csv'}"
            .formatted(feed.getAddress().getPort());
    call("POST", MARKET + "/feed-preview", definition);
    call("PUT", MARKET + "/feeds/f", definition);
    call("POST", MARKET + "/feeds/f/poll");
    get("", "feed-presets", MARKET + "/feeds", MARKET + "/feeds/f");
    call("DELETE", MARKET + "/feeds/f");
  }

  private void visitEstate() throws IOException {
    String stands = example("estate.csv");
    String others =
        "id,species,area_ha,age,trees_per_ha,Parish\nE,Eucalyptus,2,9,,Meira\nO,Oak,1,80,,Meira\n,?,-1,,,\n";
    call("PUT", ESTATE + "/title", "{'title': 'Monte do Corvo'}");
    call("POST", "stands-preview", stands);
    call("POST", ESTATE + "/tables", example("eucalyptus-table.csv"));
    call("POST", ESTATE + "/stands", stands);
    String edited = stands.replace(",1650,", ",1600,");
    call("POST", ESTATE + "/imports/preview", edited);
    call(
        "DELETE",
        ESTATE + "/imports/" + call("POST", ESTATE + "/stands", edited).get("importNumber"));
    call("POST", ESTATE + "/stands", others);

    String layer = example("estate.geojson");
    assertThat(call("POST", ESTATE + "/shapes/preview", layer).get("added").asInt()).isEqualTo(11);
    assertThat(call("GET", ESTATE + "/shapes").get("withShapes").asInt()).isZero();
    call("POST", ESTATE + "/shapes?id=id", layer);
    assertThat(call("GET", ESTATE + "/shapes").get("withShapes").asInt()).isEqualTo(11);

    awaitPlans();
    JsonNode change =
        call(
            "POST",
            ESTATE + "/bulk-changes",
            "{'ids': ['Costa Vella', 'absent'], 'use': 'retain'}");
    awaitPlans();
    get(
        ESTATE,
        "/overview",
        "/groups?column=Parish",
        "/search?sort=-value",
        "/plans",
        "/changes",
        "/imports",
        "/stands");
    get(ESTATE + "/stands/Costa%20Vella", "", "/plan", "/changes", "/events");
    get("estates", "");
    api.lines(ESTATE + "/plans");
    visitFiles(ESTATE + "/plans", "csv", "jsonl", "xlsx");
    call("DELETE", ESTATE + "/bulk-changes/" + change.get("number"));
    awaitPlans();
  }

  private void visitAnalyses() {
    for (String analysis :
        List.of(OLD_STAND + "/sensitivity", ESTATE + "/sensitivity", ESTATE + "/regime-trial")) {
      call("POST", analysis, analysis.endsWith("trial") ? "{}" : "");
      awaitStatus(analysis, "finished");
      call("DELETE", analysis);
    }
    get("", ESTATE + "/sensitivity/worth-measuring", OLD_STAND + "/least-offer");
    call("POST", ESTATE + "/stands/Alto%20do%20Corvo/trigger-price");
    String plots =
        IntStream.range(0, 12)
            .mapToObj(
                i -> "P%s,2012,24,10.6,1480,28\nP%1$s,2022,34,15.3,1390,%s".formatted(i, 36 + i))
            .collect(
                Collectors.joining(
                    "\n", "id,year,age,dominant_height,trees_per_ha,basal_area\n", ""));
    call("POST", ESTATE + "/growth-errors?species=scots-pine", plots);
    get(ESTATE, "");
    call("DELETE", ESTATE + "/growth-errors");
  }

  private void visitProgramme() {
    String programme = ESTATE + "/programme";
    call(
        "PUT",
        programme,
        """
        {'years': 10, 'period': 5, 'limits': {'evenVolumePercent': 50, 'maxOpeningHa': 10, 'minIncome': 9e6},
         'budget': {'items': [{'name': 'Tracks', 'euros': -500}]}, 'compartmentColumn': 'Parish'}""");
    JsonNode draft = awaitStatus(programme, "finished").at("/programme/draft");
    call("POST", programme + "/versions", "{'draft': " + draft + "}");
    get(
        programme,
        "",
        "/drafts/" + draft,
        "/drafts/" + draft + "/stands",
        "/versions/1",
        "/follow-up");
    visitFiles(programme + "/drafts/" + draft + "/document", "xlsx");
    visitFiles(programme + "/versions/1/document", "pdf");
    call("POST", programme + "/versions/1/withdraw");
    get(programme, "", "/versions/1");
    call("POST", programme + "/cancel");
    call("DELETE", programme);
  }

  private void visitLots() {
    String lot = ESTATE + "/lots/1";
    call(
        "POST",
        ESTATE + "/lots",
        """
        {'cuts': [{'stand': 'Pena Branca', 'kind': 'felling'},
                  {'stand': 'Chan da Lagoa', 'kind': 'thinning', 'lowPercent': 30}]}""");
    call("PUT", lot + "/offer", "{'perTonne': 60, 'later': {'percent': 50, 'months': 6}}");
    call("POST", lot + "/appraisal");
    call("PUT", lot + "/sale");
    get(ESTATE + "/lots", "", "/1", "/1/sheet");
    get(OLD_STAND, "", "/events");
    call("DELETE", lot + "/sale");
    call("DELETE", lot);
  }

  private void visitStandEvents() {
    String stand = ESTATE + "/stands/new";
    int year = today.getYear();
    call(
        "PUT",
        stand,
        "{'areaHa': 4, 'stand': {'age': 45, 'dominantHeight': 19, 'treesPerHa': 900}}");
    call("POST", stand + "/cuts", "{'year': %s, 'lowPercent': 30}".formatted(year));
    call("DELETE", stand + "/cuts/" + year);
    call("PUT", stand + "/lock", "{'year': %s, 'felling': true}".formatted(year + 1));
    call("DELETE", stand + "/lock");
    call("POST", stand + "/split", "{'areaHa': 1}");
    call(
        "POST",
        stand + "/damage",
        "{'year': %s, 'cause': 'fire', 'destroyed': true}".formatted(year));
    call("POST", stand + "/replanting", "{'year': %s, 'species': 'scots-pine'}".formatted(year));
    JsonNode events = call("GET", stand + "/events").get("items");
    call("DELETE", stand + "/events/" + events.get(events.size() - 1).get("number"));
    call("DELETE", stand);
  }

  private void visitAdministration() {
    call("PUT", "owners/market/tour", "{'group': 'north', 'open': true}");
    get("", "owners/market/tour", "audit");
    api.awaitUntil("dead-letters", page -> page.get("items").size() >= 2);
    List<String> letters = call("GET", "dead-letters").findValuesAsText("id");
    call("DELETE", "dead-letters/" + letters.get(0));
    call(
        "POST",
        "dead-letters/" + letters.get(1) + "/replay",
        PRICE.formatted(today.minusDays(9), 90).replace("}}", "}, 'market': 'replayed'}"));
  }

  /** Downloads a file in each of some formats, and as both kinds of GIS layer. */
  private void visitFiles(String path, String... formats) {
    Stream.of(formats).forEach(format -> call("GET", path + "?format=" + format));
    assertThat(call("GET", path + "?format=geojson").findValues("geometry"))
        .filteredOn(JsonNode::isObject)
        .hasSize(11);
    assertThat(call("GET", path + "?format=gpkg").asText()).startsWith("SQLite format 3");
  }

  private void awaitPlans() {
    api.awaitUntil(ESTATE, estate -> estate.get("pending").asInt() == 0);
  }

  private JsonNode awaitStatus(String path, String status) {
    api.awaitUntil(path, found -> found.get("status").asText().equals(status));
    return call("GET", path);
  }

  private void get(String start, String... ends) {
    Stream.of(ends).forEach(end -> call("GET", start + end));
  }

  private JsonNode call(String method, String path) {
    return call(method, path, "");
  }

  /** The body has ' for ". A reply that is not JSON is returned as a text. */
  private JsonNode call(String method, String path, String body) {
    HttpResponse<String> reply = api.call(method, path, body.replace('\'', '"'));
    assertThat(reply.statusCode()).as("%s %s: %s", method, path, reply.body()).isBetween(200, 299);
    succeeded.add(OpenApiFile.operationOf(reply).orElseThrow());
    return reply
            .headers()
            .firstValue("Content-Type")
            .orElse("")
            .matches("application/(geo\\+)?json\\b.*")
        ? Json.parse(reply.body())
        : Json.object().textNode(reply.body());
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("../examples", name));
  }

  @Override
  public void close() {
    feed.stop(0);
  }
}
