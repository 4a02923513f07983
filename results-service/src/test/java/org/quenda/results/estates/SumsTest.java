package org.quenda.results.estates;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quenda.events.Json;

class SumsTest {
  @Test
  void figuresTakenOutAgainLeaveNoYearBehindHoweverSmall() {
    Sums sums = new Sums(Json.object());
    sums.add("a/2030/I", 12.5);
    sums.add("a/2040/I", 0.1);
    sums.add("a/2040/I", -0.1);
    sums.add("a/2040/I", -1e-9);
    assertThat(sums.yearsUnder("a/")).containsExactly(2030);
  }
}
