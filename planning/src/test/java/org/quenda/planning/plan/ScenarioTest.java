package org.quenda.planning.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.events.Request;
import org.quenda.planning.plan.Scenario.Factor;
import org.quenda.planning.stand.StandRules;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Spot;

class ScenarioTest {
  private static final Prices PRICES = MadePlans.ECONOMICS.prices();
  private static final Plan PLAN =
      MadePlans.plan(
          MeasuredStand.of(55, 20, 800, 45.0),
          StandRules.NONE,
          Limits.DEFAULT,
          new Schedule(List.of(), 60));

  @Test
  void otherLongRunPricesLeaveTodaysAsTheyAre() {
    Economics level = new Scenario(Factor.PRICES, -20).requestFor(PLAN).economics();
    Spot high = new Spot(PRICES.times(1.5), 3);
    Economics afterABoom =
        new Scenario(Factor.PRICES, 10).requestFor(on(economics().withSpot(high))).economics();

    assertThat(level.prices()).isEqualTo(PRICES.times(0.8));
    assertThat(level.pricesAt(55, PLAN.stand())).isEqualTo(PRICES);
    assertThat(afterABoom.spot()).isEqualTo(high);
  }

  @Test
  void aRateIsNeverLoweredByMoreThanHalf() {
    Scenario lower = new Scenario(Factor.RATE, -1);

    assertThat(lower.requestFor(PLAN).economics().discountRatePercent()).isEqualTo(2);
    assertThat(
            lower
                .requestFor(on(economics().withDiscountRate(0.5)))
                .economics()
                .discountRatePercent())
        .isEqualTo(0.25);
  }

  @Test
  void aHigherLandValueIsHigherEvenIfItIsNegative() {
    Scenario higher = new Scenario(Factor.LAND_VALUE, 50);

    assertThat(higher.requestFor(PLAN).economics().landValue()).isEqualTo(4500);
    assertThat(higher.requestFor(on(economics().withLandValue(-1000.0))).economics().landValue())
        .isEqualTo(-500);
  }

  @Test
  void aFireRiskReplacesThePresentOneAndKeepsItsSalvage() {
    Plan atRisk = on(economics().withFire(new Fire(3, 40)));

    assertThat(new Scenario(Factor.FIRE, 1).requestFor(atRisk).economics().fire())
        .isEqualTo(new Fire(1, 40));
  }

  @Test
  void theStandThatFollowsMovesWithTheScenarioUnlessTheLandValueIsSet() {
    NextStand next =
        new NextStand(
            BareLand.of(18, 1500), Limits.DEFAULT, Economics.of(3, new Prices(60, 40, 20)));
    Plan followed =
        new Plan(PLAN.known(), PLAN.year(), PLAN.request().withNext(next), PLAN.result(), false);

    assertThat(new Scenario(Factor.PRICES, 50).requestFor(followed).next().economics().prices())
        .isEqualTo(new Prices(90, 60, 30));
    assertThat(
            new Scenario(Factor.RATE, 1)
                .requestFor(followed)
                .next()
                .economics()
                .discountRatePercent())
        .isEqualTo(4);
    assertThat(new Scenario(Factor.LAND_VALUE, 25).requestFor(followed).next()).isNull();
  }

  @Test
  void aScenarioSaysWhatItChangesAndWhichWay() {
    assertThat(Scenario.USUAL)
        .extracting(scenario -> scenario.describe().english())
        .contains(
            "long-run prices 20% lower",
            "a discount rate 1 point higher", "a land value 50% lower", "a yearly fire risk of 2%")
        .doesNotHaveDuplicates();
  }

  private static Economics economics() {
    return PLAN.request().economics();
  }

  private static Plan on(Economics terms) {
    Request request = PLAN.request().with(terms);
    return new Plan(
        PLAN.known(),
        PLAN.year(),
        request,
        request.resultOf(PLAN.simulation(), terms.landValue(), List.of(), null),
        false);
  }
}
