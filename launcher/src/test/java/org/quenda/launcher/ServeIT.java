package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.events.Json;
import org.quenda.events.Topics;

class ServeIT {
  private static final String SMALL_STUDY =
      "{\"factors\": {\"priceI\": [90], \"priceII\": [50], \"priceIII\": [18]}}";

  @TempDir static Path folder;
  private static Path data;
  private static Server server;
  private static Api api;

  @BeforeAll
  static void start() throws IOException {
    data = folder.resolve("my $data");
    server = Server.on(data);
    api = server.api();
    api.awaitReady();
  }

  @AfterAll
  static void stopsCleanlyOnASignal() throws Exception {
    try (Running process = server.process()) {
      assertThat(process.stop().err().lines()).hasSize(2);
    }
    assertThat(data.resolve("quenda.mv.db")).exists();
  }

  @Test
  void everyReferenceCaseMatches() {
    Reference.all()
        .forEach(
            given ->
                given.assertMatches(api.json("POST", "simulations", given.request().toString())));
  }

  @Test
  void theRoutesGiveTheCommandsLeastOfferAndRanges() {
    String request = LeastOfferCommandsTest.request().toString();
    assertThat(api.json("POST", "simulations", request))
        .isEqualTo(Outcome.of(request, "simulate").lines().get(0));
    assertThat(api.optimize(request).get("result"))
        .isEqualTo(Outcome.of(request, "optimize").lines().get(0));
  }

  @Test
  void anOptimisationGetsTheCommandsAnswer() {
    JsonNode optimization = api.optimize(CommandsTest.PAPER);
    assertThat(optimization.path("status").asText()).isEqualTo("done");
    assertThat(optimization.get("result"))
        .isEqualTo(Outcome.of(CommandsTest.PAPER, "optimize").lines().get(0));
  }

  @Test
  void anOptimisationWithNoAnswerFailsWithItsReason() {
    JsonNode optimization = api.optimize(CommandsTest.PAPER.replace("1500", "0.01"));
    assertThat(optimization.path("status").asText()).isEqualTo("failed");
    assertThat(optimization.at("/result/error/field").asText()).isEqualTo("stand.plantingDensity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulations", "optimizations", "advice"})
  void badInputGetsAProblemThatNamesTheField(String route) {
    assertProblem(
        api.call("POST", route, CommandsTest.PAPER.replace("siteIndex", "siteIdx")),
        400,
        "stand.siteIdx");
    assertProblem(
        api.call("POST", route, CommandsTest.PAPER.substring(0, 50)), 400, "stand.siteIndex");
    assertProblem(api.call("POST", route, ""), 400, "request");
    assertProblem(api.call("POST", route, " ".repeat(70_000) + CommandsTest.PAPER), 413, "request");
  }

  @Test
  void aStudysRunsComeInPagesOrAsLinesAndItsModelsAdvise() {
    assertThat(api.call("PUT", "studies/small", SMALL_STUDY).statusCode()).isEqualTo(202);
    assertThat(api.awaitStudy("small").path("done").asInt()).isEqualTo(80);
    JsonNode first = api.get("studies/small/runs?limit=50");
    JsonNode second = api.get("studies/small/runs?limit=50&after=" + first.get("next").asText());
    assertThat(second.get("next").isNull()).isTrue();
    assertThat(Stream.concat(first.get("items").valueStream(), second.get("items").valueStream()))
        .hasSize(80)
        .containsExactlyElementsOf(
            api.lines("studies/small/runs").lines().map(Json::parse).toList());

    String stand =
        CommandsTest.PAPER
            .replace(
                "\"siteIndex\":18",
                "\"age\":40,\"dominantHeight\":18,\"treesPerHa\":900,\"thinningsDone\":1")
            .replace(":90,", ":100,");
    assertThat(api.json("POST", "advice?study=small", stand).toString())
        .contains("outside the study's 90 to 90");
    assertThat(api.json("POST", "advice", stand).toString()).doesNotContain("outside-study");
    assertProblem(api.call("PUT", "studies/small", "{}"), 409, "name");
    assertProblem(api.call("GET", "studies/small/runs?limit=x", ""), 400, "limit");
    assertProblem(api.call("GET", "studies/absent", ""), 404, "name");
  }

