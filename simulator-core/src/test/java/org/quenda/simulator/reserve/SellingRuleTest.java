package org.quenda.simulator.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Breach;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Cases;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.Fire;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Spot;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableRotations;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.YieldTable;

class SellingRuleTest {
  static final MeasuredStand PINES = MeasuredStand.of(45, 20, 900, 42.0);
  static final Schedule THINNED = new Schedule(List.of(new Thinning(47, 10, 25)), 58);
  static final TableStand COPPICE =
      new TableStand(
          new YieldTable(
              List.of(8, 12, 16, 20),
              List.of(95.0, 190.0, 270.0, 330.0),
              new Volumes(0, 0, 100),
              2,
              90),
          9,
          0,
          120.0,
          1100);
  static final Economics TERMS =
      Economics.of(3.5, new Prices(90, 50, 32))
          .withLandValue(1500.0)
          .withSpot(new Spot(new Prices(80, 46, 30), 3));

  @Test
  void withOneAllowedYearAndSteadyPricesTheRuleIsWorthWhatTheScheduleIs() {
    for (Cases each : measuredCases(200)) {
      double value = each.simulate().value();
      assertThat(heldToItsFelling(each.stand(), each.economics(), each.schedule()).value())
          .isCloseTo(value, within(1e-9 * Math.max(1000, Math.abs(value))));
    }
  }

  @Test
  void seedlingsWithFireAndCarbonAreWorthWhatTheirScheduleIs() {
    Stand young =
        MeasuredStand.seedlings(
            Species.DEFAULT, 1, 18, null, 1500, 20, MeasuredStand.History.UNKNOWN);
    Economics terms = TERMS.withFire(new Fire(2, 60)).withCarbon(new Carbon(30, 70));
    SellingRule rule = heldToItsFelling(young, terms, THINNED);

    assertThat(rule.value())
        .isCloseTo(Simulator.simulate(young, terms, THINNED).value(), within(1e-6));
    assertThat(rule.atMarketPrices()).isZero();
    assertThat(rule.mayFellNow()).isFalse();
  }

  @Test
  void aTableStandsLeastOfferLeavesOutTheCoppiceThatFollows() {
    Economics terms = TERMS.withFire(new Fire(2, 70));
    List<FellingValue> fellings = new TableRotations(COPPICE, terms).fellings();
    double now = fellings.get(0).value();
    double later = fellings.stream().skip(1).mapToDouble(FellingValue::value).max().orElseThrow();

    SellingRule rule = SellingRule.of(COPPICE, terms, Limits.DEFAULT, new Schedule(List.of(), 12));

    assertThat(new TableRotations(COPPICE, terms).coppicesNext()).isTrue();
    assertThat(rule.atMarketPrices()).isCloseTo(120 * (30 - 15) - 200, within(1e-9));
    assertThat(rule.leastOffer() - rule.atMarketPrices()).isCloseTo(later - now, within(1e-6));
    assertThat(rule.lastYear()).isEqualTo(20 - 9);
  }

  @Test
  void theLeastOfferDoesNotFallAsVolatilityRises() {
    for (Cases each : measuredCases(60)) {
      double last = Double.NEGATIVE_INFINITY;
      for (double percent : new double[] {0, 1, 5, 10, 20, 40}) {
        double offer =
            SellingRule.of(
                    each.stand(),
                    each.economics().withPriceVolatility(percent),
                    Limits.DEFAULT,
                    each.schedule())
                .leastOffer();
        assertThat(offer).isGreaterThan(last - 0.01);
        last = offer;
      }
    }
  }

  @Test
  void theRuleFellsInJustTheYearsInWhichAFellingBreaksNoLimit() {
    for (Cases each : measuredCases(60)) {
      MeasuredStand unthinned = (MeasuredStand) each.stand();
      Stand stand =
          unthinned.age() % 3 > 0
              ? unthinned
              : unthinned.withHistory(new MeasuredStand.History(unthinned.age() - 2, 1, null));
      Schedule schedule = each.schedule();
      for (Regime regime : Regime.BUILT_IN) {
        Limits limits = regime.limitsFor(stand.species());
        SellingRule rule = SellingRule.of(stand, TERMS, limits, schedule);
        for (int age = stand.age(); age <= schedule.fellingAge() + 31; age++) {
          boolean allowed =
              age == schedule.fellingAge()
                  || (rule.isEased() && age == stand.age() + 1)
                  || (age <= schedule.fellingAge() + 30
                      && breaksNoLimit(stand, limits, schedule, age));
          assertThat(rule.mayFell(age - stand.age())).as("%s at %d", each, age).isEqualTo(allowed);
        }
      }
    }
  }

