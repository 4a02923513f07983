package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An estate's overview and its table of stands, as a person uses them. */
class EstatePagesIT extends InBrowser {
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
      tab.unfold("charts");
      tab.page.waitForSelector("#charts canvas");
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
      tab.unfold("other-schedule", "charts");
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
        tab.unfold("news");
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
        stand.unfold("recording", "log");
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
      tab.unfold("growth-errors");
      tab.see("The ranges use the usual growth errors");
      tab.page.setInputFiles(
          "#plots-file [name=file]", Files.writeString(folder.resolve("plots.csv"), plots));
      tab.press("Work out the errors");
      tab.press("Use these errors");
      tab.page.waitForURL("**/estates/errors");
      tab.follow("The ranges use the estate’s own growth errors.");
      tab.see("Go back to the usual errors");
      tab.press("Save and plan again");
      tab.page.waitForURL("**/estates/errors");
      assertThat(api.get("estates/errors").at("/settings/growthErrors")).isEqualTo(fitted);

      tab.page.navigate("/estates/errors/settings");
      tab.unfold("growth-errors");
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
      tab.unfold("growth-errors");
      tab.press("Go back to the usual errors");
      tab.see(endsOf(usual));
    }
  }

  @Test
  void aPhonesFirstScreenHasTheValueAndTheNextWorkAndNoWarningIsFolded() {
    estateWithOneStand("phone", "{\"age\": 90, \"dominantHeight\": 29, \"treesPerHa\": 300}");
    try (Tab tab = open("gl", "/estates/phone")) {
      tab.page.setViewportSize(390, 844);
      assertThat(tab.page.locator("header.site").boundingBox().height).isLessThan(64);
      assertThat(tab.page.locator("#soon-1").boundingBox().y)
          .isBetween(tab.page.locator("#estate-value").boundingBox().y, 800.0);
      assertThat(tab.page.locator("details .warn, details #range-note").count()).isZero();
      assertThat(tab.text("#range-note")).contains("dúas de cada tres parcelas");

      tab.page.click("header.site summary");
      tab.follow("English");
      tab.page.click("#estate-menu summary");
      tab.follow("Yield tables");
      tab.page.waitForURL("**/estates/phone/tables");
      tab.audit();
    }
  }
}
