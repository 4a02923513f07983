package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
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
  private static final String YOUNG = "{\"age\": 35, \"dominantHeight\": 16, \"treesPerHa\": 1200}";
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
          .isEqualTo(toDigits(overview.at("/value").asDouble(), 3) + " €");
      assertThat(tab.text("#estate-range")).endsWith(endsOf(overview.get("valueRange")) + " €");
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
          "This costs "
              + toDigits(
                  plan.get("value").asDouble()
                      - api.json("POST", "simulations", later.toString()).get("value").asDouble(),
                  3)
              + " €/ha");
      tab.type("fellingYear", thisYear);
      tab.see("must come after the last thinning");
      assertThat(
              Files.readAllBytes(tab.download(() -> tab.press("Download as an image: Basal area"))))
          .startsWith(0x89, 'P', 'N', 'G')
          .hasSizeGreaterThan(5000);

      tab.follow("Field sheet");
      assertThat(tab.text("#sheet-value"))
          .contains(
              toDigits(plan.get("value").asDouble(), 3) + " €/ha",
              endsOf(plan.get("valueRange")) + " €/ha");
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
      assertThat(Files.readString(tab.download(() -> tab.follow("CSV"))))
          .startsWith("\uFEFFid,")
          .hasLineCount(12);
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

      tab.page.click("details.card > summary");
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
      tab.follow("Open the estate");
      tab.see("1 plan is current");
      tab.follow("Stand 1");
      tab.see("age 35, 1,100 trees/ha");
      tab.see("after that year’s cut");
      assertThat(api.get("estates/log/stands/Stand%201/events").findValuesAsText("kind"))
          .containsExactly("measured", "cut_made", "measured");
    }
  }

  @Test
  void anImportShowsWhatItChangesAndCanBeUndone() {
    api.json(
        "POST", "markets/corrected/prices", "date,I,II,III\n" + thisYear + "-01-01,90,50,18\n");
    api.json("PUT", "estates/corrected", "{\"market\": \"corrected\", \"discountRatePercent\": 3}");
    api.json(
        "POST",
        "estates/corrected/stands",
        "id,age,dominant_height,trees_per_ha,area_ha\nRío,70,25,400,12\n");
    JsonNode before = api.get("estates/corrected/stands");
    try (Tab tab = open("en", "/estates/corrected/add")) {
      tab.page.setInputFiles(
          "[type=file]",
          new FilePayload("fix.csv", "text/csv", "id,trees_per_ha\nrio,380\n".getBytes(UTF_8)));
      tab.page.selectOption("#questions select", "same");
      tab.see("0 new, 1 updated, 0 unchanged");
      tab.see("400 → 380");
      tab.audit();
      tab.press("Plan 1 stand");
      tab.see("fix.csv: 0 stands added, 1 updated");
      assertThat(api.get("estates/corrected/stands/R%C3%ADo").path("areaHa").asInt()).isEqualTo(12);

      tab.press("Undo this import");
      tab.see("1 has its earlier figures again");
      tab.audit();
    }
    assertThat(api.get("estates/corrected/stands")).isEqualTo(before);
  }

  @Test
  void aNewEstatesFirstPriceIsAskedAboutIfItLacksItsDecimalMark() {
    try (Tab tab = open("en", "/new")) {
      tab.type("name", "slip");
      tab.type("prices.I", 7860);
      tab.press("Plan this stand");
      tab.page.waitForSelector("[name=confirmed]");
      assertThat(api.call("GET", "estates/slip", "").statusCode()).isEqualTo(404);
      tab.type("prices.I", "78.60");
      tab.press("Plan this stand");
      tab.see("Field sheet");
    }
    assertThat(api.get("markets/slip").at("/prices/spot/I").asDouble()).isEqualTo(78.6);
  }

  @Test
  void maritimePineIsAskedForItsRegionAndPlannedByTheEstatesOwnGrades() {
    String file = "id,species,age,dominant_height,trees_per_ha\nA,Pinus pinaster,20,13,1100\n";
    try (Tab tab = open("en", "/")) {
      tab.page.setInputFiles(
          "[type=file]", new FilePayload("bravo.csv", "text/csv", file.getBytes(UTF_8)));
      tab.page.selectOption("#answer-which-maritime-pine", "maritime-pine-inland");
      tab.page.waitForSelector(".question:not(.warn)");
      tab.press("Plan 1 stand");
      tab.see("1 plan is current");
      tab.page.navigate("/estates/bravo/settings");
      tab.type("grades.II.topDiameter", 40);
      tab.press("Save and plan again");
      tab.see("Grade II: top diameter (cm): must be under 35 cm");
      tab.type("grades.II.topDiameter", 20);
      tab.type("grades.II.name", "<b>saw</b>");
      tab.type("thinningPricePercent", 70);
      tab.audit();
      tab.press("Save and plan again");
      tab.see("1 plan is current");
      tab.page.navigate("/estates/bravo/stand?id=A");
      tab.see("Inland maritime pine");
      tab.see("This growth model runs high");
      tab.see("II (<b>saw</b>): to a top of 20 cm");
      tab.see("fetch 70% of the prices");
    }
  }

  @Test
  void anEstateHasATitleTakesACorrectedFileAndIsDeletedWithItsMarket() {
    String file =
        "id,species,area_ha,age,dominant_height,trees_per_ha\nK-10,scots-pine,2,35,16,1200\nK-9,scots-pine,%d,35,16,1200\n";
    try (Tab tab = open("en", "/")) {
      tab.page.setInputFiles(
          "[type=file]", new FilePayload("k.csv", "text/csv", file.formatted(3).getBytes(UTF_8)));
      tab.type("name", "Serra <b>Alta</b>");
      tab.press("Plan 2 stands");
      tab.see("2 stands, 5.00 ha; 2 planned");
      assertThat(tab.text("h1")).isEqualTo("Serra <b>Alta</b>");
      tab.page.navigate("/estates/Serra-b-Alta-b?sort=id");
      assertThat(tab.page.locator("#table tbody a").allInnerTexts()).containsExactly("K-9", "K-10");

      tab.page.navigate("/");
      tab.page.setInputFiles(
          "[type=file]", new FilePayload("k2.csv", "text/csv", file.formatted(4).getBytes(UTF_8)));
      tab.page.check("#update-offer [value=Serra-b-Alta-b]");
      tab.see("0 new, 1 updated, 1 unchanged");
      tab.press("Plan 1 stand");
      tab.see("The file is imported");

      tab.page.navigate("/estates/Serra-b-Alta-b/settings");
      tab.type("title", "Serra Baixa");
      tab.press("Change the title");
      tab.see("2 stands, 6.00 ha");
      assertThat(tab.text("h1")).isEqualTo("Serra Baixa");

      tab.page.navigate("/estates/Serra-b-Alta-b/settings");
      tab.page.check("[name=withMarket]");
      tab.press("Delete this estate");
      tab.see("Look around first");
      assertThat(api.call("GET", "markets/Serra-b-Alta-b", "").statusCode()).isEqualTo(404);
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
  void aMarketAsksAboutDoubtfulPricesAndLosesNoEdit() {
    api.json("POST", "markets/doubts/prices", "date,I,II,III,carbon_price\n2024-01,78.6,45,18,25");
    try (Tab tab = open("en", "/markets/doubts")) {
      tab.see("Plans rest on an estimate");
      Map.of("prices.I", "7860", "prices.II", "45", "prices.III", "18", "carbonPrice", "")
          .forEach(tab::type);
      tab.press("Save the price");
      tab.see("is 7860, far from the market’s 78.6");
      tab.audit();
      tab.type("prices.I", "200");
      tab.press("It is right");
      tab.see("is 200, far from");
      assertThat(api.get("markets/doubts/prices").get("items")).hasSize(1);
      tab.press("It is right");
      tab.see("200.0 / 45.0 / 18.0");
      assertThat(api.get("markets/doubts").at("/prices/carbonPrice").asText()).isEqualTo("0");

      tab.page.click("summary:has-text('Settings')");
      tab.type("windowMonths", 24);
      api.json("PUT", "markets/doubts", "{\"halfLifeYears\": 3}");
      tab.page.click("#market-settings button");
      tab.see("Not saved yet");
      assertThat(tab.page.inputValue("[name=windowMonths]")).isEqualTo("24");
      assertThat(api.get("markets/doubts").at("/settings/halfLifeYears").asInt()).isEqualTo(3);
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
      tab.see("This grid has 48 runs.");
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
      tab.type("stand.age", 40);
      tab.type("stand.dominantHeight", "21.5");
      tab.see("Site index: 21.5 m at 40 years.");
      assertThat(tab.page.inputValue("[name=siteIndex]")).isEqualTo("21.5");
      tab.page.reload();
      tab.see("Site index: 21.5 m at 40 years.");
      assertThat(tab.page.inputValue("[name=study]")).isEqualTo("small");
      tab.type("siteIndex", 15);
      tab.see("Site index: 15 m at 40 years. Dominant height today: 15 m.");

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

  @Test
  void theSecondOfTwoTabsToSaveIsToldWhatChangedAndKeepsWhatItTyped() {
    estateWithOneStand("shared", YOUNG);
    try (Tab first = open("en", "/estates/shared/settings");
        Tab second = open("en", "/estates/shared/settings")) {
      first.type("discountRatePercent", 4);
      first.type("costs.planting", 700);
      first.press("Save");
      first.see("1 plan is current");
      second.type("costs.planting", 800);
      second.type("costs.cleaningAges", "5,12");
      second.press("Save");
      second.see("Saved meanwhile");

      assertThat(second.text("#conflict tbody"))
          .matches("Discount rate \\(%\\)\\s+4\\s+4\\s+Planting \\(€/ha\\)\\s+700\\s+800\\s*");
      assertThat(api.get("estates/shared").at("/settings/costs/planting").asInt()).isEqualTo(700);
      second.audit();
      second.press("Save");
      second.see("1 plan is current");
      assertThat(api.get("estates/shared").get("settings").toString())
          .contains("\"discountRatePercent\":4", "\"planting\":800", "\"cleaningAges\":[5,12]");

      for (Tab tab : List.of(first, second)) {
        tab.page.navigate("/estates/shared/stand?id=s&kind=measured");
      }
      for (int area : List.of(6, 7)) {
        first.type("areaHa", area);
        first.press("Save");
        first.see("Scots pine, " + area + ".0 ha");
      }
      second.type("stand.slopePercent", 45);
      second.press("Save");
      second.see("Saved meanwhile");
      assertThat(second.valueOf("stand.slopePercent")).isEqualTo("45");
      second.press("Save");
      second.see("The stand is saved");
      assertThat(api.get("estates/shared/stands/s").toString())
          .contains("\"areaHa\":7", "\"slopePercent\":45");

      first.page.navigate("/new");
      first.type("name", "shared");
      first.press("Plan this stand");
      first.see("an estate has this name");
      first.page.navigate("/new?estate=shared");
      first.type("id", "s");
      first.press("Plan this stand");
      first.see("the estate has a stand with this id");
      assertThat(api.get("estates/shared/stands/s").get("areaHa").asInt()).isEqualTo(7);
    }
  }

  @Test
  void aRegimeIsCopiedEditedInTwoTabsAndChosenForAnEstate() {
    estateWithOneStand("official", YOUNG);
    try (Tab tab = open("en", "/regimes/conventional")) {
      tab.see("no official silvicultural model");
      tab.type("name", "PS 1");
      tab.press("Copy and edit");
      tab.see("Regime: PS-1");
      try (Tab other = open("en", "/regimes/PS-1")) {
        tab.type("species.scots-pine.maxFellingAge", 40);
        tab.press("Save the limits");
        tab.see("which is 40 (Scots pine)");
        tab.audit();
        tab.type("species.scots-pine.maxFellingAge", 47);
        tab.press("Save the limits");
        tab.see("The limits are saved");
        other.type("species.scots-pine.maxBasalArea", "");
        other.press("Save the limits");
        other.see("Saved meanwhile");
        other.press("Save the limits");
        other.see("The limits are saved");
      }
      assertThat(api.get("regimes/PS-1").at("/species/scots-pine").toString())
          .contains("\"maxFellingAge\":47", "\"maxBasalArea\":\"none\"");

      tab.page.navigate("/estates/official/settings");
      tab.page.selectOption("[name=regime]", "PS-1");
      tab.press("Save and plan again");
      tab.see("1 plan is current");
      assertThat(api.get("estates/official").get("settings").has("limits")).isFalse();
      assertThat(awaitPlan("official").at("/schedule/fellingAge").asInt()).isBetween(45, 47);
      tab.page.navigate("/regimes/PS-1");
      tab.press("Delete this regime");
      tab.see("cannot be deleted: the estate official");
    }
  }

  @Test
  void estimatesAreRoundedWithTheirRangesButAnAgreedSumIsNot() {
    price("ranged", 1, 90);
    api.json(
        "PUT",
        "estates/ranged",
        "{\"market\": \"ranged\", \"discountRatePercent\": 8, \"limits\": {\"maxThinnings\": 0}}");
    api.json(
        "PUT",
        "estates/ranged/stands/s",
        "{\"areaHa\": 1, \"stand\": {\"age\": 76, \"dominantHeight\": 26, \"treesPerHa\": 600, \"basalArea\": 53}}");
    JsonNode plan = awaitPlan("ranged");
    JsonNode cut = plan.at("/cuts/0");
    try (Tab tab = open("en", "/estates/ranged/stand?id=s")) {
      assertThat(tab.text("#sentence"))
          .contains(
              toDigits(cut.get("revenue").asDouble() - cut.get("cost").asDouble(), 3)
                  + " €/ha net");
      assertThat(tab.text("#stand-range")).contains(endsOf(plan.get("valueRange")) + " €/ha");
      assertThat(tab.text("td.revenue")).contains(endsOf(cut.get("revenueRange")));
      assertThat(tab.text("#range-note"))
          .contains("four outcomes in five")
          .doesNotContain("untested");

      tab.type("netSum", 31_234);
      tab.page.click("#lock");
      tab.see("31,234 €/ha net");
      assertThat(tab.text("td.revenue")).isEqualTo("agreed sum");
      assertThat(tab.text("td.revenue + td")).isEqualTo("31,234");
      assertThat(tab.page.locator("#stand-range").count()).isZero();
    }
  }

  @Test
  void anEstateTakesTheErrorsOfItsOwnPlotsKeepsThemAndGoesBack(@TempDir Path folder)
      throws IOException {
    estateWithOneStand("errors", YOUNG);
    JsonNode usual = api.get("estates/errors").get("valueRange");
    StringBuilder plots =
        new StringBuilder("id,year,age,dominant_height,trees_per_ha,basal_area\n");
    for (int i = 0; i < 12; i++) {
      plots.append("P%d,2012,24,10.6,1480,27.9\nP%1$d,2023,35,15.2,1350,%d\n".formatted(i, 38 + i));
    }
    String route = "estates/errors/growth-errors";
    assertThat(api.call("POST", route, plots.substring(0, plots.indexOf("P11"))).body())
        .contains("Too few pairs of measurements can be used: 11 that began");
    assertThat(api.get("estates/errors").get("settings").has("growthErrors")).isFalse();
    JsonNode fitted = api.json("POST", route, plots.toString()).get("growthErrors");
    assertThat(fitted.get("stocked").asDouble()).isLessThan(0.27);
    assertThat(api.get("estates/errors").at("/settings/growthErrors")).isEqualTo(fitted);
    assertThat(api.call("DELETE", route, "").statusCode()).isEqualTo(204);

    try (Tab tab = open("en", "/estates/errors/settings")) {
      tab.see("The ranges use the usual growth errors");
      tab.page.setInputFiles(
          "#plots-file [name=file]", Files.writeString(folder.resolve("plots.csv"), plots));
      tab.press("Work out the errors");
      tab.press("Use these errors");
      tab.page.waitForURL("**/estates/errors");
      tab.follow("The ranges use the estate’s own growth errors.");
      tab.press("Save and plan again");
      tab.page.waitForURL("**/estates/errors");
      assertThat(api.get("estates/errors").at("/settings/growthErrors")).isEqualTo(fitted);

      tab.page.navigate("/estates/errors/settings");
      tab.type("growthErrors.sparse", 30);
      tab.press("Use the typed errors");
      tab.see("must be from 0.1 to 3, but is 30");
      tab.type("growthErrors.stocked", 1);
      tab.type("growthErrors.sparse", 1);
      tab.press("Use the typed errors");
      tab.page.waitForURL("**/estates/errors");
      JsonNode wider =
          api.awaitUntil("estates/errors", estate -> estate.get("pending").asInt() == 0)
              .get("valueRange");
      assertThat(wider.get("high").asDouble()).isGreaterThan(usual.get("high").asDouble());
      tab.see(endsOf(wider));
      tab.see("This lies well within the uncertainty of the value.");

      tab.page.navigate("/estates/errors/settings");
      tab.press("Go back to the usual errors");
      tab.see(endsOf(usual));
    }
  }

  @Test
  void aPriceThatArrivesLeavesAHalfTypedFormAsItIs() {
    estateWithOneStand("typing", YOUNG);
    try (Tab tab = open("en", "/estates/typing/stand?id=s")) {
      String before = tab.text("#stand-value");
      tab.type("fellingYear", thisYear + 70);
      tab.see("This costs");
      tab.type("lowPercent", 2);

      price("typing", 2, 120);
      tab.page.waitForCondition(() -> !tab.text("#stand-value").equals(before));
      tab.page.keyboard().type("7");

      assertThat(tab.valueOf("lowPercent")).isEqualTo("27");
      assertThat(tab.valueOf("fellingYear")).isEqualTo(Integer.toString(thisYear + 70));
      tab.press("Back to the plan");
      tab.see("This is worth as much as the plan");
      assertThat(tab.valueOf("lowPercent")).isEqualTo("27");
    }
  }

  @Test
  void aFileDraggedOntoTheZonesTextIsPreviewedAndSaysSoIfItThenChanges(@TempDir Path folder)
      throws IOException {
    String rows = "id,species,age,dominant_height,trees_per_ha\na,scots-pine,35,16,1200\n";
    Path file = Files.writeString(folder.resolve("dragged.csv"), rows);
    Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
    try (Tab tab = open("en", "/")) {
      tab.drop(file, ".drop strong");
      tab.type("discountRatePercent", 4);
      Files.writeString(file, rows + "b,scots-pine,50,20,700\n");
      tab.press("Plan 1 stand");
      tab.see("The file has changed on disk");
      // The browser and htmx both log the upload that could not be sent.
      tab.faults.clear();

      tab.drop(file, ".drop span");
      tab.press("Plan 2 stands");
      tab.see("2 plans are current");
      assertThat(api.get("estates/dragged").at("/settings/discountRatePercent").asInt())
          .isEqualTo(4);
    }
  }

  @Test
  void aStandsPageAndSheetStayTrueAsItIsProtected() {
    estateWithOneStand("protected", YOUNG);
    api.json(
        "POST",
        "estates/protected/bulk-changes",
        "{\"ids\": [\"s\"], \"use\": \"thin-only\", \"regime\": \"conventional\"}");
    JsonNode marking = awaitPlan("protected").at("/cuts/0/marking");
    try (Tab tab = open("en", "/estates/protected/stand?id=s")) {
      tab.see("The stand is never felled");
      tab.see("The regime is “conventional”, and the use is “thinned only”");
      tab.see("The comparison counts the trees that stay");
      assertThat(tab.text("#marking"))
          .contains(String.format(Locale.ROOT, "%.1f", marking.get("spacingLeft").asDouble()));
      assertThat(tab.page.locator("[name=fellingYear]").count()).isZero();
      tab.type("t0.systematicPercent", 40);
      tab.see("It breaks the stand’s limits");
      tab.audit();

      api.json("POST", "estates/protected/bulk-changes", "{\"ids\": [\"s\"], \"use\": \"retain\"}");
      tab.see("Cut nothing: the stand is retained");
      assertThat(tab.page.locator("#what-if, #trigger, #lock, #marking").count()).isZero();
      tab.follow("Field sheet");
      tab.see("Nothing is sold from a retained stand");
    }
  }

  @Test
  void theCutThatIsLockedIsTheOneThatWasShown() {
    estateWithOneStand("sale", YOUNG);
    try (Tab tab = open("en", "/estates/sale/stand?id=s")) {
      JsonNode shown = api.get("estates/sale/stands/s/plan").at("/nextAction/year");
      tab.see("That is the thinning in " + shown);
      tab.page.route(
          "**seen=**", route -> route.fulfill(new Route.FulfillOptions().setStatus(204)));
      api.json("PUT", "estates/sale", "{\"market\": \"sale\", \"discountRatePercent\": 9}");
      assertThat(awaitPlan("sale").at("/nextAction/year")).isNotEqualTo(shown);

      tab.press("The next cut is sold");
      tab.see("Locked as sold: thinning in " + shown);
      assertThat(api.get("estates/sale/stands/s").at("/lockedCut/year")).isEqualTo(shown);

      awaitPlan("sale");
      tab.page.unrouteAll();
      tab.page.reload();
      tab.type("t0.year", "");
      tab.see("It does not begin with the cut that is sold");
      tab.follow("Field sheet");
      assertThat(tab.text("#sold-and-recorded")).startsWith("Sold: thinning in " + shown);
      tab.audit();
    }
  }

  @Test
  void theFellingThatIsAdvisedAfterAThinningCanBeRecordedWithoutLosingOnesPlace() {
    estateWithOneStand("mature", "{\"age\": 90, \"dominantHeight\": 29, \"treesPerHa\": 300}");
    try (Tab tab = open("en", "/estates/mature/stand?id=s")) {
      tab.page.setViewportSize(360, 640);
      tab.see("This is worth as much as the plan");
      tab.page.selectOption("[name=kind]", "thinning");
      tab.type("lowPercent", 0);
      tab.press("Record as done");
      tab.see("must take more than 0%");
      tab.type("lowPercent", 10);
      tab.press("Record as done");
      tab.see("only the felling can follow");
      tab.see("That is the felling in " + thisYear);
      tab.see("This is worth as much as the plan");
      assertThat(tab.page.locator("#record").boundingBox().y).isBetween(0.0, 640.0);

      tab.press("Record as done");
      tab.see("Plant 1,500 trees/ha this year");
      assertThat(tab.page.locator("#recording").boundingBox().y).isBetween(-640.0, 640.0);
      assertThat(tab.page.locator("#lock").count()).isZero();
      tab.follow("Field sheet");
      assertThat(tab.page.locator("#sold-and-recorded li").allInnerTexts())
          .containsExactly(
              "Done: thinning in " + thisYear + ", of 10% of the trees from below.",
              "Done: felling in " + thisYear + ".");
    }
  }

  /** Makes an estate, a market of the same name and the stand "s", and waits for its plan. */
  @Test
  void tickedStandsAreProtectedAtOnceAndOneUndoTakesThatBack() {
    estateWithOneStand("river", YOUNG);
    for (String id : List.of("t", "u")) {
      api.json("PUT", "estates/river/stands/" + id, "{\"stand\": %s}".formatted(YOUNG));
    }
    try (Tab tab = open("en", "/estates/river")) {
      tab.page.check("#table [value=s]");
      tab.page.check("#table [value=u]");
      api.json("PUT", "estates/river/stands/v", "{\"stand\": %s}".formatted(YOUNG));
      tab.see("4 plans are current");
      assertThat(tab.page.locator("#table tbody :checked").count()).isEqualTo(2);

      tab.page.selectOption("[name='change.use']", "retain");
      tab.press("Change these stands");
      tab.see("2 stands were changed.");
      tab.see("What the restrictions cost");
      assertThat(api.get("estates/river/search?use=retain").get("items"))
          .extracting(plan -> plan.get("id").asText())
          .containsExactlyInAnyOrder("s", "u");
      tab.audit();

      tab.press("Undo this change");
      tab.see("The change is undone in 2 stands.");
      assertThat(api.get("estates/river/search?use=retain").get("items")).isEmpty();
    }
  }

  /** Writes a sum to so many digits, and no finer than a euro. */
  private static String toDigits(double euros, int digits) {
    return String.format(
        Locale.ROOT,
        "%,.0f",
        Math.abs(euros) < Math.pow(10, digits)
            ? euros
            : new BigDecimal(euros).round(new MathContext(digits)).doubleValue());
  }

  /** Writes a range that is wide enough to be shown to two digits. */
  private static String endsOf(JsonNode range) {
    return toDigits(range.get("low").asDouble(), 2)
        + " to "
        + toDigits(range.get("high").asDouble(), 2);
  }

  private void estateWithOneStand(String name, String stand) {
    price(name, 1, 90);
    api.json(
        "PUT",
        "estates/" + name,
        "{\"market\": \"%s\", \"discountRatePercent\": 3}".formatted(name));
    api.json(
        "PUT",
        "estates/" + name + "/stands/s",
        "{\"year\": %d, \"stand\": %s}".formatted(thisYear - 1, stand));
    awaitPlan(name);
  }

  private static JsonNode awaitPlan(String estate) {
    return api.awaitUntil(
        "estates/" + estate + "/stands/s/plan", plan -> !plan.get("stale").asBoolean());
  }

  private void price(String market, int day, int gradeI) {
    api.json(
        "POST",
        "markets/" + market + "/prices",
        "{\"date\": \"%s\", \"prices\": {\"I\": %d, \"II\": 50, \"III\": 18}}"
            .formatted(LocalDate.of(thisYear, 1, day), gradeI));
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
        "{\"date\": \"" + thisYear + "-01-01\", \"prices\": {\"I\": 70, \"II\": 45, \"III\": 22}}");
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
