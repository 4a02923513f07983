package org.quenda.maps.layers;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects one feature's attributes, within the limits. */
final class Attributes {
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Set<String> columns;
  private final Set<String> named = new HashSet<>();
  private long characters;

  /** Takes the columns of the feature's layer, to which it adds any new ones. */
  Attributes(Set<String> columns) {
    this.columns = columns;
  }

  void put(String column, @Nullable Object value) {
    String name = Refusals.quote(column);
    columns.add(name);
    named.add(name);
    Limits.checkColumns(columns.size());
    if (value instanceof String text) {
      characters += text.length();
      Limits.checkText(characters);
      if (!text.isBlank()) {
        values.put(name, text.strip());
      }
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      values.put(name, number.toString());
    } else if (value != null) {
      values.put(name, value);
    }
  }

  /** Whether the feature has named a column, even with no value. */
  boolean has(String column) {
    return named.contains(column);
  }

  Map<String, Object> values() {
    return values;
  }
}
