package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.quenda.events.Json;

/** How a command ended. */
public record Outcome(int status, String out, String err) {
  /** Runs a command in this JVM. */
  public static Outcome of(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Quenda.run(
            Console.of(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false),
            arguments);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public List<JsonNode> lines() {
    return out.lines().map(Json::parse).toList();
  }
}
