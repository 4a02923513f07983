package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object that leaves out what is null, empty or its default. */
final class ObjectWriter {
  private final ObjectNode node = Json.object();

  ObjectNode node() {
    return node;
  }

  void text(String name, @Nullable String value) {
    if (value != null) {
      node.put(name, value);
    }
  }

  void number(String name, @Nullable Number value) {
    if (value != null) {
      node.set(name, Json.number(value.doubleValue()));
    }
  }

  void number(String name, double value, double defaultValue) {
    number(name, value == defaultValue ? null : value);
  }

  void wholes(String name, @Nullable List<Integer> values, @Nullable List<Integer> defaultValue) {
    if (values != null && !values.equals(defaultValue)) {
      values.forEach(node.putArray(name)::add);
    }
  }

  <T extends Enum<T>> void choice(String name, T value, T defaultValue) {
    text(name, value == defaultValue ? null : Fields.nameOf(value));
  }

  void flag(String name, boolean value) {
    if (value) {
      node.put(name, true);
    }
  }

  void object(String name, ObjectNode value) {
    if (!value.isEmpty()) {
      node.set(name, value);
    }
  }
}
