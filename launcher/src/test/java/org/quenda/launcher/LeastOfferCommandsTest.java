package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.events.Json;
import org.quenda.events.ResultJson;

class LeastOfferCommandsTest {
  /** A stand that is best felled now, at spot prices well above the long-run ones. */
  static ObjectNode request() {
    return (ObjectNode)
        Json.parse(
            """
        {"id": "a", "regime": "conventional", "include": ["reserve", "range"],
         "stand": {"age": 60, "dominantHeight": 24, "treesPerHa": 500, "basalArea": 45},
         "economics": {"discountRatePercent": 3, "prices": {"I": 90, "II": 50, "III": 18},
                       "spot": {"prices": {"I": 135, "II": 75, "III": 27}},
                       "landValue": 2000, "priceVolatilityPercent": 12},
         "schedule": {"fellingAge": 63}}
        """);
  }

  @Test
  void everyReferenceLeastOfferMatchesToATenthOfAPercent() {
    List<JsonNode> cases = Reference.lines("reserve.jsonl");
    assertThat(cases).hasSize(20);
    for (JsonNode each : cases) {
      JsonNode reserve = answer(each.get("request"), "simulate").path("reserve");
      for (String figure : List.of("leastOffer", "atMarketPrices")) {
        double expected = each.get("expected").get(figure).asDouble();
        assertThat(reserve.get(figure).asDouble())
            .as("%s of %s", figure, each.at("/request/id"))
            .isCloseTo(expected, within(0.001 * Math.max(1000, Math.abs(expected))));
      }
    }
  }

  @Test
  void anOptimisationsLeastOfferIsThatOfSimulatingItsWaitingSchedule() {
    JsonNode planned = answer(request(), "optimize");
    JsonNode simulated =
        answer(request().set("schedule", planned.at("/reserve/schedule")), "simulate");

    assertThat(planned.at("/schedule/fellingAge").asInt()).isEqualTo(60);
    assertThat(planned.at("/reserve/withNoCutThisYear/fellingAge").asInt()).isGreaterThan(60);
    assertThat(planned.at("/reserve/leastOffer").asDouble())
        .isPositive()
        .isEqualTo(simulated.at("/reserve/leastOffer").asDouble());
  }

  @Test
  void theLeastOfferAndTheRangesChangeNothingElseInAReplan() {
    ObjectNode request = request();
    request.withObjectProperty("economics").remove("landValue");
    request.putObject("replan").set("schedule", request.remove("schedule"));
    request.withArrayProperty("include").add("coefficients").add("explanation");
    ObjectNode with = (ObjectNode) answer(request, "optimize");
    request.putArray("include").add("coefficients").add("explanation");
    request.withObjectProperty("economics").remove("priceVolatilityPercent");

    assertThat(Json.text(ResultJson.write(ResultJson.read(with)))).isEqualTo(Json.text(with));
    assertThat(with.fieldNames())
        .toIterable()
        .contains("reserve", "valueRange", "coefficients", "explanation");
    with.remove(List.of("reserve", "valueRange", "rangesTested"));
    with.get("cuts").forEach(cut -> ((ObjectNode) cut).remove("revenueRange"));
    assertThat(answer(request, "optimize")).isEqualTo(with);
  }

  @Test
  void theOwnersGrowthErrorSetsTheRangeOfAFellingIn11Years() {
    ObjectNode request = request();
    request.putObject("schedule").put("fellingAge", 71);
    request.putObject("growthErrors").put("stocked", 0.4);

    JsonNode result = answer(request, "simulate");

    double revenue = result.at("/cuts/0/revenue").asDouble();
    assertThat(result.at("/cuts/0/revenueRange/high").asDouble() / revenue)
        .isCloseTo(1.6697, within(1e-4));
    assertThat(result.at("/cuts/0/revenueRange/low").asDouble() / revenue)
        .isCloseTo(0.5989, within(1e-4));
    assertThat(result.get("value").asDouble())
        .isStrictlyBetween(
            result.at("/valueRange/low").asDouble(), result.at("/valueRange/high").asDouble());
    assertThat(result.get("rangesTested").asBoolean()).isTrue();
  }

  @Test
  void aStandThatMayNotWaitIsWarnedOfTheEasedLimit() {
    ObjectNode request = request();
    request.putObject("limits").put("maxFellingAge", 60).put("overdueYears", 0);
    request.putObject("schedule").put("fellingAge", 60);

    for (String command : List.of("simulate", "optimize")) {
      JsonNode result = answer(request, command);
      assertThat(result.at("/schedule/fellingAge").asInt()).isEqualTo(60);
      assertThat(result.at("/reserve/eased").asBoolean()).isTrue();
      assertThat(result.at("/warnings/0/code").asText()).isEqualTo("limit-eased");
    }
  }

  @Test
  void bareLandGetsItsValueAndAWarningInPlaceOfALeastOffer() {
    ObjectNode request = request();
    request.putObject("stand").put("siteIndex", 18).put("plantingDensity", 1500);

    for (String command : List.of("simulate", "optimize")) {
      JsonNode result = answer(request, command);
      assertThat(result.fieldNames())
          .toIterable()
          .contains("value", "valueRange")
          .doesNotContain("reserve");
      assertThat(result.at("/warnings/0/message").asText())
          .isEqualTo("There is no least offer. Bare land has no timber to sell.");
    }
  }

  private static JsonNode answer(JsonNode request, String command) {
    Outcome outcome = Outcome.of(request.toString(), command);
    assertThat(outcome.status()).as(outcome.out()).isZero();
    return outcome.lines().get(0);
  }
}
