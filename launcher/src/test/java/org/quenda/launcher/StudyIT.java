package org.quenda.launcher;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.events.Json;
import org.quenda.events.Topics;

/** The paper's whole study, through the command and a real broker. */
class StudyIT {
  @TempDir static Path folder;
  private static Outcome resumed;
  private static String resumedRuns;
  private static JsonNode resumedModels;

  /** The study is killed part way, and then resumed by the same command. */
  @BeforeAll
  static void runWithAKill() throws Exception {
    Object[] command = {
      "study", "--data", folder.resolve("data"), "--out", folder.resolve("resumed")
    };
    try (Running study = Running.quenda(command)) {
      study.awaitMessage(" (\\d{3}|1\\d{3})/2160");
    }
    try (Running study = Running.quenda(command)) {
      resumed = study.awaitEnd();
    }
    assertThat(resumed.status()).as(resumed.err()).isZero();
    resumedRuns = Files.readString(folder.resolve("resumed/runs.jsonl"));
    resumedModels = Json.parse(Files.readString(folder.resolve("resumed/models.json")));
  }

  @Test
  void itComesCloseToThePaper() throws IOException {
    List<JsonNode> runs = resumedRuns.lines().map(Json::parse).toList();
    assertThat(runs)
        .hasSize(2160)
        .allSatisfy(
            run -> assertThat(run.at("/result/schedule/fellingAge").asInt()).isBetween(35, 190));
    assertThat(
            runs.stream()
                .mapToDouble(
                    run ->
                        run.at("/result/value").asDouble() - run.at("/result/penalty").asDouble())
                .average()
                .orElseThrow())
        .isGreaterThan(30_000);
    assertThat(resumedModels.at("/rotation/r2").asDouble()).isGreaterThan(0.88);
    assertThat(resumedModels.at("/basalAreaBefore/r2").asDouble()).isGreaterThan(0.80);
    assertThat(resumedModels.at("/basalAreaAfter/r2").asDouble()).isGreaterThan(0.88);

    double[] published = {4.391, -0.394, 0.195, -0.101, -0.009, 5.38e-5, -0.001};
    double meanSquare =
        observations("rotation").stream()
            .mapToDouble(
                row ->
                    pow(
                        row[0]
                            - published[0]
                            - IntStream.range(1, row.length)
                                .mapToDouble(i -> published[i] * row[i])
                                .sum(),
                        2))
            .average()
            .orElseThrow();
    assertThat(sqrt(meanSquare)).isLessThan(0.15);
    assertThat(resumed.out())
        .contains(
            "published", "refitted", String.format(Locale.ROOT, "lies %.3f", sqrt(meanSquare)));
    assertThat(Files.readAllLines(folder.resolve("resumed/runs.csv"))).hasSize(2161);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rotation", "basalAreaBefore", "basalAreaAfter", "diameterRatio"})
  void theCoefficientsEqualABatchFit(String model) {
    List<double[]> rows = observations(model);
    OLSMultipleLinearRegression batch = new OLSMultipleLinearRegression();
    batch.newSampleData(
        rows.stream().flatMapToDouble(Arrays::stream).toArray(),
        rows.size(),
        rows.get(0).length - 1);
    double[] expected = batch.estimateRegressionParameters();
    JsonNode terms = resumedModels.get(model).get("terms");
    assertThat(terms).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(terms.get(i).get("coefficient").asDouble())
          .isCloseTo(expected[i], withinPercentage(1e-4));
    }
  }

  @Test
  void afterAKillTheSameCommandResumesAndEndsWithEachRunOnce() {
    assertThat(resumed.err())
        .containsPattern("Resuming paper, which has \\d+ of")
        .doesNotContain("has 2160 of");
    assertThat(resumedRuns.lines().map(run -> Json.parse(run).get("request")).distinct())
        .hasSize(2160);
  }

  @Test
  void everyMessageTwiceWithRubbishAndAKillChangesNothing() throws IOException {
    Set<String> repeated = new HashSet<>();
    try (Server server = Server.on(folder.resolve("noisy"))) {
      server.api().json("PUT", "studies/paper", "{}");
      repeatEverythingUntil(server, repeated, 700);
    }
    try (Server server = Server.on(folder.resolve("noisy"))) {
      repeatEverythingUntil(server, repeated, 2160);
      assertThat(server.api().awaitStudy("paper").path("done").asInt()).isEqualTo(2160);
      assertThat(server.api().lines("studies/paper/runs").equals(resumedRuns))
          .as("the same runs")
          .isTrue();
      assertThat(server.api().get("studies/paper/models")).isEqualTo(resumedModels);
      try (Outsider outsider = new Outsider(server.broker(), Topics.DEAD_LETTERS)) {
        assertThat(outsider.await(30, message -> true))
            .map(letter -> letter.path("topic").asText())
            .contains(Topics.REQUESTS, Topics.RESULTS);
      }
    }
  }

  /**
   * Sends each request and result again, and now and then half of one, until so many results were
   * seen.
   */
  private static void repeatEverythingUntil(Server server, Set<String> repeated, int results) {
    Instant deadline = Instant.now().plus(Running.PATIENCE);
    try (Outsider outsider = new Outsider(server.broker(), Topics.REQUESTS, Topics.RESULTS)) {
      while (repeated.stream().filter(key -> key.startsWith(Topics.RESULTS)).count() < results) {
        assertThat(Instant.now()).isBefore(deadline);
        for (ConsumerRecord<String, String> message : outsider.poll()) {
          if (repeated.add(message.topic() + message.key())) {
            outsider.send(message.topic(), message.key(), message.value());
            if (repeated.size() % 50 == 0) {
              outsider.send(
                  message.topic(),
                  message.key(),
                  message.value().substring(0, message.value().length() / 2));
            }
          }
        }
      }
      outsider.poll();
    }
  }

  /** The response, then the terms, written out from the paper apart from the product's code. */
  private static List<double[]> observations(String model) {
    List<double[]> rows = new ArrayList<>();
    for (JsonNode run : resumedRuns.lines().map(Json::parse).toList()) {
      double site = run.at("/request/stand/siteIndex").asDouble();
      double rate = run.at("/request/economics/discountRatePercent").asDouble();
      double p1 = run.at("/request/economics/prices/I").asDouble();
      double p2 = run.at("/request/economics/prices/II").asDouble();
      if (model.equals("rotation")) {
        rows.add(
            new double[] {
              log(run.at("/result/schedule/fellingAge").asDouble()),
              log(site),
              log(run.at("/request/stand/plantingDensity").asDouble()),
              log(rate),
              p2,
              p1 * p2,
              p1 * rate
            });
        continue;
      }
      for (int i = 0; i < 4; i++) {
        JsonNode cut = run.at("/result/cuts/" + i);
        double age = cut.get("age").asDouble();
        double before = cut.get("basalAreaBefore").asDouble();
        double after = cut.get("basalAreaAfter").asDouble();
        double[] nth = new double[4];
        nth[i] = 1;
        rows.add(
            switch (model) {
              case "basalAreaBefore" ->
                  new double[] {
                    sqrt(before), site, log(age), age * rate, p1, p1 * p2, nth[0], nth[1], nth[2]
                  };
              case "basalAreaAfter" ->
                  new double[] {
                    after, site, log(age), before, age * rate, p1, p1 * p2, nth[0], nth[1], nth[2]
                  };
              default ->
                  new double[] {
                    log(
                            after
                                / cut.get("treesAfter").asDouble()
                                / (before / cut.get("treesBefore").asDouble()))
                        / 2,
                    log(age)
                  };
            });
      }
    }
    return rows;
  }
}
