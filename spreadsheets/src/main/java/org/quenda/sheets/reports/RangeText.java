package org.quenda.sheets.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.plan.Totals;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.LikelyRange;

/** Says in sentences how wrong a report's figures may be. */
final class RangeText {
  private RangeText() {}

  /**
   * Returns the range of the planned stands' value, and names the gains that are small beside it.
   */
  static List<Message> ofTotal(Totals.Group planned, LikelyRange range) {
    if (range.low() == range.high()) {
      return List.of();
    }
    LikelyRange shown = range.rounded();
    List<Message> sentences =
        new ArrayList<>(
            List.of(Message.of("report-value-range", "low", shown.low(), "high", shown.high())));
    List<Message> small =
        Stream.of(Explanation.Alternative.values())
            .filter(
                other ->
                    planned.canCompareWith(other)
                        && planned.gainOver(other) != 0
                        && range.dwarfs(planned.gainOver(other)))
            .map(RangeText::nameOf)
            .toList();
    if (!small.isEmpty()) {
      sentences.add(Message.of("report-small-gains", "alternatives", Message.anyOf(small)));
    }
    return List.of(Message.sentences(sentences));
  }

  static TermsText.Topic topic(Terms terms) {
    GrowthErrors errors = Objects.requireNonNullElse(terms.growthErrors(), GrowthErrors.USUAL);
    return new TermsText.Topic(
        Message.of("topic-ranges"),
        Message.of(
            "terms-ranges",
            "stocked",
            errors.stocked(),
            "sparse",
            errors.sparse(),
            "source",
            terms.growthErrors() == null
                ? Message.of("terms-usual-errors")
                : Message.of("terms-own-errors")));
  }

  private static Message nameOf(Explanation.Alternative alternative) {
    return switch (alternative) {
      case FELLING_NOW -> Message.of("report-over-felling-now");
      case CUSTOM -> Message.of("report-over-custom");
      case FIELD_RULE -> Message.of("report-over-field-rule");
    };
  }
}
