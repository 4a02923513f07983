package org.quenda.results.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.events.Json;
import org.quenda.simulator.Rules;

class GridTest {
  @Test
  void anEmptyDefinitionIsThePapersStudy() {
    Grid grid = grid("{}");
    assertThat(
            IntStream.rangeClosed(1, grid.size())
                .mapToObj(run -> grid.request(run).withId(null))
                .distinct())
        .hasSize(2160)
        .allMatch(request -> request.rules() == Rules.PAPER);
  }

  @Test
  void oneMeaningHasOneForm() {
    Grid grid =
        grid(
            "{'costs': {'entry': 300, 'planting': 500}, 'factors': {'siteIndex': [18.0, 12]},"
                + " 'slopePercent': 20}");
    assertThat(Json.text(grid.toJson()))
        .isEqualTo(
            Json.text(
                grid("{'factors': {'siteIndex': [12, 18]}, 'costs': {'entry': 300}}").toJson()));
    assertThat(new Grid(grid.toJson()).request(7)).isEqualTo(grid.request(7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'factors': {'discountRatePercent': [2, 0]}} | factors.discountRatePercent: must be above 0
          {'factors': {'siteIndex': [12, 99]}}         | factors.siteIndex: 99 m
          {'factors': {'priceII': [-5]}}               | factors.priceII: cannot be negative
          {'factors': {'thinnings': [1.5]}}            | factors.thinnings: must be a whole number
          {'factors': {'siteIndex': []}}               | factors.siteIndex: needs at least one
          {'factors': {'siteIndex': [6, 6]}}           | factors.siteIndex: names a level twice
          {'factors': {'site': [6]}}                   | factors.site: is not a known field
          {'costs': {'entry': -1}}                     | costs.entry: cannot be negative
          """)
  void aBadDefinitionIsRefusedByField(String definition, String message) {
    assertThatThrownBy(() -> grid(definition)).hasMessageStartingWith(message);
  }

  @Test
  void moreThanAMillionRunsAreRefused() {
    List<Integer> levels = IntStream.rangeClosed(1, 100).boxed().toList();
    assertThatThrownBy(
            () -> grid("{'factors': {'priceI': " + levels + ", 'priceII': " + levels + "}}"))
        .hasMessageContaining("2400000 runs");
  }

  private static Grid grid(String definition) {
    return new Grid(Json.parse(definition.replace('\'', '"')));
  }
}
