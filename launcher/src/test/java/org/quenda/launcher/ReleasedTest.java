package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReleasedTest {
  private static final String RELEASED = "{\"value\":1000.00000000001,\"fellingAge\":60}";

  @Test
  void aSearchedValueMayMoveByAFifthOfAPercentAndNoMore() {
    assertThat(
            Released.differences(
                RELEASED.replace("1000.", "1001."), RELEASED, Released.Match.SEARCHED))
        .isEmpty();
    assertThat(
            Released.differences(
                RELEASED.replace("1000.", "1003."), RELEASED, Released.Match.SEARCHED))
        .hasSize(1);
    assertThat(
            Released.differences(RELEASED.replace("60", "61"), RELEASED, Released.Match.SEARCHED))
        .hasSize(1);
    assertThat(
            Released.differences(
                RELEASED.replace("1000.", "1001."), RELEASED, Released.Match.EXACT))
        .hasSize(1);
  }
}
