package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to bring stands in, as a person uses them. */
class ImportPagesIT extends InBrowser {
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
      tab.unfold("grades");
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
      tab.unfold("other-schedule", "charts");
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
}
