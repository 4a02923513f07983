package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An estate's programme through HTTP and a real broker. */
class ProgrammeIT {
  private static final String PROGRAMME = "estates/e/programme";
  private static final String PRICE =
      "{\"date\": \"%s\", \"prices\": {\"I\": %s, \"II\": 48, \"III\": 24}}";
  private static final List<String> OF_THE_VERSION =
      List.of(
          "versions/1",
          "drafts/1/stands",
          "versions/1/document?language=gl",
          "versions/1/document?format=xlsx&language=es");

  @TempDir Path folder;

  private final LocalDate today = LocalDate.now(ZoneOffset.UTC);

  @Test
  void aProgrammeSurvivesAKillAndItsApprovedVersionNeverChanges() throws IOException {
    try (Server server = Server.on(folder)) {
      Api api = server.api();
      api.json(
          "PUT",
          "estates/e",
          "{\"market\": \"m\", \"discountRatePercent\": 3, \"landValue\": 3000, \"regime\": \"conventional\"}");
      api.json("PUT", "markets/m", "{\"inflationPercent\": 0}");
      api.json("POST", "markets/m/prices", PRICE.formatted(today.minusMonths(24), 70));
      api.json(
          "POST",
          "estates/e/stands",
          Files.readString(Path.of("src/test/resources/reference/even-flow.csv")));
      assertThat(api.call("GET", PROGRAMME, "").statusCode()).isEqualTo(404);
      assertThat(api.call("PUT", PROGRAMME, "{\"limits\": {\"evenVolume\": 10}}").body())
          .contains("evenVolumePercent");

      api.json(
          "PUT",
          PROGRAMME,
          "{\"limits\": {\"evenVolumePercent\": 10}, \"budget\": {\"reinvestmentPercent\": 40}}");
      JsonNode underWay = api.awaitUntil(PROGRAMME, state -> state.get("pooled").asInt() > 0);
      server.process().handle().destroyForcibly();
      assertThat(underWay.get("status").asText()).isIn("pooling", "choosing");
    }

    List<byte[]> approved;
    try (Server server = Server.on(folder)) {
      Api api = server.api();
      JsonNode programme = awaitCurrent(api);
      assertThat(programme.get("meetsAllLimits").asBoolean()).isTrue();
      assertThat(programme.get("value").asDouble())
          .as("from 0.1% below the best known to what the stands are worth alone")
          .isBetween(0.999 * 3_457_224, programme.get("valueAlone").asDouble());
      assertThat(api.lines(PROGRAMME + "/drafts/1/stands").lines()).hasSize(60);
      api.json("POST", PROGRAMME + "/versions", "{\"draft\": 1, \"note\": \"Asemblea xeral\"}");
      approved = download(api);

      for (int month = 1; month <= 24; month++) {
        api.json(
            "POST",
            "markets/m/prices",
            PRICE.formatted(today.minusMonths(24L - month), 70 + month));
      }
      api.json(
          "POST",
          "estates/e/stands/s2/cuts",
          "{\"year\": " + today.getYear() + ", \"lowPercent\": 30}");
      assertThat(awaitCurrent(api).get("value").asDouble())
          .isGreaterThan(programme.get("value").asDouble());
      JsonNode followUp =
          api.awaitUntil(PROGRAMME + "/follow-up", found -> found.get("revision").isObject());
      assertThat(followUp.at("/counts/unplanned").asInt()).isEqualTo(1);
    }

    try (Server server = Server.on(folder)) {
      assertThat(download(server.api())).containsExactlyElementsOf(approved);
    }
  }

  private static JsonNode awaitCurrent(Api api) {
    return api.awaitUntil(
            PROGRAMME,
            state ->
                state.get("status").asText().equals("finished")
                    && !state.at("/programme/outdated").asBoolean(true))
        .get("programme");
  }

  private static List<byte[]> download(Api api) throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (String route : OF_THE_VERSION) {
      try (InputStream in =
          URI.create(api.server() + "/api/v1/" + PROGRAMME + "/" + route).toURL().openStream()) {
        files.add(in.readAllBytes());
      }
    }
    assertThat(files).allSatisfy(bytes -> assertThat(bytes).hasSizeGreaterThan(5000));
    return files;
  }
}
