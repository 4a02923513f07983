package org.quenda.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.quenda.launcher.Route;

/** A buyer's offer, and what a plan rests on, as a person meets them. */
class OfferPagesIT extends InBrowser {

  @BeforeAll
  static void aRipeStand() {
    api.json("POST", "markets/offer/prices", Route.PRICE);
    api.json("PUT", "estates/offer", Route.ESTATE.formatted("offer"));
    api.json(
        "PUT",
        "estates/offer/stands/ripe",
        "{\"areaHa\": 2, \"year\": 2020, \"stand\": {\"age\": 85, \"dominantHeight\": 27, \"treesPerHa\": 400, \"basalArea\": 50}}");
    api.awaitUntil("estates/offer", estate -> estate.get("current").asInt() == 1);
  }

  @Test
  void anOfferIsJudgedAcceptedAndUndone() throws IOException {
    try (Tab tab = open("en", "/estates/offer/lots?q=ripe")) {
      tab.page.check("#chosen-0");
      tab.page.click("#create-lot");
      tab.page.waitForURL("**/lots/1");
      JsonNode lot = api.get("estates/offer/lots/1");
      long high = Math.round(lot.at("/leastOfferRange/high").asDouble());

      judge(tab, Math.round(lot.at("/leastOfferRange/low").asDouble()) - 100, "refuse");
      judge(tab, Math.round(lot.get("leastOffer").asDouble()), "measure_first");
      judge(tab, high + 100, "accept");
      tab.audit();
      assertThat(
              Files.readString(tab.download(() -> tab.page.click("#sheet a[lang=gl]")), ISO_8859_1))
          .startsWith("%PDF");

      tab.page.click("#accept");
      tab.page.waitForSelector("#sold");
      assertThat(api.get("estates/offer/lots/1").get("sale").findValue("netSum").asDouble())
          .isEqualTo(high + 100.0);
      assertThat(api.get("estates/offer/stands/ripe").hasNonNull("lockedCut")).isTrue();

      tab.page.click("#undo-sale");
      // The stand's log has changed since the verdict, so the lot must be valued again.
      tab.page.click("#appraise");
      tab.page.waitForSelector("#accept");
      assertThat(api.get("estates/offer/stands/ripe").hasNonNull("lockedCut")).isFalse();
    }
  }

  @Test
  void aStandsPageSaysWhatItsPlanRestsOn() {
    try (Tab tab = open("en", "/estates/offer/stand?id=ripe")) {
      tab.unfold("felling-now");
      tab.page.waitForSelector("#stand-least");
      tab.page.click("#sensitivity-offer a");
      tab.page.click("#start");
      tab.page.waitForSelector("#about-value");

      assertThat(api.get("estates/offer/stands/ripe/sensitivity").at("/result/effects"))
          .hasSizeGreaterThan(8);
      tab.audit();
    }
  }

  @Test
  void aMarketsVolatilityCanBeGiven() {
    assertThat(api.get("markets/offer").at("/estimates/volatilityPercent/source").asText())
        .isEqualTo("none");
    api.json("PUT", "markets/volatile", "{\"volatilityPercent\": 12}");

    try (Tab tab = open("en", "/markets/volatile")) {
      tab.page.locator("details:has([name=volatilityPercent]) > summary").first().click();
      assertThat(tab.valueOf("volatilityPercent")).isEqualTo("12");
    }
    assertThat(api.get("markets/volatile").at("/estimates/volatilityPercent/used").asDouble())
        .isEqualTo(12);
  }

  private static void judge(Tab tab, long euros, String advice) {
    tab.type("offerPrice", euros);
    tab.page.click("#judge");
    tab.page.waitForSelector("#verdict[data-advice=" + advice + "]");
  }
}
