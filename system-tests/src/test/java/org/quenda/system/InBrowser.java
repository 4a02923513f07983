package org.quenda.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.quenda.launcher.Api;

/**
 * What the tests of the pages have in common. They share one {@link Site}, so each test names its
 * estates and markets like no other.
 */
abstract class InBrowser {
  static final String YOUNG = "{\"age\": 35, \"dominantHeight\": 16, \"treesPerHa\": 1200}";

  static Site site;
  static Api api;

  final int thisYear = Year.now(ZoneId.systemDefault()).getValue();

  @BeforeAll
  static void findTheSite() {
    site = Site.shared();
    api = site.api();
  }

  static Tab open(String language, String path) {
    return site.open(language, path);
  }

  /** Writes a sum to so many digits, and no finer than a euro. */
  static String toDigits(double euros, int digits) {
    return String.format(
        Locale.ROOT,
        "%,.0f",
        Math.abs(euros) < Math.pow(10, digits)
            ? euros
            : new BigDecimal(euros).round(new MathContext(digits)).doubleValue());
  }

  /** Writes a range that is wide enough to be shown to two digits. */
  static String endsOf(JsonNode range) {
    return toDigits(range.get("low").asDouble(), 2)
        + " to "
        + toDigits(range.get("high").asDouble(), 2);
  }

  /** Makes an estate, a market of the same name and the stand "s", and waits for its plan. */
  void estateWithOneStand(String name, String stand) {
    price(name, 1, 90);
    api.json(
        "PUT",
        "estates/" + name,
        "{\"market\": \"%s\", \"discountRatePercent\": 3}".formatted(name));
    api.json(
        "PUT",
        "estates/" + name + "/stands/s",
        "{\"year\": %d, \"stand\": %s}".formatted(thisYear - 1, stand));
    awaitPlan(name);
  }

  JsonNode awaitPlan(String estate) {
    return api.awaitUntil(
        "estates/" + estate + "/stands/s/plan", plan -> !plan.get("stale").asBoolean());
  }

  void price(String market, int day, int gradeI) {
    api.json(
        "POST",
        "markets/" + market + "/prices",
        "{\"date\": \"%s\", \"prices\": {\"I\": %d, \"II\": 50, \"III\": 18}}"
            .formatted(LocalDate.of(thisYear, 1, day), gradeI));
  }
}
