package org.quenda.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quenda.events.Request;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Rules;

class GridTest {
  private static final Round ROUND = new Round(PriceBasis.STUMPAGE, new Prices(80, 40, 10), 25.0);

  @Test
  void thePapersStudyHas2160DifferentRuns() {
    assertThat(
            IntStream.rangeClosed(1, Grid.PAPER.size())
                .mapToObj(run -> Grid.PAPER.request(run).withId(null))
                .distinct())
        .hasSize(2160)
        .allMatch(request -> request.rules() == Rules.PAPER);
  }

  @Test
  void theLastFactorChangesFromOneRunToTheNext() {
    assertThat(Grid.PAPER.request(1).economics().prices()).isEqualTo(new Prices(65, 35, 12));
    assertThat(Grid.PAPER.request(2).economics().prices()).isEqualTo(new Prices(65, 35, 18));
    assertThat(Grid.PAPER.request(540).stand()).isEqualTo(BareLand.of(6, 2500));
    assertThat(Grid.PAPER.request(541).stand()).isEqualTo(BareLand.of(12, 1000));
  }

  @Test
  void theNearestRunHasTheNearestLevelOfEachFactor() {
    Request nearest =
        Grid.PAPER.request(
            Grid.PAPER.runNearest(
                Map.of(
                    Factor.SITE_INDEX, 17.0, Factor.PLANTING_DENSITY, 9000.0, Factor.RATE, 2.2)));
    assertThat(nearest.stand()).isEqualTo(BareLand.of(18, 2500));
    assertThat(nearest.economics().discountRatePercent()).isEqualTo(2);
  }

  @Test
  void aStudyThatFollowsAMarketTakesItsPricesFromTheRound() {
    Grid grid = new Grid(Map.of(Factor.RELEASE, List.of(40.0)), SharedTerms.PAPER, "lugo");
    Economics economics = grid.request(81, ROUND).economics();
    assertThat(economics.prices()).isEqualTo(ROUND.prices());
    assertThat(economics.priceBasis()).isEqualTo(PriceBasis.STUMPAGE);
    assertThat(economics.carbon()).isEqualTo(new Carbon(25, 40));
    assertThat(List.of(grid.roundOf(80), grid.roundOf(81))).containsExactly(0, 1);
    assertThat(grid.request(81).stand()).isEqualTo(grid.request(1).stand());
  }

  @Test
  void aGridsOwnCarbonPriceStandsOverTheMarkets() {
    Grid grid = new Grid(Map.of(Factor.CARBON_PRICE, List.of(7.0)), SharedTerms.PAPER, "lugo");
    assertThat(grid.request(1, ROUND).economics().carbon().pricePerTonneCo2()).isEqualTo(7);
  }

  @Test
  void roundsStopAtAMillionRuns() {
    assertThat(Grid.PAPER.hasRoomForRoundAfter(1_000_000 - 2160)).isTrue();
    assertThat(Grid.PAPER.hasRoomForRoundAfter(1_000_000 - 2159)).isFalse();
  }
}
