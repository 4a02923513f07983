package org.quenda.launcher.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quenda.events.Request;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Problem;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceSource;
import org.quenda.planning.market.PriceVolatility;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Grades;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;

class CaseTest {
  private static final LocalDate FIRST = LocalDate.of(1980, 1, 1);
  private static final Prices USUAL = new Prices(90, 50, 18);
  private static final Economics TERMS = Economics.of(3, USUAL).withLandValue(2000.0);
  private static final Limits CONVENTIONAL = Species.DEFAULT.conventionalLimits();
  private static final MeasuredStand MATURE = MeasuredStand.of(62, 24, 450, 40.0);
  private static final MeasuredStand THINNED = MeasuredStand.of(62, 26, 300, 36.0);
  private static final MeasuredStand DENSE = MeasuredStand.of(36, 16.9, 1180, 44.0);
  private static final MarketSettings ESTIMATING =
      new MarketSettings(PriceBasis.ROADSIDE, 60, 2, 2, 50, null, null, null, true);

  @Test
  void changingLaterPricesChangesNoEarlierDecision() {
    // By the start, 31 years are known: enough to estimate both the volatility and the half-life.
    List<MarketPrice> real = history(38 * 4, 3, swinging(1));
    LocalDate start = FIRST.plusYears(31);
    for (MeasuredStand stand : List.of(MeasuredStand.of(50, 21, 300, 26.0), DENSE)) {
      Case original = run(stand, TERMS, real, ESTIMATING, start);
      for (int months : new int[] {0, 15}) {
        LocalDate day = start.plusMonths(months);
        List<MarketPrice> boom =
            real.stream()
                .map(
                    price ->
                        price.date().isAfter(day)
                            ? priced(price.date(), price.prices().times(1.8))
                            : price)
                .toList();
        List<MarketPrice> endingSooner = real.subList(0, real.size() - 12);
        Case booming = run(stand, TERMS, boom, ESTIMATING, start);
        Case shorter = run(stand, TERMS, endingSooner, ESTIMATING, start);
        for (Way way : Way.values()) {
          List<Decision> earlier = decisionsUpTo(day, original, way);
          assertThat(earlier)
              .isNotEmpty()
              .allMatch(
                  decision ->
                      decision.day().volatility().source() == PriceVolatility.Source.ESTIMATED);
          assertThat(decisionsUpTo(day, booming, way)).as("%s", way).isEqualTo(earlier);
          assertThat(decisionsUpTo(day, shorter, way)).as("%s", way).isEqualTo(earlier);
        }
        assertThat(booming.of(Way.FIXED).value()).isGreaterThan(original.of(Way.FIXED).value());
      }
    }
  }

  @Test
  void underSteadyRealPricesEveryWayEarnsWhatThePlanSaid() {
    List<MarketPrice> steady = history(30, 12, month -> 1);
    Economics risky =
        TERMS.withFire(new Fire(1, 30)).withCarbon(Carbon.NONE.at(10)).withLogs(Grades.DEFAULT, 80);
    for (Economics terms : List.of(TERMS, risky)) {
      Case result = run(MATURE, terms, steady, MarketSettings.DEFAULT, FIRST.plusYears(5));
      double planned =
          Optimizer.optimize(
                  new Problem(
                      MATURE,
                      terms.withPrices(USUAL.times(Math.pow(1.02, 5))),
                      Rules.PRACTICE,
                      CONVENTIONAL,
                      null,
                      null))
              .simulation()
              .value();
      for (Way way : Way.values()) {
        assertThat(result.of(way).isFelled()).isTrue();
        assertThat(result.of(way).value()).isCloseTo(planned, within(0.001 * planned));
      }
    }
  }

  @Test
  void aSpikeInMidYearIsTakenAndPaidInTheMoneyOfTheStart() {
    LocalDate start = FIRST.plusYears(5);
    Case result =
        run(
            THINNED,
            TERMS,
            history(40, 3, month -> month == 78 ? 2 : 1),
            MarketSettings.DEFAULT,
            start);
    Prices spike = USUAL.times(2 * Math.pow(1.02, 5));
    for (Way way : List.of(Way.REPLAN, Way.LEAST_OFFER)) {
      Case.Course course = result.of(way);
      assertThat(course.decisions())
          .filteredOn(Decision::fells)
          .singleElement()
          .matches(felling -> felling.day().date().equals(start.plusMonths(18)));
      assertThat(course.schedule()).isEqualTo(new Schedule(List.of(), 63));
      assertThat(course.value())
          .isCloseTo(
              Simulator.simulate(THINNED, TERMS.withPrices(spike), course.schedule()).value(),
              within(0.01));
      assertThat(result.gain(way)).isPositive();
    }
  }

