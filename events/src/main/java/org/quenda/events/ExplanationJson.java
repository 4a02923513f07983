package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.quenda.simulator.Explanation;

/** The {@code explanation} of a result. */
final class ExplanationJson {
  private ExplanationJson() {}

  static ObjectNode write(Explanation explanation) {
    ObjectNode json = Json.object();
    json.putObject("nextCut")
        .put("earliestAge", explanation.earliestAge())
        .put("latestAge", explanation.latestAge());
    ObjectNode comparisons = json.putObject("comparisons");
    for (Explanation.Comparison comparison : explanation.comparisons()) {
      ObjectNode compared =
          comparisons
              .putObject(comparison.alternative().id())
              .put("value", comparison.value())
              .put("gain", comparison.gain())
              .put("assumes", comparison.assumes());
      MessageJson.addTo(compared, comparison.text());
    }
    return json.put("internalRateOfReturnPercent", explanation.internalRatePercent());
  }

  static Explanation read(Fields explanation) {
    Fields comparisons = explanation.object("comparisons");
    return new Explanation(
        explanation.object("nextCut").whole("earliestAge"),
        explanation.object("nextCut").whole("latestAge"),
        Arrays.stream(Explanation.Alternative.values())
            .filter(alternative -> comparisons.has(alternative.id()))
            .map(
                alternative -> {
                  Fields comparison = comparisons.object(alternative.id());
                  return new Explanation.Comparison(
                      alternative,
                      comparison.number("value"),
                      comparison.number("gain"),
                      comparison.text("assumes"),
                      comparison.message("assumes"));
                })
            .toList(),
        explanation.numberOrNull("internalRateOfReturnPercent"));
  }
}
