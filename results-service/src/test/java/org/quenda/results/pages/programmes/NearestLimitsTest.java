package org.quenda.results.pages.programmes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;

class NearestLimitsTest {
  @Test
  void theGreatestOpeningIsNeverEasedWithTheOtherLimits() {
    ChoiceReport choice =
        new ChoiceReport(
            1, 1, 1, List.of(missed(EstateLimit.EVEN_VOLUME), missed(EstateLimit.MAX_OPENING)));

    assertThat(NearestLimits.toEase(choice))
        .extracting(LimitOutcome::limit)
        .containsExactly(EstateLimit.EVEN_VOLUME);
  }

  private static LimitOutcome missed(EstateLimit limit) {
    return new LimitOutcome(limit, 5, LimitOutcome.Status.IMPOSSIBLE, 12.0, 0, List.of(), null);
  }
}
