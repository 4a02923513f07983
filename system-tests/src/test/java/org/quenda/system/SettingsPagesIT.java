package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** An estate's settings and the regimes, as one person or two edit them. */
class SettingsPagesIT extends InBrowser {
  @Test
  void theSecondOfTwoTabsToSaveIsToldWhatChangedAndKeepsWhatItTyped() {
    estateWithOneStand("shared", YOUNG);
    try (Tab first = open("en", "/estates/shared/settings");
        Tab second = open("en", "/estates/shared/settings")) {
      first.type("discountRatePercent", 4);
      first.unfold("costs");
      first.type("costs.planting", 700);
      first.press("Save");
      first.see("1 plan is current");
      second.unfold("costs");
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
      tab.unfold("regime-and-limits");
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
  void fireCarbonAndASpeciesOwnTermsAreSetOnThePagesAndShowInThePlan() {
    api.json(
        "POST",
        "markets/radiata/prices",
        "{\"date\": \"" + thisYear + "-01-01\", \"prices\": {\"I\": 70, \"II\": 45, \"III\": 22}}");
    try (Tab tab = open("en", "/new")) {
      tab.page.selectOption("[name=species]", "radiata-pine");
      tab.type("id", "R");
      tab.type("name", "coast");
      tab.type("stand.age", 14);
      tab.press("Plan");
      tab.page.locator("#sentence").waitFor();

      tab.page.navigate("/estates/coast/settings");
      tab.unfold("fire-and-carbon", "by-species");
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
