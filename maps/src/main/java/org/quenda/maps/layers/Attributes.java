package org.quenda.maps.layers;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects one feature's attributes, within the limits. */
final class Attributes {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

  /** A longer whole number is a code, such as a parcel's, and would lose digits as a double. */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,18}(\\.\\d{0,99})?|\\.\\d{1,99})([eE][-+]?\\d{1,3})?");

  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Set<String> columns;
  private final Set<String> named = new HashSet<>();
  private int given;
  private long characters;

  /** Takes the columns of the feature's layer, to which it adds any new ones. */
  Attributes(Set<String> columns) {
    this.columns = columns;
  }

  /** Reads a value that its file declares to be a number, with a decimal point. */
  static Object numberOrText(String text) {
    if (WHOLE.matcher(text).matches()) {
      return Long.valueOf(text);
    }
    return DECIMAL.matcher(text).matches() ? (Object) Double.valueOf(text) : text;
  }

  void put(String column, @Nullable Object value) {
    String name = Refusals.quote(column);
    columns.add(name);
    named.add(name);
    Limits.checkColumns(Math.max(columns.size(), ++given));
    if (value instanceof String text) {
      characters += text.length();
      Limits.checkText(characters);
      // A database cannot store a zero character.
      String clean = text.replace("\0", "").strip();
      if (!clean.isEmpty()) {
        values.put(name, clean);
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
