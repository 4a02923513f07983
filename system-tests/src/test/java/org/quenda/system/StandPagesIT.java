package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** A stand's page and its field sheet, as a person uses them. */
class StandPagesIT extends InBrowser {
  @Test
  void aMeasurementInTheYearOfACutIsAskedAboutAndEveryEventCanBeUndone() {
    try (Tab tab = open("en", "/new")) {
      tab.type("name", "log");
      tab.press("Plan this stand");
      tab.see("1,200 trees/ha.");
      tab.page.locator("#sentence").waitFor();
      tab.unfold("recording", "log");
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

      tab.unfold("correction");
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
      tab.unfold("log");
      tab.see("after that year’s cut");
      assertThat(api.get("estates/log/stands/Stand%201/events").findValuesAsText("kind"))
          .containsExactly("measured", "cut_made", "measured");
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

      tab.unfold("recording");
      tab.type("netSum", 31_234);
      tab.page.click("#lock");
      tab.see("31,234 €/ha net");
      assertThat(tab.text("td.revenue")).isEqualTo("agreed sum");
      assertThat(tab.text("td.revenue + td")).isEqualTo("31,234");
      assertThat(tab.page.locator("#stand-range").count()).isZero();
    }
  }

  @Test
  void aPriceThatArrivesLeavesAHalfTypedFormAsItIs() {
    estateWithOneStand("typing", YOUNG);
    try (Tab tab = open("en", "/estates/typing/stand?id=s")) {
      String before = tab.text("#stand-value");
      tab.unfold("other-schedule", "recording");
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
  void aStandsPageAndSheetStayTrueAsItIsProtected() {
    estateWithOneStand("protected", YOUNG);
    api.json(
        "POST",
        "estates/protected/bulk-changes",
        "{\"ids\": [\"s\"], \"use\": \"thin-only\", \"regime\": \"conventional\"}");
    JsonNode marking = awaitPlan("protected").at("/cuts/0/marking");
    try (Tab tab = open("en", "/estates/protected/stand?id=s")) {
      tab.see("The stand is never felled");
      tab.unfold("reasons", "trees-to-mark", "other-schedule");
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
      tab.unfold("recording");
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
      tab.unfold("other-schedule");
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
      tab.unfold("other-schedule", "recording");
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
}
