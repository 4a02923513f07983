package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  static final String PAPER =
      """
      {"id":"a","rules":"paper","stand":{"siteIndex":18,"plantingDensity":1500},\
      "economics":{"discountRatePercent":2,"prices":{"I":90,"II":50,"III":18}}}\
      """;

  @Test
  void everyReferenceCaseMatches() {
    List<Reference> cases = Reference.all();
    Outcome outcome =
        Outcome.of(
            cases.stream()
                .map(given -> given.request().toString())
                .collect(Collectors.joining("\n")),
            "simulate");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.lines()).hasSameSizeAs(cases);
    IntStream.range(0, cases.size())
        .forEach(i -> cases.get(i).assertMatches(outcome.lines().get(i)));
  }

  @Test
  void aBadLineGetsItsErrorAndTheOthersStillRun() {
    Outcome outcome =
        Outcome.of(
            String.join("\n", PAPER, PAPER.substring(0, 50), PAPER.replace(":2,", ":0,"), PAPER),
            "optimize");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.lines())
        .map(line -> line.at("/error/field").asText() + line.at("/error/line").asText())
        .containsExactly("", "stand.siteIndex2", "economics.discountRatePercent3", "");
    assertThat(outcome.err()).contains("line 3, economics.discountRatePercent: must be above 0");
  }

  @Test
  void theAnswerDoesNotDependOnThreadsIdOrKeyOrder() {
    String many =
        IntStream.range(10, 24)
            .mapToObj(site -> PAPER.replace(":18,", ":" + site + ","))
            .collect(Collectors.joining("\n"));
    assertThat(Outcome.of(many, "optimize", "--threads", "4"))
        .isEqualTo(Outcome.of(many, "optimize", "--threads", "1"));

    String respelled =
        """
        {"economics": {"prices": {"III": 18, "II": 50.0, "I": 90}, "discountRatePercent": 2}, "thinnings": 4,
         "stand": {"slopePercent": 20, "plantingDensity": 1500, "siteIndex": 18}, "rules": "paper", "id": "b"}\
        """;
    assertThat(Outcome.of(respelled, "optimize").out().replace("\"b\"", "\"a\""))
        .isEqualTo(Outcome.of(PAPER, "optimize").out());
  }

  @Test
  void adviseAnswersInASentence() {
    Outcome outcome =
        Outcome.of(
            "",
            "advise --age 35 --height 16 --trees 1200 --basal-area 58 --planting-density 1500 --thinnings-done 0 --rate 2 --prices 90/50/18"
                .split(" ", -1));
    assertThat(outcome.out()).startsWith("Thin from 58 to 47.7 m²/ha");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "simulate", "optimize", "advise", "study", "serve", "replay"})
  void everyCommandsHelpHasAnExample(String command) {
    assertThat(Outcome.of("", command, "--help").out()).contains("./quenda " + command);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulat",
        "optimize --threads 0",
        "study --rate 0",
        "study --name ../x",
        "serve --port 99999",
        "advise --age 3"
      })
  void aWrongCallExitsWithTwo(String call) {
    Outcome outcome = Outcome.of("", call.split(" ", -1));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).isNotEmpty().doesNotContain("Exception");
  }

  @Test
  void aMissingFileGetsOneLine() {
    assertThat(Outcome.of("", "simulate", "nowhere.json"))
        .isEqualTo(
            new Outcome(1, "", "nowhere.json: no such file or folder" + System.lineSeparator()));
  }

  @Test
  void adviseAndFailuresFollowTheLanguage() {
    String advise =
        "advise --language es --age 35 --height 16 --trees 1200 --basal-area 58 --planting-density 1500 --thinnings-done 0 --rate 2 --prices 90/50/18";
    assertThat(Outcome.of("", advise.split(" ", -1)).out()).contains("58 a 47,7 m²/ha");
    assertThat(Outcome.of("", "simulate", "--language", "gl", "nowhere.json").err())
        .startsWith("nowhere.json: non existe tal ficheiro");
  }

  @Test
  void aFailedRequestIsToldInTheLanguageWhileItsJsonKeepsItsEnglishAndItsCode() {
    Outcome outcome = Outcome.of(PAPER.replace(":2,", ":0,"), "optimize", "--language", "es");

    assertThat(outcome.err())
        .startsWith("línea 1, economics.discountRatePercent: ")
        .doesNotContain("must be");
    assertThat(outcome.lines().get(0).at("/error/message").asText())
        .isEqualTo("must be above 0, but is 0");
    assertThat(outcome.lines().get(0).at("/error/code").asText()).isEqualTo("must-be-above-zero");
  }

  @Test
  void theExamplesRun() {
    assertThat(Outcome.of("", "simulate", "../examples/schedule.json").status()).isZero();
    assertThat(Outcome.of("", "optimize", "../examples/requests.jsonl").status()).isZero();
  }
}
