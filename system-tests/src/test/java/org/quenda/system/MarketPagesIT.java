package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A market's uploads, held prices and feeds, as a person uses them. */
class MarketPagesIT extends InBrowser {

  @Test
  void anUploadWithChosenColumnsIsListedWholeAndUndone() {
    firstPrice("up");
    StringBuilder file = new StringBuilder("date,sawn,II,III\n");
    for (int months = 0; months < 30; months++) {
      file.append(thisMonth().minusMonths(months))
          .append(",")
          .append(100 - months)
          .append(",50,18\n");
    }
    try (Tab tab = open("en", "/markets/up")) {
      choose(tab, file.toString());
      tab.see("has no column for I");
      tab.page.selectOption("#column-I", "sawn");
      tab.see("To add: 29. To revise: 1.");
      tab.audit();
      tab.press("Upload");
      tab.see("Added: 29.");
      tab.page.waitForSelector("#price-form [name='prices.I'][value='100']");

      tab.page.click("summary:has-text('All prices')");
      tab.follow("Older");
      tab.see("71.00");
      tab.page.locator("#latest button").last().click();
      tab.see("29 prices in all");

      tab.press("Undo");
      tab.see("Prices removed: 28. Earlier prices restored: 1.");
      tab.page.waitForSelector("#price-form [name='prices.I'][value='90']");
      tab.audit();
    }
  }

  @Test
  void aFileIsStoredOnlyOnceItsQuestionsAreAnswered() {
    firstPrice("asks");
    try (Tab tab = open("en", "/markets/asks")) {
      choose(tab, "date,I,II,III\n01/01/2025,80,45,18\n01/02/2025,81,45,18\n01/03/2025,0,45,18\n");
      tab.page.selectOption("#answer-date-order", "dmy");
      tab.page.waitForSelector("#answer-zero-prices");
      tab.page.waitForResponse("**/file?*", () -> tab.press("Upload"));
      tab.audit();
      assertThat(api.get("markets/asks/prices").get("items")).hasSize(1);

      tab.page.selectOption("#answer-zero-prices", "skip");
      tab.see("To add: 2.");
      tab.press("Upload");
      tab.see("Added: 2.");
    }
  }

  @Test
  void aCorrectedFeedsHeldPricesShowOnAnEstateAndAreConfirmedOneByOne() {
    firstPrice("own");
    firstPrice("shore");
    api.json(
        "PUT",
        "estates/held",
        """
        {"market": "own", "discountRatePercent": 3, "species": {"maritime-pine": {"market": "shore"}}}""");
    String address = millWithJumps();
    api.json(
        "PUT", "markets/shore/feeds/f", "{\"kind\": \"csv\", \"url\": \"" + address + "/absent\"}");
    try (Tab estate = open("en", "/estates/held");
        Tab market = open("en", "/markets/shore")) {
      market.see("HTTP 404");
      market.type("url", address + "/prices.csv");
      market.press("Save the address");
      market.see("\"soon\" is not a date");
      assertThat(market.text("#feeds")).doesNotContain("HTTP 404");
      market.audit();
      estate.see("2 prices are held in all");
      estate.audit();
      assertThat(api.get("estates/held/held-prices").findValuesAsText("market"))
          .containsExactly("shore", "shore");

      market.press("It is right");
      market.see("needs its own confirmation");
      market.press("Check now");
      market.see("Unchanged: 1. Held: 1.");
      assertThat(api.get("markets/shore").at("/prices/spot/I").asInt()).isEqualTo(190);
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

      site.elsewhere.say("date,I,II,III\n2024-05,190,51,18\n");
      tab.page.click("summary:has-text('Añadir una fuente')");
      tab.page.selectOption("[name=source]", "csv");
      tab.page.selectOption("[name=mode]", "prices");
      tab.type("feed", "serrería");
      tab.type("url", site.elsewhere.origin() + "/p.csv");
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

  @ParameterizedTest
  @CsvSource({"Confirm, confirmed, 195", "Reject, rejected, 90"})
  void allHeldPricesAreSettledAtOnce(String verb, String market, int spotPrice) {
    firstPrice(market);
    String address = millWithJumps() + "/prices.csv";
    api.json(
        "PUT",
        "markets/" + market + "/feeds/f",
        "{\"kind\": \"csv\", \"url\": \"" + address + "\"}");
    try (Tab tab = open("en", "/markets/" + market)) {
      tab.press(verb + " all 2");
      tab.see("The prices are " + market);
      assertThat(api.get("markets/" + market + "/held").get("items")).isEmpty();
      assertThat(api.get("markets/" + market).at("/prices/spot/I").asInt()).isEqualTo(spotPrice);
    }
  }

  /** Returns the origin of a feed with two prices that jump, and a row that cannot be read. */
  private static String millWithJumps() {
    site.elsewhere.say(
        "date,I,II,III\n%s,190,50,18\n%s,195,50,18\nsoon,90,50,18\n"
            .formatted(thisMonth().minusMonths(1), thisMonth()));
    return site.elsewhere.origin();
  }

  private static void firstPrice(String market) {
    api.json(
        "POST",
        "markets/" + market + "/prices",
        "{\"date\": \"%s\", \"prices\": {\"I\": 90, \"II\": 50, \"III\": 18}}"
            .formatted(thisMonth().minusMonths(2).atDay(1)));
  }

  private static void choose(Tab tab, String file) {
    tab.page.setInputFiles(
        "[type=file]", new FilePayload("p.csv", "text/csv", file.getBytes(UTF_8)));
  }

  private static YearMonth thisMonth() {
    return YearMonth.now(ZoneId.systemDefault());
  }
}