  @Test
  void aStudyGivesTheReleasesNumbers() throws IOException {
    Path out = folder.resolve("study");
    String command =
        "study --site-index 12,18,24 --planting-density 1000,2500 --rate 1,3 --price-1 65,120 --price-2 35,65 --price-3 18";
    Outcome study =
        Outcome.of(
            "",
            Stream.concat(
                    Stream.of(command.split(" ", -1)),
                    Stream.of("--server", api.server(), "--out", out.toString()))
                .toArray(String[]::new));
    assertThat(study.status()).as(study.err()).isZero();
    Released.assertHolds(study.out(), Released.read("commands/study-report.txt"), "the report");
    for (String file : List.of("runs.csv", "models.json")) {
      Released.assertHolds(
          Files.readString(out.resolve(file)), Released.read("commands/study-" + file), file);
    }
  }

  @Test
  void aPersonIsAnsweredWhileAnOutsidersBacklogIsWorkedOff() {
    int backlog = 1200;
    try (Outsider outsider = new Outsider(server.broker(), Topics.RESULTS)) {
      IntStream.range(0, backlog)
          .forEach(
              i ->
                  outsider.send(
                      Topics.REQUESTS,
                      "k",
                      CommandsTest.PAPER.replace("\"a\"", "\"backlog-" + i + "\"")));
      outsider.await(1, message -> message.key().startsWith("backlog-"));
      api.optimize(CommandsTest.PAPER.replace("1500", "1234"));
    }
    try (Outsider reader = new Outsider(server.broker(), Topics.RESULTS)) {
      List<JsonNode> results =
          reader.await(
              backlog + 1,
              message ->
                  message.key().startsWith("backlog-")
                      || message.value().contains("\"plantingDensity\":1234"));
      assertThat(results.subList(0, backlog / 2))
          .anyMatch(result -> result.at("/request/stand/plantingDensity").asInt() == 1234);
    }
  }

  @Test
  void anInvalidRequestGetsAFailureAndAnUnreadableOneADeadLetter() {
    try (Outsider outsider = new Outsider(server.broker(), Topics.RESULTS, Topics.DEAD_LETTERS)) {
      outsider.send(Topics.REQUESTS, "k", "{oops");
      outsider.send(Topics.REQUESTS, "k", null);
      outsider.send(Topics.REQUESTS, "k", " ".repeat(900_000));
      outsider.send(Topics.REQUESTS, "k", "{\"id\": \"invalid\"}");
      List<JsonNode> replies =
          outsider.await(
              4,
              message ->
                  message.topic().equals(Topics.DEAD_LETTERS) || message.key().equals("invalid"));
      assertThat(replies)
          .map(
              reply ->
                  reply.has("error")
                      ? reply.at("/error/field").asText()
                      : reply.path("bytes").asText())
          .containsExactlyInAnyOrder("5", "0", "900000", "stand");
    }
  }

  @ParameterizedTest
  @MethodSource("org.quenda.launcher.Route#all")
  void aRouteExistsAndDoesNotFailOnAnEmptyCall(Route route) {
    Route.createOneOfEach(api, "present");
    for (String name : List.of("absent", "present")) {
      HttpResponse<String> reply = route.call(api, name);
      assertThat(reply.statusCode()).as("%s: %s", name, reply.body()).isLessThan(500);
      assertThat(reply.body()).doesNotContain("No route");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/v1/absent", "/absent"})
  void anUnknownPathHasNoRoute(String path) {
    HttpResponse<String> reply = api.call("GET", path, "");
    assertThat(reply.statusCode()).isEqualTo(404);
    assertThat(reply.body()).contains("No route");
  }

  @Test
  void aBusyPortOrDataFolderGetsOneClearLine() throws Exception {
    try (Running busyPort =
            Running.quenda(
                "serve",
                "--port",
                URI.create(api.server()).getPort(),
                "--data",
                folder.resolve("other"));
        Running busyFolder = Running.quenda("study", "--data", data)) {
      assertThat(busyPort.awaitEnd().status()).isEqualTo(1);
      assertThat(busyFolder.awaitEnd().status()).isEqualTo(1);
      busyPort.awaitMessage("\\APort \\d+ cannot be used.*\n\\z");
      busyFolder.awaitMessage("\\AThe data folder .* is in use.*\n\\z");
    }
  }

  static void assertProblem(HttpResponse<String> reply, int status, String field) {
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
    assertThat(reply.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    assertThat(Json.parse(reply.body()).path("field").asText()).isEqualTo(field);
  }
}
