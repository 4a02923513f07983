package org.quenda.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.launcher.Api;
import org.quenda.launcher.Route;
import org.quenda.launcher.Server;

/** A buyer's offer, and what a plan rests on, as a person meets them. */
class OfferPagesIT {
  private static final List<Playwright> DRIVERS = new ArrayList<>();
  private static Browser browser;
  private static Server server;
  private static Api api;

  @BeforeAll
  static void start(@TempDir Path data) throws IOException {
    browser = Tab.launch(DRIVERS);
    server = Server.on(data, Map.of());
    api = server.api();
    api.json("POST", "markets/m/prices", Route.PRICE);
    api.json("PUT", "estates/e", Route.ESTATE.formatted("m"));
    api.json(
        "PUT",
        "estates/e/stands/ripe",
        "{\"areaHa\": 2, \"year\": 2020, \"stand\": {\"age\": 85, \"dominantHeight\": 27, \"treesPerHa\": 400, \"basalArea\": 50}}");
    api.awaitUntil("estates/e", estate -> estate.get("current").asInt() == 1);
  }

  @AfterAll
  static void stop() {
    DRIVERS.forEach(Playwright::close);
    if (server != null) {
      server.close();
    }
  }

  @Test
  void anOfferIsJudgedAcceptedAndUndone() throws IOException {
    try (Tab tab = open("/estates/e/lots?q=ripe")) {
      tab.page.check("#chosen-0");
      tab.page.click("#create-lot");
      tab.page.waitForURL("**/lots/1");
      JsonNode lot = api.get("estates/e/lots/1");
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
      assertThat(api.get("estates/e/lots/1").get("sale").findValue("netSum").asDouble())
          .isEqualTo(high + 100.0);
      assertThat(api.get("estates/e/stands/ripe").hasNonNull("lockedCut")).isTrue();

      tab.page.click("#undo-sale");
      // The stand's log has changed since the verdict, so the lot must be valued again.
      tab.page.click("#appraise");
      tab.page.waitForSelector("#accept");
      assertThat(api.get("estates/e/stands/ripe").hasNonNull("lockedCut")).isFalse();
    }
  }

  @Test
  void aStandsPageSaysWhatItsPlanRestsOn() {
    try (Tab tab = open("/estates/e/stand?id=ripe")) {
      tab.page.waitForSelector("#stand-least");
      tab.page.click("#sensitivity-offer a");
      tab.page.click("#start");
      tab.page.waitForSelector("#about-value");

      assertThat(api.get("estates/e/stands/ripe/sensitivity").at("/result/effects"))
          .hasSizeGreaterThan(8);
      tab.audit();
    }
  }

  @Test
  void aMarketsVolatilityCanBeGiven() {
    assertThat(api.get("markets/m").at("/estimates/volatilityPercent/source").asText())
        .isEqualTo("none");
    api.json("PUT", "markets/own", "{\"volatilityPercent\": 12}");

    try (Tab tab = open("/markets/own")) {
      tab.page.locator("details:has([name=volatilityPercent]) > summary").first().click();
      assertThat(tab.valueOf("volatilityPercent")).isEqualTo("12");
    }
    assertThat(api.get("markets/own").at("/estimates/volatilityPercent/used").asDouble())
        .isEqualTo(12);
  }

  private static void judge(Tab tab, long euros, String advice) {
    tab.type("offerPrice", euros);
    tab.page.click("#judge");
    tab.page.waitForSelector("#verdict[data-advice=" + advice + "]");
  }

  private static Tab open(String path) {
    Tab tab = new Tab(browser, api.server(), "en");
    tab.page.navigate(path);
    return tab;
  }
}
