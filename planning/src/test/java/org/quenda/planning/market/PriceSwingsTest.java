package org.quenda.planning.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.planning.market.MadeUpPrices.Spacing;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;

class PriceSwingsTest {
  private static final Prices USUAL = new Prices(90, 50, 18);
  private static final MarketSettings FOLLOWING =
      new MarketSettings(PriceBasis.ROADSIDE, 60, 2, 3, 50, null, null, null, true);

  @ParameterizedTest
  @CsvSource({"MONTHLY,5", "QUARTERLY,5", "YEARLY,10", "IRREGULAR,8", "QUARTERLY,20", "YEARLY,40"})
  void theVolatilityIsNearlyUnbiasedHoweverShortOrSparseTheHistory(Spacing spacing, int years) {
    double[] found = estimates(years, spacing, 2, swings -> swings.volatilityPercent(2));
    assertThat(Arrays.stream(found).average().orElseThrow()).isBetween(9.3, 10.3);
    assertThat(found[found.length / 10]).isGreaterThan(5.5);
    assertThat(found[found.length * 9 / 10]).isLessThan(14.8);
  }

  @ParameterizedTest
  @CsvSource({"MONTHLY,1", "QUARTERLY,2", "YEARLY,2", "IRREGULAR,2", "QUARTERLY,4"})
  void theMedianHalfLifeOfFortyYearsIsWithinAQuarterOfTheTruth(Spacing spacing, double halfLife) {
    double[] found = estimates(40, spacing, halfLife, PriceSwings::halfLifeYears);
    assertThat(found[found.length / 2] / halfLife).isBetween(0.75, 1.25);
  }

  @Test
  void steadyInflationAtAnyRateIsNoVolatility() {
    for (double rise : new double[] {1, 1.02, 1.15}) {
      PriceSwings swings =
          PriceSwings.of(
              IntStream.range(0, 480)
                  .mapToObj(
                      month -> MadeUpPrices.in(month, USUAL.times(Math.pow(rise, month / 12.0))))
                  .toList());
      assertThat(swings.volatilityPercent(2).orElseThrow()).isCloseTo(0, within(1e-9));
      assertThat(swings.halfLifeYears()).isEmpty();
    }
  }

  @Test
  void aShortHistoryGivesNoVolatilityAndSaysHowToSetOne() {
    List<MarketPrice> prices = MadeUpPrices.of(new Random(1), 5, Spacing.MONTHLY, 2);
    assertThat(volatility(prices).source()).isEqualTo(PriceVolatility.Source.ESTIMATED);
    for (int count : new int[] {0, 1, 2, 59}) {
      PriceVolatility none = volatility(prices.subList(0, count));
      assertThat(none.percent()).isZero();
      assertThat(none.describe().english()).contains("no gain from waiting", "volatilityPercent");
    }
  }

  @Test
  void aLongGapIsNotCountedAsHistory() {
    PriceSwings swings =
        PriceSwings.of(
            IntStream.range(0, 24)
                .mapToObj(i -> MadeUpPrices.in(i < 12 ? i : 240 + i, USUAL.times(1 + i % 3 / 10.0)))
                .toList());
    assertThat(swings.years()).isLessThan(3);
    assertThat(swings.volatilityPercent(2)).isEmpty();
  }

  @Test
  void aGradeThatIsMissingIsNoSwing() {
    List<MarketPrice> once =
        IntStream.range(0, 72)
            .mapToObj(month -> MadeUpPrices.in(month, month == 30 ? new Prices(0, 50, 18) : USUAL))
            .toList();
    List<MarketPrice> always =
        IntStream.range(0, 72)
            .mapToObj(month -> MadeUpPrices.in(month, new Prices(0, 0, 18)))
            .toList();
    for (List<MarketPrice> prices : List.of(once, always)) {
      assertThat(volatility(prices).source()).isEqualTo(PriceVolatility.Source.ESTIMATED);
      assertThat(volatility(prices).percent()).isZero();
    }
  }

  @Test
  void theHalfLifeFollowsTheEstimateOnlyIfAskedAndTheHistoryIsLongEnough() {
    List<MarketPrice> prices = MadeUpPrices.of(new Random(1), 40, Spacing.QUARTERLY, 0.5);
    assertThat(HalfLife.applyTo(MarketSettings.DEFAULT, prices, null))
        .isEqualTo(MarketSettings.DEFAULT);
    assertThat(HalfLife.applyTo(FOLLOWING, prices.subList(0, 40), null).halfLifeYears())
        .isEqualTo(3);
    assertThat(HalfLife.applyTo(FOLLOWING, prices, null).halfLifeYears()).isEqualTo(0.5);
  }

  @Test
  void anEstimateThatHoversBetweenTwoStepsMovesNeither() {
    assertThat(HalfLife.following(3.5, 2)).isEqualTo(2);
    assertThat(HalfLife.following(2.3, 4)).isEqualTo(4);
    assertThat(HalfLife.following(3.9, 2)).isEqualTo(4);
    assertThat(HalfLife.following(16, 8)).isEqualTo(8);
    assertThat(HalfLife.following(2.3, 3)).isEqualTo(2);
  }

  private static PriceVolatility volatility(List<MarketPrice> prices) {
    return PriceVolatility.of(PriceSwings.of(prices), MarketSettings.DEFAULT, 2);
  }

  /** Returns the estimates from 400 histories, from the least to the greatest. */
  private static double[] estimates(
      int years, Spacing spacing, double halfLife, Function<PriceSwings, OptionalDouble> estimate) {
    Random random = new Random(18);
    return Stream.generate(() -> PriceSwings.of(MadeUpPrices.of(random, years, spacing, halfLife)))
        .limit(400)
        .flatMapToDouble(swings -> estimate.apply(swings).stream())
        .sorted()
        .toArray();
  }
}
