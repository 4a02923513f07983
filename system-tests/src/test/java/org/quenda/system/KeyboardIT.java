package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The pages, for a person who has no pointer. */
class KeyboardIT extends InBrowser {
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
  void anOfferIsJudgedAndACutRecordedWithNoPointerWhileThePlanChanges() {
    estateWithOneStand("keys", YOUNG);
    api.json(
        "PUT",
        "estates/keys/stands/s",
        "{\"areaHa\": 2, \"stand\": {\"age\": 90, \"dominantHeight\": 29, \"treesPerHa\": 300}}");
    awaitPlan("keys");
    try (Tab tab = open("en", "/estates/keys")) {
      Keyboard keys = tab.page.keyboard();
      keys.press("Tab");
      assertThat(tab.page.locator(".skip:focus").boundingBox().y).isNotNegative();
      keys.press("Enter");
      keys.press("Tab");
      assertThat(tab.text(":focus")).isEqualTo("Overview");

      tabTo(tab, "#estate-menu summary");
      keys.press("Enter");
      keys.press("Tab");
      assertThat(tab.text(":focus")).isEqualTo("Add or update stands");
      keys.press("Escape");
      assertThat(tab.text("#estate-menu:not([open]) :focus")).isEqualTo("More");

      tabTo(tab, "#forest summary");
      keys.press("Space");
      reprice(tab, 100);
      assertThat(tab.text("#forest[open] :focus")).isEqualTo("What grows there");
      tabTo(tab, "#forest a");
      reprice(tab, 110);
      assertThat(tab.text("#forest a:focus")).isEqualTo("Scots pine");

      tabTo(tab, "#stand-1");
      openFocused(tab, "**/stand?id=s");
      tab.page.waitForSelector("#felling-now");
      tabTo(tab, "#felling-now summary");
      keys.press("Enter");
      tabTo(tab, "#felling-now a");
      openFocused(tab, "**/lots?q=s");
      tabTo(tab, "#chosen-0");
      keys.press("Space");
      tabTo(tab, "#create-lot");
      openFocused(tab, "**/lots/1");
      tabTo(tab, "[name=offerPrice]");
      keys.type("100\n");
      tab.page.waitForSelector("#verdict[data-advice=refuse]");

      tabTo(tab, "#cuts a");
      openFocused(tab, "**/stand?id=s");
      tabTo(tab, "#recording > summary");
      keys.press("Enter");
      tabTo(tab, "#record-cut [name=kind]");
      keys.press("End");
      tabTo(tab, "#record");
      keys.press("Enter");
      tab.see("Plant 1,500 trees/ha this year");
      assertThat(tab.page.locator("#recording[open]:focus-within").count())
          .as("the button is gone, and the focus stays where it was")
          .isOne();
    }
  }

  /** Presses Tab until an element has the focus, which must show at every stop. */
  private static void tabTo(Tab tab, String selector) {
    for (int stops = 0; tab.page.locator(selector + ":focus").count() == 0; stops++) {
      assertThat(stops).as("the stops before " + selector).isLessThan(60);
      tab.page.keyboard().press("Tab");
      assertThat(tab.page.evaluate("getComputedStyle(document.activeElement).outlineStyle"))
          .as("the outline on the way to " + selector)
          .isEqualTo("solid");
    }
  }

  private static void openFocused(Tab tab, String address) {
    tab.page.keyboard().press("Enter");
    tab.page.waitForURL(address);
  }

  /** Enters a price elsewhere, and waits for the page to show the new value. */
  private void reprice(Tab tab, int gradeI) {
    String before = tab.text("#estate-value");
    price("keys", 1, gradeI);
    tab.page.waitForCondition(() -> !tab.text("#estate-value").equals(before));
  }
}
