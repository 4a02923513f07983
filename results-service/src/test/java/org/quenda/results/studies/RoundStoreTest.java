package org.quenda.results.studies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.studies.Round;

class RoundStoreTest {
  /** A round that was stored in other bytes would not be recognised, and would be run again. */
  @Test
  void aRoundIsStoredAsTheFirstReleaseStoredIt() {
    Prices prices = new Prices(90, 50.5, 18);
    assertThat(RoundStore.text(new Round(PriceBasis.ROADSIDE, prices, null)))
        .isEqualTo("{\"priceBasis\":\"roadside\",\"prices\":{\"I\":90,\"II\":50.5,\"III\":18}}");
    assertThat(RoundStore.text(new Round(PriceBasis.STUMPAGE, prices, 25.0)))
        .endsWith("\"III\":18},\"carbonPrice\":25.0}");
  }
}
