package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.FilePayload;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.launcher.Api;
import org.quenda.launcher.Server;

/** The pages, as a person uses them. */
class PagesIT {
  private static final List<Playwright> DRIVERS = new ArrayList<>();
  private static Browser browser;
  private static Server server;
  private static Api api;
  private static HttpServer elsewhere;
  private static volatile String elsewhereSays = "";

  private final int thisYear = Year.now(ZoneId.systemDefault()).getValue();

  @BeforeAll
  static void start(@TempDir Path data) throws IOException {
    browser = Tab.launch(DRIVERS, "--host-resolver-rules=MAP other.test 127.0.0.1");
    elsewhere = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    elsewhere.createContext(
        "/",
        call -> {
          byte[] body = elsewhereSays.getBytes(UTF_8);
          call.getResponseHeaders()
              .add("Content-Type", elsewhereSays.startsWith("<") ? "text/html" : "text/csv");
          call.sendResponseHeaders(200, body.length);
          call.getResponseBody().write(body);
          call.close();
        });
    elsewhere.start();
    server =
        Server.on(
            data, Map.of("QUENDA_FEEDS_HOSTS", "127.0.0.1:" + elsewhere.getAddress().getPort()));
    api = server.api();
  }

  @AfterAll
  static void stop() {
    DRIVERS.forEach(Playwright::close);
    if (server != null) {
      server.close();
      elsewhere.stop(0);
    }
  }

  @Test
  void theExampleIsPlannedEditedRepricedAndExported() throws IOException {
    try (Tab tab = open("en", "/")) {
      tab.audit();
      tab.press("Load the example estate");
      tab.see("11 plans are current");
      tab.audit();
      JsonNode overview = api.get("estates/example/overview");
      assertThat(tab.text("#estate-value"))
          .isEqualTo(
              String.format(Locale.ROOT, "%,.0f €", overview.at("/trusted/value").asDouble()));
      double mostInAYear =
          overview
              .at("/trusted/years")
              .valueStream()
              .mapToDouble(
                  year ->
                      year.path("volumeByGrade")
                          .valueStream()
                          .mapToDouble(JsonNode::asDouble)
                          .sum())
              .max()
              .orElseThrow();
      assertThat(
              ((Number)
                      tab.page.evaluate(
                          "echarts.getInstanceByDom(document.querySelector('[data-chart]')).getModel().getComponent('yAxis').axis.scale.getExtent()[1]"))
                  .doubleValue())
          .as("the grades are stacked")
          .isBetween(mostInAYear, 1.5 * mostInAYear);

      tab.follow("Value (€)");
      assertThat(tab.text("#stand-1"))
          .isEqualTo(api.get("estates/example/search?sort=-value").at("/items/0/id").asText());
      tab.type("q", "corvo");
      tab.press("Filter");
      tab.page.waitForURL("**q=corvo**");
      assertThat(tab.page.locator("#table tbody a").allInnerTexts())
          .containsExactly("Alto do Corvo");

      tab.page.click("#stand-1");
      tab.see("This is worth as much as the plan");
      tab.page.waitForSelector("#trigger strong");
      tab.audit();
      JsonNode plan = api.get("estates/example/stands/Alto%20do%20Corvo/plan");
      ObjectNode later = plan.get("request").<ObjectNode>deepCopy().without("replan");
      later.withObjectProperty("economics").set("landValue", plan.get("landValue"));
      later.set(
          "schedule",
          plan.get("schedule")
              .<ObjectNode>deepCopy()
              .put("fellingAge", plan.at("/schedule/fellingAge").asInt() + 20));
      tab.type("fellingYear", Integer.parseInt(tab.page.inputValue("[name=fellingYear]")) + 20);
      tab.see(
          String.format(
              Locale.ROOT,
              "This costs %,.0f €/ha",
              plan.get("value").asDouble()
                  - api.json("POST", "simulations", later.toString()).get("value").asDouble()));
      tab.type("fellingYear", thisYear);
      tab.see("must come after the last thinning");
      assertThat(
              Files.readAllBytes(tab.download(() -> tab.press("Download as an image: Basal area"))))
          .startsWith(0x89, 'P', 'N', 'G')
          .hasSizeGreaterThan(5000);

      tab.follow("Field sheet");
      tab.audit();
      assertThat(
              Pattern.compile("/Type /Page\\b")
                  .matcher(new String(tab.page.pdf(), StandardCharsets.ISO_8859_1))
                  .results())
          .hasSize(1);

      try (Tab stand = open("en", "/estates/example/stand?id=Costa+Vella")) {
        String before = stand.text("#stand-value");
        stand.page.evaluate("window.notReloaded = true");
        tab.page.navigate("/estates/example");
        tab.page.evaluate("window.notReloaded = true");
        tab.type("prices.I", 130);
        tab.type("prices.II", 75);
        tab.press("Save the price");
        tab.see("changes of advice");
        stand.see("Fell this year");
        assertThat(stand.text("#stand-value")).isNotEqualTo(before);
        assertThat(
                List.of(
                    tab.page.evaluate("window.notReloaded"),
                    stand.page.evaluate("window.notReloaded")))
            .containsOnly(true);
        stand.press("Record as done");
        stand.see("Plant 1,500 trees/ha this year");
        stand.press("Undo");
        stand.see("Fell this year");
      }
      tab.see("11 plans are current");
      assertThat(Files.readAllLines(tab.download(() -> tab.follow("CSV")))).hasSize(12);
      try (ZipFile workbook =
          new ZipFile(tab.download(() -> tab.follow("Excel workbook")).toFile())) {
        assertThat(workbook.getEntry("xl/workbook.xml")).isNotNull();
      }
      tab.follow("The whole history");
      tab.see("the felling of " + thisYear + " was recorded");
      tab.audit();

      tab.page.navigate("/estates/example/settings");
      tab.audit();
      tab.press("Save and plan again");
      tab.see("11 plans are current");
      assertThat(api.get("estates/example").get("settings")).isEqualTo(overview.get("settings"));
    }
  }

