package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.simulator.Figures;

/** The ranges and the least offers that {@code quenda plan} writes. */
class RangesInPlansTest {
  private static final String STANDS =
      """
      id,species,age,dominant_height,trees_per_ha,basal_area,area_ha,year,site_index,planting_density
      ripe,radiata-pine,33,28,450,40,2,2024
      bare,radiata-pine,,,,,1,,22,1500
      """;

  @TempDir Path folder;

  @Test
  void aCutsRangeWidensWithTheYearsSinceItsStandWasMeasured() throws IOException {
    JsonNode plan = plan("--format", "jsonl").lines().get(0);

    double low = plan.get("value").asDouble();
    for (JsonNode cut : plan.get("cuts")) {
      int year = cut.get("year").asInt();
      double factor =
          Math.exp(
              1.2816 * Math.sqrt(0.15 * 0.15 + (0.27 * 0.27 - 0.15 * 0.15) * (year - 2024) / 11));
      double revenue = cut.get("revenue").asDouble();
      assertThat(cut.at("/revenueRange/high").asDouble()).isCloseTo(revenue * factor, within(1e-6));
      low -= (revenue - revenue / factor) * Math.pow(1.03, 2027 - year);
    }
    assertThat(plan.at("/valueRange/low").asDouble())
        .isCloseTo(low, within(1e-6))
        .isLessThan(0.9 * plan.get("value").asDouble());
    assertThat(plan.get("rangesTested").asBoolean()).isTrue();
  }

  @Test
  void anOwnersOwnErrorsChangeTheRangesAndNoPlan() throws IOException {
    JsonNode usual = plan("--format", "jsonl").lines().get(0);
    JsonNode own = plan("--format", "jsonl", "--growth-errors", "0.5/0.9").lines().get(0);

    assertThat(own.get("value")).isEqualTo(usual.get("value"));
    assertThat(own.at("/valueRange/high").asDouble())
        .isGreaterThan(usual.at("/valueRange/high").asDouble());
    assertThat(plan("--growth-errors", "27/72").err()).contains("--growth-errors: must be");
  }

  @Test
  void theSummaryRoundsTheValueAndGivesItsRange() throws IOException {
    assertThat(plan().out())
        .containsPattern("Value, € +\\d\\d,\\d00\\R")
        .containsPattern("between \\d\\d,000 and \\d+,000 €");
  }

  @Test
  void aVolatilityAddsTheLeastOfferOfEachStandWithTrees() throws IOException {
    List<JsonNode> calm = plan("--format", "jsonl", "--volatility", "0").lines();
    List<JsonNode> volatile10 = plan("--format", "jsonl", "--volatility", "10").lines();

    assertThat(volatile10.get(0).at("/reserve/leastOffer").asDouble())
        .isGreaterThan(calm.get(0).at("/reserve/leastOffer").asDouble());
    assertThat(volatile10.get(1).has("reserve")).isFalse();
    assertThat(plan("--format", "jsonl").out()).doesNotContain("reserve");
    assertThat(plan("--format", "csv", "--volatility", "10").out())
        .contains(
            "least_offer_eur_per_ha",
            Figures.exact(volatile10.get(0).at("/reserve/leastOffer").asDouble()));
  }

  private Outcome plan(String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("stands.csv"), STANDS);
    return Outcome.of(
        "",
        Stream.concat(
                Stream.of(
                    "plan",
                    file.toString(),
                    "--rate",
                    "3",
                    "--prices",
                    "70/48/24",
                    "--regime",
                    "conventional",
                    "--as-of",
                    "2027"),
                Stream.of(options))
            .toArray(String[]::new));
  }
}
