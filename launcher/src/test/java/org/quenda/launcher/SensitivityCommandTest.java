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

class SensitivityCommandTest {
  private static final String STANDS =
      """
      id,species,age,dominant_height,trees_per_ha,basal_area,area_ha,year
      ripe,radiata-pine,33,28,450,40,2,2022
      younger,radiata-pine,26,24,600,36,3,2027
      """;

  @TempDir Path folder;

  @Test
  void aScenariosValueIsThatOfPlanningOnItsTerms() throws IOException {
    JsonNode dearer =
        run("sensitivity", "3", "--json").lines().stream()
            .filter(
                line ->
                    line.at("/scenario/factor").asText().equals("rate")
                        && line.at("/scenario/amount").asDouble() == 1)
            .findFirst()
            .orElseThrow();

    List<JsonNode> plans = run("plan", "4", "--format", "jsonl").lines();
    double value =
        2 * plans.get(0).get("value").asDouble() + 3 * plans.get(1).get("value").asDouble();
    assertThat(dearer.get("value").asDouble()).isCloseTo(value, within(0.001 * value));
    assertThat(dearer.get("change").asDouble()).isLessThan(-0.05 * value);
  }

  @Test
  void oneStandGetsItsSentencesAndAMissingOneIsNamed() throws IOException {
    assertThat(run("sensitivity", "3", "--stand", "ripe").out())
        .contains(
            "1 stand is worth about",
            "the value rests most on the discount rate",
            "ripe: measuring it");
    Outcome missing = run("sensitivity", "3", "--stand", "other");
    assertThat(missing.status()).isOne();
    assertThat(missing.err()).contains("no stand \"other\"");
  }

  private Outcome run(String command, String rate, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("stands.csv"), STANDS);
    return Outcome.of(
        "",
        Stream.concat(
                Stream.of(
                    command,
                    file.toString(),
                    "--rate",
                    rate,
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
