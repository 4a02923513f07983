package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.quenda.events.Json;

/** How a command ended. */
record Outcome(int status, String out, String err) {
  /** Runs a command in this JVM. */
  static Outcome of(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    return new Outcome(Quenda.run(console, arguments), out.toString(), err.toString());
  }

  List<JsonNode> lines() {
    return out.lines().map(Json::parse).toList();
  }
}