  @Test
  void aMeasurementInTheYearOfACutIsAskedAboutAndEveryEventCanBeUndone() {
    try (Tab tab = open("en", "/new")) {
      tab.type("name", "log");
      tab.press("Plan this stand");
      tab.see("1,200 trees/ha.");
      tab.page.locator("#sentence").waitFor();
      tab.page.selectOption("[name=kind]", "thinning");
      tab.type("systematicPercent", 0);
      tab.type("lowPercent", 20);
      tab.press("Record as done");
      tab.see("measured before or after the thinning of " + thisYear);
      tab.audit();
      assertThat(api.get("estates/log/stands/Stand%201/events").get("items")).hasSize(1);
      tab.press("Measured before the cut");
      tab.see("age 35, 960 trees/ha");
      tab.see("Done: thinning in " + thisYear + ", of 20% of the trees from below.");

      tab.page.click("summary");
      tab.type("stand.treesPerHa", 1050);
      tab.press("Save and plan again");
      tab.press("Measured before the cut");
      tab.see("age 35, 840 trees/ha");
      tab.page.click("#undo-3");
      tab.see("age 35, 960 trees/ha");
      tab.audit();

      tab.page.navigate("/estates/log/add");
      String file = "id,species,age,dominant_height,trees_per_ha\nStand 1,scots-pine,35,16,1100\n";
      tab.page.setInputFiles(
          "[type=file]", new FilePayload("new.csv", "text/csv", file.getBytes(UTF_8)));
      tab.press("Plan 1 stand");
      tab.see("1 stand has a recorded cut in the year of its new measurement");
      tab.audit();
      tab.press("Measured after the cut");
      tab.see("1 plan is current");
      tab.follow("Stand 1");
      tab.see("age 35, 1,100 trees/ha");
      tab.see("after that year’s cut");
      assertThat(api.get("estates/log/stands/Stand%201/events").findValuesAsText("kind"))
          .containsExactly("measured", "cut_made", "measured");
    }
  }

