package org.quenda.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.quenda.events.Fields;
import org.quenda.events.Json;

/** Ready-made definitions for the series of some statistical offices. */
public final class Presets {
  private static final JsonNode BY_NAME = load();

  private Presets() {}

  public static List<String> names() {
    return Fields.of(BY_NAME).names();
  }

  /** Returns the fields that each preset fills in, by the preset's name. */
  public static JsonNode toJson() {
    return BY_NAME.deepCopy();
  }

  static ObjectNode definitionOf(String name) {
    return BY_NAME.get(name).deepCopy();
  }

  private static JsonNode load() {
    try (InputStream in = Presets.class.getResourceAsStream("presets.json")) {
      return Json.parse(Objects.requireNonNull(in).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
