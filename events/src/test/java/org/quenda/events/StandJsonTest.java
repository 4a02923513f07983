package org.quenda.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Stand;

class StandJsonTest {
  @ParameterizedTest
  @ValueSource(strings = {"\"age\":0", "\"age\":3", "\"age\":1,\"dominantHeight\":0.15"})
  void seedlingsKeepTheirSiteIndex(String figures) {
    Stand stand = read(figures);

    assertThat(stand.siteIndex()).isEqualTo(18);
    assertThat(StandJson.read(Fields.of(StandJson.write(stand)))).isEqualTo(stand);
  }

  @Test
  void olderTreesCannotBeGivenOne() {
    assertThatThrownBy(() -> read("\"age\":5,\"dominantHeight\":2"))
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.field()).isEqualTo("siteIndex"));
  }

  private static Stand read(String figures) {
    return StandJson.read(
        Fields.of(Json.parse("{\"siteIndex\":18,\"treesPerHa\":1500," + figures + "}")));
  }
}
