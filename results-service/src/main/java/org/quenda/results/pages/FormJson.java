package org.quenda.results.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.quenda.events.Json;

/**
 * Turns a form's fields into the JSON that the API takes, so that one reader checks both. The field
 * {@code stand.age} becomes {@code age} within the object {@code stand}. Empty fields are left out.
 */
public final class FormJson {
  private FormJson() {}

  /** Returns the named fields as numbers. The name {@code stand} also takes {@code stand.age}. */
  public static ObjectNode numbers(Form form, String... names) {
    ObjectNode json = Json.object();
    for (String field : form.under("").keySet()) {
      if (form.get(field) != null
          && Arrays.stream(names).anyMatch(name -> isAtOrUnder(name, field))) {
        put(json, field, valueOf(form, field));
      }
    }
    return json;
  }

  /** Adds the named fields to an object as texts, and returns the object. */
  public static ObjectNode withTexts(Form form, ObjectNode json, String... names) {
    Arrays.stream(names)
        .filter(name -> form.get(name) != null)
        .forEach(name -> put(json, name, TextNode.valueOf(form.text(name))));
    return json;
  }

  private static boolean isAtOrUnder(String name, String field) {
    return field.matches(Pattern.quote(name) + "(\\.[A-Za-z0-9]+)?");
  }

  /** The ages of cleaning and pruning are lists, as are the levels of a study's factors. */
  private static JsonNode valueOf(Form form, String field) {
    if (field.endsWith("Ages") || field.matches("factors\\.(thinnings|plantingDensity)")) {
      return array(form.wholeList(field));
    }
    return field.startsWith("factors.")
        ? array(form.numberList(field))
        : Json.number(form.number(field));
  }

  private static JsonNode array(List<Double> numbers) {
    return Json.array().addAll(numbers.stream().map(Json::number).toList());
  }

  private static void put(ObjectNode json, String name, JsonNode value) {
    int dot = name.indexOf('.');
    if (dot >= 0 && !json.path(name.substring(0, dot)).isObject()) {
      json.putObject(name.substring(0, dot));
    }
    (dot < 0 ? json : json.withObjectProperty(name.substring(0, dot)))
        .set(name.substring(dot + 1), value);
  }
}
