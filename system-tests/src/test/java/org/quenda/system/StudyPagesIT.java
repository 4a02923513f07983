package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study and the field rule, as a person uses them. */
class StudyPagesIT extends InBrowser {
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
}