  @Test
  void aRefusedStandLeavesNoEstateOrMarketBehind() {
    try (Tab tab = open("en", "/new")) {
      tab.type("name", "unborn");
      tab.type("year", thisYear + 1);
      tab.press("Plan this stand");
      tab.see("after the year of the plan");
      assertThat(
              Stream.of("estates/unborn", "markets/unborn")
                  .map(path -> api.call("GET", path, "").statusCode()))
          .containsOnly(404);
    }
  }

  @Test
  void anImportIsCorrectedBeforeAnythingIsStoredAndNamesStayText() throws IOException {
    String markup = "<script>throw 1</script><img src=x>/../{a}";
    String file =
        "My forest\nname;years old;top;stems\n"
            + markup
            + ";35;16;1200\n=1+1;50;20;700\nbad;40;160;900\n";
    try (Tab tab = open("en", "/")) {
      tab.page.setInputFiles(
          "[type=file]", new FilePayload("odd names.csv", "text/csv", file.getBytes(UTF_8)));
      tab.see("has no column for");
      tab.page.selectOption("#column-age", "years old");
      tab.see("has no column for dominant_height.");
      tab.page.selectOption("#column-dominant_height", "top");
      tab.see("2 stands are read");
      tab.see("160 m is more than Scots pine can reach");
      tab.press("Plan 2 stands");
      tab.see("Species: is missing");
      assertThat(api.call("GET", "estates/odd-names", "").statusCode()).isEqualTo(404);
      tab.page.selectOption("[name=species]", "scots-pine");
      tab.press("Plan 2 stands");
      tab.see("2 plans are current");
      assertThat(tab.page.locator("#table tbody a").allInnerTexts())
          .containsExactlyInAnyOrder(markup, "=1+1");
      assertThat(Files.readString(tab.download(() -> tab.follow("CSV")))).contains("'=1+1", markup);
      tab.follow(markup);
      tab.see("This is worth as much as the plan");
      tab.page.locator("[data-chart]").first().hover();
      assertThat(tab.text("h1")).isEqualTo(markup);
      assertThat(tab.page.locator("main script, main img").count()).isZero();
      tab.follow("Field sheet");
      assertThat(tab.text("h1")).isEqualTo(markup);
      assertThat(tab.page.locator("main script, main img").count()).isZero();
    }
  }

  @Test
  void aGalicianPlansOneStandByKeyboardInTheirOwnNumbers() {
    try (Tab tab = open("gl", "/new")) {
      tab.audit();
      Map.of(
              "name",
              "Monte Vello",
              "stand.dominantHeight",
              "165",
              "stand.treesPerHa",
              "1.150",
              "areaHa",
              "2,5")
          .forEach(
              (field, text) -> {
                while (!field.equals(tab.page.evaluate("document.activeElement.name"))) {
                  tab.page.keyboard().press("Tab");
                }
                tab.page.keyboard().type(text);
              });
      tab.page.keyboard().press("Enter");
      tab.see("Altura dominante (m): 165 m é máis do que acada");
      assertThat(api.call("GET", "estates/Monte-Vello", "").statusCode()).isEqualTo(404);
      assertThat(tab.page.evaluate("document.activeElement.name"))
          .isEqualTo("stand.dominantHeight");
      tab.page.keyboard().press("Control+A");
      tab.page.keyboard().type("16,5\n");
      tab.see("e a corta final en");
      assertThat(api.get("estates/Monte-Vello/stands/Rodal%201").toString())
          .contains("\"areaHa\":2.5", "\"dominantHeight\":16.5", "\"treesPerHa\":1150");
      assertThat(tab.text("#stand-value")).matches("\\d\\d\\.\\d{3} €/ha");
      tab.page.locator(".term").first().press("Enter");
      tab.see("A calidade do terreo");
      tab.page.keyboard().press("Escape");
      tab.audit();
      tab.follow("Español");
      tab.follow("Mercados");
      tab.see("Un mercado es un historial");
    }
  }