  @Test
  void noFellingComesBeforeAPrescribedThinningOrReplacesIt() {
    SellingRule rule =
        SellingRule.of(PINES, TERMS, Limits.DEFAULT, THINNED, List.of(FixedCut.firstOf(THINNED)));

    assertThat(IntStream.range(0, 9).filter(rule::mayFell)).containsExactly(7, 8);
    assertThat(SellingRule.of(PINES, TERMS, Limits.DEFAULT, THINNED).mayFellNow()).isTrue();
  }

  @Test
  void whereTheLimitsAllowNoWaitingTheLeastOfferIsNextYearsFelling() {
    Limits limits = Limits.DEFAULT.with(Limit.MAX_FELLING_AGE, 45);
    SellingRule rule =
        SellingRule.of(PINES, TERMS.withPriceVolatility(15), limits, new Schedule(List.of(), 45));

    assertThat(rule.isEased()).isTrue();
    assertThat(rule.leastOffer() + 1500)
        .isCloseTo(
            Simulator.simulate(PINES, TERMS, new Schedule(List.of(), 46)).value(), within(1e-6));
    assertThat(rule.leastOffer()).isGreaterThan(rule.atMarketPrices());
    assertThat(rule.fells(0, 0)).isTrue();
  }

  /** The far deviations lie beyond the grid, and with no volatility all do. */
  @Test
  void aDeviationIsWorthWhatTheSameMoveOfSpotPricesIs() {
    for (double percent : new double[] {0, 10}) {
      Economics terms = TERMS.withPriceVolatility(percent).withFire(new Fire(1, 40));
      SellingRule rule = SellingRule.of(PINES, terms, Limits.DEFAULT, THINNED);
      for (double deviation : new double[] {-0.7, -0.33, 0.04, 0.33, 2}) {
        Spot moved =
            new Spot(new Prices(80 + 90 * deviation, 46 + 50 * deviation, 30 + 32 * deviation), 3);
        double offer =
            SellingRule.of(PINES, terms.withSpot(moved), Limits.DEFAULT, THINNED).leastOffer();
        assertThat(rule.leastOffer(0, deviation)).isCloseTo(offer, within(1e-4 * offer));
      }
    }
  }

  @Test
  void anyHalfLifeGivesALeastOfferOfAtLeastThatAtSteadyPrices() {
    for (double halfLife : new double[] {1e-9, 0.1, 50, 1e9, Double.MAX_VALUE}) {
      Economics terms = TERMS.withSpot(new Spot(TERMS.prices(), halfLife));
      double steady = SellingRule.of(PINES, terms, Limits.DEFAULT, THINNED).leastOffer();
      assertThat(
              SellingRule.of(PINES, terms.withPriceVolatility(20), Limits.DEFAULT, THINNED)
                  .leastOffer())
          .isBetween(steady - 0.01, 1.5 * steady);
    }
  }

  @Test
  void bareLandAndAStandThatIsNeverFelledHaveNoRule() {
    assertThatThrownBy(() -> SellingRule.of(BareLand.of(18, 1500), TERMS, Limits.DEFAULT, THINNED))
        .hasMessageContaining("no timber to sell");
    assertThatThrownBy(
            () -> SellingRule.of(PINES, TERMS, Limits.DEFAULT, Schedule.unfelled(List.of(), 80)))
        .hasMessageContaining("no felling");
  }

  @Test
  void aNegativeVolatilityIsRefusedByName() {
    assertThatThrownBy(() -> TERMS.withPriceVolatility(-1))
        .hasMessageContaining("economics.priceVolatilityPercent");
  }

  private static SellingRule heldToItsFelling(Stand stand, Economics terms, Schedule schedule) {
    return SellingRule.of(
        stand, terms, Limits.DEFAULT, schedule, List.of(new FixedCut(schedule.fellingAge(), null)));
  }

  private static boolean breaksNoLimit(Stand stand, Limits limits, Schedule schedule, int age) {
    Schedule felled =
        new Schedule(
            schedule.thinnings().stream().filter(thinning -> thinning.age() < age).toList(), age);
    try {
      return Breach.all(stand, limits, Simulator.simulate(stand, TERMS, felled)).stream()
          .noneMatch(breach -> breach.ages().contains(age));
    } catch (InvalidInputException outgrown) {
      return false;
    }
  }

  /** Half of them have fire, carbon and another price for thinnings. */
  private static List<Cases> measuredCases(int seeds) {
    return IntStream.range(0, seeds)
        .mapToObj(
            seed ->
                seed / 4 % 2 == 0
                    ? Cases.ordinary(seed)
                    : Cases.ordinary(seed).withOtherLogs(seed).withFireAndCarbon(seed))
        .filter(each -> !each.stand().isBare())
        .toList();
  }
}
