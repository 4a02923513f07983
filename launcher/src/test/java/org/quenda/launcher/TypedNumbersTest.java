package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumbersTest {
  private static final String ADVISE =
      "advise --age 35 --trees 1200 --basal-area 58 --thinnings-done 0 --prices 90/50/18 ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        ADVISE + "--height 16 --rate 2 --planting-density 1.500",
        ADVISE + "--height 16 --rate 2 --planting-density 1,500",
        "study --planting-density 1000,1.500",
        "study --planting-density 1,500",
        "replay prices.csv --rate 1.500",
        "plan stands.csv --land-value 1.500"
      })
  void everyCommandRefusesANumberWithTwoReadings(String call) {
    Outcome outcome = run(call);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("thousands mark", "1500");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "16,5 --planting-density 1500",
        "16.5 --planting-density 1.5e3",
        "+16.50 --planting-density 1500."
      })
  void aNumberWithOneReadingIsTakenInAnyOfItsForms(String typed) {
    Outcome outcome = run(ADVISE + "--rate 2 --height " + typed);

    assertThat(outcome.out()).startsWith("Thin");
    assertThat(outcome).isEqualTo(run(ADVISE + "--rate 2 --height 16.5 --planting-density 1500"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --rate 0.03                                 | --rate is in percent, so this is read as 0.03%. It looks like a fraction: for 3%, give 3.
          --rate 3 --fire 0,02                        | for 2%, give 2.
          --rate 3 --fire 2 --salvage 0.3             | for 30%, give 30.
          --rate 3 --limit maxTreesRemovedPercent=0.4 | for 40%, give 40.
          """)
  void aPercentageThatLooksLikeAFractionIsNoted(String options, String note) throws IOException {
    Outcome outcome = plan(options);

    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).containsOnlyOnce("looks like a fraction").contains(note);
  }

  @Test
  void onlyAPlanAtAnUnusualRateWarnsOfIt() throws IOException {
    Outcome usual = plan("--rate 0.5 --fire 0.5 --salvage 0");

    assertThat(usual.err() + usual.out()).doesNotContain("fraction", "outside the usual");
    assertThat(plan("--rate 0.03").out()).contains("A discount rate of 0.03% is outside the usual");
  }

  private Outcome plan(String options) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("stands.csv"), "id,age,dominant_height,trees_per_ha\na,36,16.9,1180");
    return run(
        "plan " + file + " --prices 90/50/18 --land-value 0 --limit maxThinnings=0 " + options);
  }

  private static Outcome run(String call) {
    return Outcome.of("", call.split(" ", -1));
  }
}