  @Test
  void aMarketTakesTypedUploadedAndFedPricesAndHoldsAJump() {
    try (Tab tab = open("es", "/markets")) {
      tab.audit();
      tab.type("name", "Lugo");
      tab.press("Crearlo");
      tab.see("Este mercado aún no tiene precios");
      Map.of("date", "01/02/2024", "prices.I", "90,5", "prices.II", "50", "prices.III", "18")
          .forEach(tab::type);
      tab.press("Guardar el precio");
      tab.see("90,5 / 50,0 / 18,0");
      assertThat(api.get("markets/Lugo").at("/prices/date").asText()).isEqualTo("2024-02-01");
      tab.page.setInputFiles(
          "[type=file]",
          new FilePayload(
              "p.csv",
              "text/csv",
              "fecha;I;II;III\n2024-03;92;51;18\n2024-04;x;1;1\n".getBytes(UTF_8)));
      tab.press("Subir");
      tab.see("\"x\" no es un número");
      tab.see("92,0 / 51,0 / 18,0");

      elsewhereSays = "date,I,II,III\n2024-05,190,51,18\n";
      tab.page.click("summary:has-text('Añadir una fuente')");
      tab.page.selectOption("[name=source]", "csv");
      tab.page.selectOption("[name=mode]", "prices");
      tab.type("feed", "serrería");
      tab.type("url", "http://127.0.0.1:" + elsewhere.getAddress().getPort() + "/p.csv");
      tab.press("Ver antes");
      tab.see("Da 1 precio");
      assertThat(api.get("markets/Lugo/feeds").get("items")).isEmpty();
      tab.press("Guardar la fuente");
      tab.see("La calidad I saltaría de 92 (01/03/2024) a 190");
      tab.audit();
      tab.press("Es correcto");
      tab.see("190,0 / 51,0 / 18,0");
      tab.press("Consultar ahora");
      tab.see("Sin cambio: 1");
    }
  }

  @Test
  void aSmallStudyGivesModelsFiguresADiagramAndAReport(@TempDir Path folder) throws IOException {
    try (Tab tab = open("en", "/studies")) {
      tab.audit();
      Map.of(
              "name",
              "small",
              "factors.siteIndex",
              "12; 18; 24",
              "factors.plantingDensity",
              "1000 2000",
              "factors.discountRatePercent",
              "1, 2.5",
              "factors.priceI",
              "65; 120",
              "factors.priceII",
              "35; 65",
              "factors.priceIII",
              "18")
          .forEach(tab::type);
      tab.press("Run this grid");
      tab.see("48 of 48 runs are done");
      tab.audit();
      assertThat(tab.text("#models tfoot td:nth-child(3)"))
          .isEqualTo(
              String.format(
                  Locale.ROOT,
                  "%.3f",
                  api.get("studies/small/models").at("/rotation/r2").asDouble()));
      tab.follow("Figures");
      tab.audit();
      assertThat(tab.page.locator("#plates section:has(canvas)").count()).isEqualTo(9);
      tab.page.locator("[name=siteIndex]").press("End");
      tab.see("Site 24 m; Rate 2.5%");
      tab.follow("Residuals");
      tab.audit();
      assertThat(tab.page.locator("canvas").count()).isEqualTo(4);
      Path report =
          Files.copy(tab.download(() -> tab.follow("Report")), folder.resolve("report.html"));

      tab.page.navigate("/diagram");
      tab.see("Thin from 55.0 to 45.2 m²/ha");
      tab.audit();
      tab.page.locator("[data-chart]").click();
      tab.see("Wait:");
      tab.page.selectOption("[name=study]", "small");
      tab.type("stand.age", 150);
      tab.see("Fell: at 150 years");

      tab.page.context().setOffline(true);
      tab.page.navigate(report.toUri().toString());
      tab.audit();
      assertThat(tab.page.locator("section:has(canvas)").count()).isEqualTo(9);
    }
  }

