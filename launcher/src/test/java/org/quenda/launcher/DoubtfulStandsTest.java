package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class DoubtfulStandsTest {
  static final String FILES = "../spreadsheets/src/test/resources/ordinary-files/";

  @Test
  void eachStandWithContradictingMeasurementsIsToBeCheckedAndItsFigureIsNamed() {
    List<JsonNode> plans = plan("measurements-that-contradict-each-other.csv");

    assertThat(plans)
        .map(plan -> plan.get("checkOnTheGround").asBoolean())
        .containsExactly(false, true, true, true, true, true, true);
    assertThat(plans.subList(1, plans.size()))
        .map(
            plan ->
                plan.at("/nextAction/text")
                    .asText()
                    .replaceFirst(".*each other: (.*?) looks? .*", "$1"))
        .containsExactly(
            "the basal area (2.2 m²/ha)",
            "the basal area (4.4 m²/ha)",
            "the number of trees (11800 per hectare)",
            "the number of trees (250 per hectare) or the basal area (83 m²/ha)",
            "the dominant height (32 m) and the basal area (21 m²/ha)",
            "the dominant height (1.2 m)");
  }

  @Test
  void seedlingsWithNoSiteIndexAreToBeChecked() {
    assertThat(plan("seedling-height-sets-site-index.csv"))
        .hasSize(5)
        .allSatisfy(
            plan ->
                assertThat(plan.at("/nextAction/text").asText())
                    .startsWith("Check on the ground")
                    .contains("Give its site index"));
  }

  @Test
  void adviseNotesAContradiction() {
    String call =
        "advise --language es --age 36 --height 16,9 --trees 1180 --basal-area 4,4 --planting-density 1500 --thinnings-done 0 --rate 2 --prices 90/50/18";

    assertThat(Outcome.of("", call.split(" ", -1)).out())
        .contains("un error en el área basimétrica (4,4 m²/ha)");
  }

  private static List<JsonNode> plan(String file) {
    String call =
        "plan "
            + FILES
            + file
            + " --rate 3 --prices 90/50/18 --land-value 3000 --limit maxThinnings=0 --format jsonl";
    return Outcome.of("", call.split(" ", -1)).lines();
  }
}
