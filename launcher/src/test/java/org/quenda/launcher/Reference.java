package org.quenda.launcher;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.events.Json;

/** Requests with their right values, computed apart from this code. */
record Reference(JsonNode request, JsonNode expected) {
  static List<Reference> all() {
    return Stream.of("bare", "measured", "spot", "fire", "carbon", "radiata", "maritime", "grades")
        .flatMap(topic -> lines(topic + ".jsonl").stream())
        .map(line -> new Reference(line.get("request"), line.get("expected")))
        .toList();
  }

  static List<JsonNode> lines(String file) {
    try {
      return Files.readAllLines(Path.of("src/test/resources/reference", file)).stream()
          .map(Json::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void assertMatches(JsonNode result) {
    assertThat(result.get("id")).isEqualTo(request.get("id"));
    assertClose(request.get("id").asText(), expected, result);
  }

  private static void assertClose(String path, JsonNode expected, JsonNode actual) {
    if (expected.isNumber()) {
      assertThat(actual.isNumber()).as(path).isTrue();
      assertThat(actual.asDouble())
          .as(path)
          .isCloseTo(expected.asDouble(), within(max(1e-6 * abs(expected.asDouble()), 1e-4)));
    } else if (expected.isArray()) {
      assertThat(actual.size()).as(path).isEqualTo(expected.size());
      IntStream.range(0, expected.size())
          .forEach(i -> assertClose(path + "/" + i, expected.get(i), actual.get(i)));
    } else {
      expected.forEachEntry(
          (name, value) -> assertClose(path + "/" + name, value, actual.path(name)));
    }
  }
}