  @Test
  void anotherSiteCanNeitherChangeNorReadAnything() {
    elsewhereSays =
        "<form method=post action='%s/api/v1/markets/forged/prices' enctype=text/plain><input name='{\"date\":\"2024-01-01\",\"prices\":{\"I\":1,\"II\":1,\"III\":1},\"x\":\"' value='\"}'></form>"
            .formatted(api.server());
    try (Tab tab = open("en", "/")) {
      assertThat(tab.page.reload().headerValue("Content-Security-Policy"))
          .contains("default-src 'none'", "frame-ancestors 'none'")
          .doesNotContain("unsafe");
      for (String host : List.of("other.test", "127.0.0.1")) {
        tab.page.navigate("http://" + host + ":" + elsewhere.getAddress().getPort());
        tab.page.evaluate(
            "server => fetch(server + '/api/v1/markets/forged/prices', {method: 'POST', mode: 'no-cors', body: 'date,I,II,III\\n2024-01,1,1,1'}).catch(() => 0)",
            api.server());
        assertThat(
                tab.page
                    .waitForResponse(
                        "**/prices", () -> tab.page.evaluate("document.forms[0].submit()"))
                    .status())
            .isEqualTo(403);
        tab.see("is another site");
      }
      assertThat(api.call("GET", "markets/forged", "").statusCode()).isEqualTo(404);
      assertThat(
              tab.page
                  .navigate(api.server().replace("127.0.0.1", "other.test") + "/api/v1/estates")
                  .status())
          .isEqualTo(403);
      assertThat(
              tab.page
                  .navigate(api.server().replace("127.0.0.1", "localhost") + "/estates/absent")
                  .status())
          .isEqualTo(404);
      tab.see("no estate is called absent");
      tab.faults.clear();
    }
    Function<String, Integer> from =
        origin ->
            api.call(
                    "PUT",
                    "markets/by-origin",
                    HttpRequest.BodyPublishers.ofString("{}"),
                    "Origin",
                    origin)
                .statusCode();
    assertThat(Stream.of("http://other.test", "null", api.server()).map(from))
        .containsExactly(403, 403, 200);
  }

  private static Tab open(String language, String path) {
    Tab tab = new Tab(browser, api.server(), language);
    tab.page.navigate(path);
    return tab;
  }

  @Test
  void fireCarbonAndASpeciesOwnTermsAreSetOnThePagesAndShowInThePlan() {
    api.json(
        "POST",
        "markets/radiata/prices",
        "{\"date\": \"2026-01-01\", \"prices\": {\"I\": 70, \"II\": 45, \"III\": 22}}");
    try (Tab tab = new Tab(browser, api.server(), "en")) {
      tab.page.navigate("/new");
      tab.page.selectOption("[name=species]", "radiata-pine");
      tab.type("id", "R");
      tab.type("name", "coast");
      tab.type("stand.age", 14);
      tab.press("Plan");
      tab.page.locator("#sentence").waitFor();

      tab.page.navigate("/estates/coast/settings");
      tab.type("fire.annualProbabilityPercent", 1.5);
      tab.type("radiata-pine.customFellingAge", 30);
      tab.page.selectOption("[name='radiata-pine.market']", "radiata");
      tab.press("Save");
      tab.see("Radiata pine has the prices of");

      tab.page.navigate("/markets/radiata");
      tab.type("carbonPrice", 15);
      tab.page.locator("[name=carbonPrice]").press("Enter");
      tab.see("€/t CO₂");

      tab.page.navigate("/estates/coast/stand?id=R");
      tab.see("Carbon is paid 15 €/t");
      tab.see("Fire has a chance of 1.5% a year");
      assertThat(tab.text("#parts")).containsPattern("Fire risk\\s+[-−][\\d,]+ €/ha");
      assertThat(api.get("estates/coast/stands/R/plan").at("/request/customFellingAge").asInt())
          .isEqualTo(30);
      tab.audit();
    }
  }
}
