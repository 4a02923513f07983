package org.quenda.results.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapBackgroundTest {
  @Test
  void withNoSettingThereIsNoBackground() {
    assertThat(MapBackground.of("", "", "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "https://tiles.example/{z}/{x}/{y}.png?key=1, '', https://tiles.example",
    "http://tiles.example:8000/tms/{z}/{x}/{-y}, '', http://tiles.example:8000",
    "https://wms.example/ows?map=a, photos, https://wms.example"
  })
  void onlyTheOriginOfTheAddressIsAllowed(String url, String layers, String origin) {
    assertThat(MapBackground.of(url, layers, "").orElseThrow().origin()).isEqualTo(origin);
  }

  @ParameterizedTest
  @CsvSource({
    "'', photos, is not set",
    "tiles.example/{z}/{x}/{y}, '', must start with https",
    "https://a.example;b/{z}/{x}/{y}, '', must start with https",
    "https://{s}.tiles.example/{z}/{x}/{y}, '', one host",
    "https://me:secret@tiles.example/{z}/{x}/{y}, '', password",
    "https://tiles.example/{z}/{x}/{y}{r}, '', only placeholders",
    "https://wms.example/ows, '', set QUENDA_MAP_WMS_LAYERS",
    "https://tiles.example/{z}/{x}/{y}, photos, must not be set"
  })
  void aBadSettingIsRefusedWithItsNameAndTheCause(String url, String layers, String cause) {
    assertThatThrownBy(() -> MapBackground.of(url, layers, ""))
        .hasMessageStartingWith("QUENDA_MAP_URL ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("secret");
  }
}
