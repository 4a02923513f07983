package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfferTest {
  @TempDir Path folder;

  @BeforeEach
  void writeStands() throws IOException {
    Files.writeString(
        folder.resolve("stands.csv"),
        """
        id,area_ha,year,age,dominant_height,trees_per_ha,basal_area
        A=1,4,2022,60,22,600,45
        B,2,2022,60,22,600,45
        C,3,2026,45,18,900,42
        """);
  }

  @Test
  void aPriceByTheTonneIsJudgedOnTheLotsExpectedWeight() {
    Path sheet = folder.resolve("lot.pdf");
    Outcome outcome =
        offer(
            "--fell",
            "A=1",
            "--fell",
            "B=1",
            "--thin",
            "C=1.5@10/20",
            "--per-tonne",
            "5",
            "--json",
            "--lot-sheet",
            sheet.toString());

    assertThat(outcome.status()).as(outcome.err()).isZero();
    JsonNode lot = outcome.lines().get(0);
    assertThat(lot.at("/verdict/advice").asText()).isEqualTo("refuse");
    assertThat(lot.at("/verdict/offerSum").asDouble())
        .isPositive()
        .isCloseTo(5 * lot.get("tonnes").asDouble(), within(1e-6));
    assertThat(lot.at("/cuts/0/leastOffer").asDouble())
        .isCloseTo(4 * lot.at("/cuts/1/leastOffer").asDouble(), within(1e-6));
    assertThat(lot.at("/cuts/2/lowPercent").asDouble()).isEqualTo(20);
    assertThat(sheet).isNotEmptyFile();
  }

  @Test
  void aSumNearTheLeastOfferOfAnOldMeasurementCallsForMeasuring() {
    long least = offer("--fell", "B", "--json").lines().get(0).get("leastOffer").asLong();

    assertThat(offer("--fell", "B", "--lump-sum", Long.toString(least)).out())
        .startsWith("Verdict: measure first.")
        .contains("Measure B,", "volatility of 10%");
  }

  @Test
  void aMistakeNamesItsStandOrItsOption() {
    assertThat(offer("--fell", "D").err()).contains("D: there is no stand");
    assertThat(offer("--fell", "B", "--thin", "B").err())
        .contains("B: the stand is in the lot twice");
    assertThat(offer("--fell", "B", "--per-tonne", "40/30").err()).contains("--per-tonne", "40/30");
    assertThat(offer("--fell", "B", "--per-tonne", "40", "--lump-sum", "9").status()).isEqualTo(2);
  }

  private Outcome offer(String... more) {
    Stream<String> usual =
        Stream.of(
            "offer",
            folder.resolve("stands.csv").toString(),
            "--rate",
            "3",
            "--prices",
            "90/50/18",
            "--as-of",
            "2026",
            "--regime",
            "conventional",
            "--volatility",
            "10");
    return Outcome.of("", Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }
}
