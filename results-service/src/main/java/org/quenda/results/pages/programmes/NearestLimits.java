package org.quenda.results.pages.programmes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.simulator.InvalidInputException;

/** The options to ask for when a draft does not meet all its limits. */
final class NearestLimits {
  private NearestLimits() {}

  /**
   * Returns a draft's options, with each limit that it misses eased to what it reaches. A limit of
   * which it meets no value that can be asked for is dropped.
   */
  static ProgrammeOptions of(ProgrammeState.Draft draft) {
    ProgrammeOptions asked = draft.options();
    Map<EstateLimit, Double> limits = new HashMap<>(asked.limits());
    for (LimitOutcome outcome : toEase(draft.choice())) {
      limits.remove(outcome.limit());
      nearest(outcome).ifPresent(value -> limits.put(outcome.limit(), value));
    }
    return new ProgrammeOptions(
        asked.horizon(), limits, asked.budget(), asked.compartmentColumn(), asked.openingYears());
  }

  /**
   * Returns the limits that are missed, but not the greatest opening: only the openings that are
   * forced exceed that one, and easing it would let all the others grow as large.
   */
  static List<LimitOutcome> toEase(ChoiceReport choice) {
    return choice.limits().stream()
        .filter(
            outcome ->
                outcome.status() != LimitOutcome.Status.MET
                    && outcome.limit() != EstateLimit.MAX_OPENING)
        .toList();
  }

  private static OptionalDouble nearest(LimitOutcome outcome) {
    Double reached = outcome.reached();
    if (reached == null) {
      return OptionalDouble.empty();
    }
    double value = ProgrammeWords.rounded(outcome.limit(), reached);
    try {
      outcome.limit().check(value);
      return OptionalDouble.of(value);
    } catch (InvalidInputException outOfRange) {
      // A period can lie farther from the mean than any limit allows.
      return OptionalDouble.empty();
    }
  }
}
