package org.quenda.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.quenda.launcher.Route;

/** An estate's programme, from its limits to its approval, as a person makes it. */
class ProgrammePagesIT extends InBrowser {

  @BeforeAll
  static void aMarket() {
    api.json("POST", "markets/programme/prices", Route.PRICE);
  }

  @Test
  void anImpossibleLimitIsEasedAndTheDraftIsComparedApprovedPrintedAndWithdrawn()
      throws IOException {
    estateOfRipeStands("whole");
    api.json(
        "PUT",
        "estates/whole/stands/bare",
        "{\"stand\": {\"siteIndex\": 21, \"plantingDensity\": 1500}}");
    try (Tab tab = open("en", "/estates/whole")) {
      tab.follow("Plan the estate as a whole");
      tab.type("limits.evenVolumePercent", "");
      tab.type("limits.minIncome", "9,000,000");
      tab.press("Work out the programme");
      tab.see("Least income, 9,000,000 € a period: cannot be met.");

      tab.type("limits.maxSpending", "77");
      tab.press("Ask again with the nearest");
      tab.see("Every limit is met.");
      tab.page.waitForSelector("[name='limits.minIncome']:not([value='9000000'])");
      assertThat(tab.valueOf("limits.maxSpending")).isEqualTo("77");
      assertThat(tab.text("#limit-costs")).contains("Least income", "met, at a cost of");
      String value = tab.text("#programme-value");
      String cost = tab.text("#limits-cost");
      tab.unfold("moved");
      String moved = tab.text("#moved tbody a");
      tab.audit();

      tab.follow("Compare");
      assertThat(tab.text("#comparison")).contains("Draft 1", "not met", "Draft 2", value);

      tab.follow("Draft 2");
      tab.type("approval.note", "<b>Assembly</b>");
      tab.press("Approve this draft");
      tab.page.waitForURL("**/versions/1");
      assertThat(tab.text("#approved")).contains("in force", "from draft 2", "<b>Assembly</b>");
      assertThat(tab.text("#programme-value")).isEqualTo(value);
      assertThat(tab.text("#limits-cost")).isEqualTo(cost);
      assertThat(Files.readString(tab.download(() -> tab.page.click("#pdf")), ISO_8859_1))
          .startsWith("%PDF");

      tab.unfold("moved");
      tab.follow(moved);
      assertThat(tab.text("#in-programme"))
          .contains("version 1", "differs from this stand’s own advice");

      // Its cuts all lie after the programme's years.
      tab.page.navigate("/estates/whole/stand/print?id=bare");
      assertThat(tab.text("#in-programme")).contains("agrees with this stand’s own advice");

      tab.page.navigate("/estates/whole");
      tab.follow("Planned against done");
      assertThat(tab.text("#follow-lines")).contains("Felling");

      tab.follow("Version 1");
      tab.press("Withdraw the approval");
      tab.see("The approval was withdrawn");
      tab.page.navigate("/estates/whole");
      assertThat(tab.text("#programme")).doesNotContain("in force");
    }
  }

  @Test
  void aMistakeIsShownBesideItsFieldAndASecondTabKeepsTheBudgetOfTheFirst() {
    estateOfRipeStands("tabs");
    try (Tab first = open("gl", "/estates/tabs/programme");
        Tab second = open("en", "/estates/tabs/programme")) {
      first.page.click("#budget-fields summary");
      first.press("Engadir unha liña");
      first.press("Engadir unha liña");
      first.type("item.0.itemName", "Devasas");
      first.type("item.0.itemEuros", "1.200,5");
      first.type("item.2.itemName", "Renda");
      first.page.selectOption("[name='item.2.itemKind']", "income");
      first.type("item.2.itemEuros", "3.000");
      first.type("item.2.itemYear", "27");
      first.page.click("#ask");
      assertThat(first.text(".field:has([name='item.2.itemYear']) .bad")).startsWith("Ano:");
      first.type("item.2.itemYear", "");
      first.page.click("#ask");
      first.unfold("budget");
      assertThat(first.text("#budget-items")).contains("Renda: +3.000 €, cada ano");

      second.type("limits.evenVolumePercent", "60");
      second.page.click("#ask");
      assertThat(second.text("#conflict table:not([hidden])"))
          .contains("Devasas", "1200.5", "Renda");
      second.page.click("#ask");
      second.see("Draft 2");
      assertThat(second.text("#limit-costs")).contains("±60%");
      second.unfold("budget");
      assertThat(second.text("#budget-items")).contains("Devasas: −1,201 €", "Renda: +3,000 €");

      second.follow("Drafts and versions");
      second.press("Delete the limits and drafts");
      first.page.waitForSelector("#standing .lead");
    }
  }

  /** Alone, each of these stands is felled at once. */
  private static void estateOfRipeStands(String name) {
    api.json("PUT", "estates/" + name, Route.ESTATE.formatted("programme"));
    for (int stand = 0; stand < 6; stand++) {
      api.json(
          "PUT",
          "estates/%s/stands/ripe-%d".formatted(name, stand),
          "{\"stand\": {\"age\": %d, \"dominantHeight\": 27, \"treesPerHa\": 400}}"
              .formatted(90 + stand));
    }
  }
}