  @Test
  void aHigherVolatilityMakesTheLeastOfferRefuseWhatReplanningTakes() {
    MarketSettings wild =
        new MarketSettings(PriceBasis.ROADSIDE, 60, 2, 2, 50, null, null, 40.0, false);
    Case result =
        run(
            THINNED,
            TERMS,
            history(12, 12, month -> month == 72 ? 1.3 : 1),
            wild,
            FIRST.plusYears(5));
    assertThat(result.of(Way.REPLAN).schedule().fellingAge()).isEqualTo(63);
    assertThat(result.of(Way.LEAST_OFFER).schedule().fellingAge()).isGreaterThan(63);
  }

  @Test
  void everyWayKeepsToTheRegimeAsSeenFromTheStart() {
    MeasuredStand overdue = MeasuredStand.of(79, 27, 430, 45.0);
    List<MarketPrice> falling = history(30, 12, month -> Math.pow(0.93, month / 12.0));
    for (List<MarketPrice> prices : List.of(falling, history(30, 12, swinging(2)))) {
      for (MeasuredStand stand : List.of(DENSE, overdue)) {
        Case result = run(stand, TERMS, prices, MarketSettings.DEFAULT, FIRST.plusYears(10));
        for (Way way : Way.values()) {
          assertThat(
                  CONVENTIONAL.brokenBy(
                      stand, Simulator.simulate(stand, TERMS, result.of(way).schedule())))
              .isEmpty();
        }
      }
    }
  }

  @Test
  void aPrescribedThinningIsMadeWhateverThePrices() {
    Thinning prescribed = new Thinning(64, 0, 30);
    Request request =
        Request.toPlan("a", MATURE, TERMS, CONVENTIONAL)
            .withRestrictions(
                new Restrictions(Use.PRODUCTIVE, List.of(FixedCut.of(prescribed)), null));
    PriceReplay replay =
        new PriceReplay(history(12, 12, month -> month == 72 ? 2 : 1), MarketSettings.DEFAULT, 1);
    Case result = Case.of("a", request, replay.daysFrom(FIRST.plusYears(5)));
    for (Way way : Way.values()) {
      assertThat(result.of(way).schedule().thinnings()).startsWith(prescribed);
    }
  }

  @Test
  void aStandThatNoWayCutIsWorthTheSameUnderEach() {
    Case result =
        run(
            MeasuredStand.of(17, 7, 700, 10.0),
            TERMS,
            history(8, 12, swinging(3)),
            MarketSettings.DEFAULT,
            FIRST.plusYears(5));
    assertThat(result.hasCuts()).isFalse();
    assertThat(result.of(Way.FIXED).value()).isPositive();
    assertThat(List.of(result.gain(Way.REPLAN), result.gain(Way.LEAST_OFFER))).containsOnly(0.0);
  }

  private static List<Decision> decisionsUpTo(LocalDate day, Case result, Way way) {
    return result.of(way).decisions().stream()
        .filter(each -> !each.day().date().isAfter(day))
        .toList();
  }

  private static Case run(
      MeasuredStand stand,
      Economics terms,
      List<MarketPrice> prices,
      MarketSettings settings,
      LocalDate start) {
    return Case.of(
        "a",
        Request.toPlan("a", stand, terms, CONVENTIONAL),
        new PriceReplay(prices, settings, 1).daysFrom(start));
  }

  private static IntToDoubleFunction swinging(int seed) {
    Random random = new Random(seed);
    double[] deviation = {0};
    return month -> {
      deviation[0] = 0.85 * deviation[0] + 0.05 * random.nextGaussian();
      return 1 + deviation[0];
    };
  }

  /** Makes prices under inflation of 2%, from their real level in each month. */
  private static List<MarketPrice> history(int count, int monthsApart, IntToDoubleFunction level) {
    return IntStream.range(0, count)
        .map(i -> i * monthsApart)
        .mapToObj(
            month ->
                priced(
                    FIRST.plusMonths(month),
                    USUAL.times(level.applyAsDouble(month) * Math.pow(1.02, month / 12.0))))
        .toList();
  }

  private static MarketPrice priced(LocalDate date, Prices prices) {
    return new MarketPrice(date, prices, null, PriceSource.PERSON);
  }
}
