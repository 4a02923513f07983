package org.quenda.results.pages.markets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.quenda.feeds.Feed;
import org.quenda.feeds.Presets;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.FormJson;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Reads the form that adds a feed, by turning it into the JSON that the API takes. */
final class FeedFormJson {
  private static final Pattern BETWEEN_PAIRS = Pattern.compile("\\s*;\\s*");

  private FeedFormJson() {}

  static Feed read(Form form) {
    ObjectNode json =
        "prices".equals(form.get("mode"))
            ? FormJson.numbers(form, "factor", "pollMinutes")
            : FormJson.withTexts(
                form, FormJson.numbers(form, "basePrices", "pollMinutes"), "basePeriod");
    String source = form.text("source");
    json.put(Presets.names().contains(source) ? "preset" : "kind", source);
    FormJson.withTexts(form, json, "mode", "url", "dateOrder");
    for (String field : List.of("select", "series.I", "series.II", "series.III")) {
      BETWEEN_PAIRS
          .splitAsStream(Objects.requireNonNullElse(form.get(field), ""))
          .filter(pair -> !pair.isEmpty())
          .forEach(pair -> addCategory(json, field, pair));
    }
    return new Feed(json);
  }

  /** Adds a pair like {@code geo=ES} to the object that the field names. */
  private static void addCategory(ObjectNode json, String field, String pair) {
    String[] parts = pair.split("\\s*=\\s*", 2);
    if (parts.length < 2) {
      throw new InvalidInputException(field, Message.of("feed-categories-form"));
    }
    json.withObject("/" + field.replace('.', '/')).put(parts[0], parts[1]);
  }
}
