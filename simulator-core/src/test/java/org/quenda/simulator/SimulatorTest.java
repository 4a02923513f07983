package org.quenda.simulator;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static final Economics ECONOMICS = Economics.of(2, new Prices(90, 50, 18));
  private static final BareLand LAND = BareLand.of(18, 1500);
  private static final Schedule SCHEDULE = new Schedule(List.of(new Thinning(30, 10, 20)), 60);

  @Property(tries = 2000, seed = "1")
  void noResultHoldsANaNOrANegativeVolume(@ForAll long seed) {
    Cases given;
    Simulation simulation;
    try {
      given = seed % 13 == 0 ? Cases.wild(seed).withFireAndCarbon(seed) : Cases.wild(seed);
      simulation = given.simulate();
    } catch (InvalidInputException refused) {
      assertThat(refused.field()).matches("(stand|schedule)\\..+");
      Assume.that(false);
      return;
    }
    assertThat(simulation.value()).isFinite();
    assertThat(simulation.penalty()).isFinite().isNotNegative();
    assertThat(simulation.toString()).doesNotContain("NaN", "Infinity");
    assertThat(
            Warnings.about(
                    given.stand(), given.economics(), Rules.PRACTICE, Limits.DEFAULT, simulation)
                .toString())
        .doesNotContain("NaN", "Infinity");
    for (Cut cut : simulation.cuts()) {
      Volumes logs = cut.volumeByGrade();
      assertThat(
              List.of(
                  logs.gradeI(),
                  logs.gradeII(),
                  logs.gradeIII(),
                  cut.revenue(),
                  cut.cost(),
                  cut.basalAreaAfter()))
          .allMatch(value -> value >= 0);
      assertThat(logs.gradeI() + logs.gradeII() + logs.gradeIII())
          .isLessThanOrEqualTo(cut.stemVolume());
    }
  }

  @Property(tries = 100, seed = "2")
  void theValueIsLinearInThePrices(@ForAll long seed) {
    Cases given = Cases.ordinary(seed);
    DoubleUnaryOperator value =
        price ->
            Simulator.simulate(
                    given.stand(),
                    Economics.of(3, new Prices(price, price / 2, 9)).withLandValue(0.0),
                    given.schedule())
                .value();
    assertThat(value.applyAsDouble(80))
        .isCloseTo((value.applyAsDouble(40) + value.applyAsDouble(120)) / 2, within(1e-6));
  }

  @Test
  void aThinningThatRemovesNothingCostsOnlyItsEntry() {
    Cut cut =
        Simulator.simulate(LAND, ECONOMICS, new Schedule(List.of(new Thinning(30, 0, 0)), 60))
            .cuts()
            .get(0);
    assertThat(List.of(cut.cost(), cut.revenue(), cut.intensityPercent()))
        .containsExactly(200.0, 0.0, 0.0);
  }

  @Test
  void atStumpagePricesACutCostsOnlyItsEntry() {
    assertThat(
            Simulator.simulate(LAND, ECONOMICS.withPriceBasis(PriceBasis.STUMPAGE), SCHEDULE)
                .cuts())
        .extracting(Cut::cost)
        .containsOnly(200.0);
  }

  @Test
  void everyCostCanBeEdited() {
    Costs costs = new Costs(100, 0.5, 70, List.of(3), 90, List.of(25, 61), 11, 2, 0);
    Simulation simulation = Simulator.simulate(LAND, ECONOMICS.withCosts(costs), SCHEDULE);
    double cuts =
        simulation.cuts().stream()
            .mapToDouble(cut -> (cut.revenue() - 11 - 2 * cut.stemVolume()) * pow(1.02, -cut.age()))
            .sum();
    double tending = 100 + 750 + 70 * pow(1.02, -3) + 90 * pow(1.02, -25);
    assertThat(simulation.value()).isCloseTo((cuts - tending) / (1 - pow(1.02, -60)), within(1e-8));
  }

  @Test
  void aSiteIndexHalfwayBetweenTwoPruningRegimesTakesTheHigher() {
    assertThat(Tending.ahead(MeasuredStand.of(40, 15, 900, 40.0), Costs.DEFAULT)).isEmpty();
    assertThat(Tending.ahead(MeasuredStand.of(40, 14.9, 900, 40.0), Costs.DEFAULT))
        .extracting(Tending::age)
        .containsExactly(45);
  }

  @Test
  void aStandUnderTenStartsAtTenWithoutItsBasalArea() {
    MeasuredStand young = MeasuredStand.of(6, 2.5, 1400, 30.0);
    assertThat(young.start()).isEqualTo(BareLand.of(young.siteIndex(), 1400).start());
  }

  @Test
  void impossibleSchedulesAreRefusedByField() {
    assertRefused(
        "schedule.fellingAge",
        "starting age, 10",
        () -> Simulator.simulate(LAND, ECONOMICS, new Schedule(List.of(), 9)));
    assertRefused(
        "schedule.fellingAge",
        "outgrows",
        () -> Simulator.simulate(BareLand.of(18, 5), ECONOMICS, new Schedule(List.of(), 90)));
    assertRefused(
        "economics.landValue",
        "needed",
        () -> Simulator.simulate(MeasuredStand.of(20, 9, 900, 20.0), ECONOMICS, SCHEDULE));
    assertRefused(
        "stand.basalArea", "estimated", () -> MeasuredStand.of(90, 45, 9000, null).start());
  }

  private static void assertRefused(String field, String reason, Runnable action) {
    InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, action::run);
    assertThat(refusal.field()).isEqualTo(field);
    assertThat(refusal.reason()).contains(reason);
  }

  @Test
  void aCutsClassesHoldItsTreesAndOtherFellingsAreTheSchedulesOwnValue() {
    Stand stand = MeasuredStand.of(30, 14, 1300, 35.0);
    Economics economics = Economics.of(3, new Prices(90, 50, 18)).withLandValue(2000.0);
    Schedule schedule = new Schedule(List.of(new Thinning(40, 10, 20)), 60);
    Simulation simulation = Simulator.simulate(stand, economics, schedule);
    List<CutClasses> classes = CutClasses.of(stand, simulation);
    for (int i = 0; i < 2; i++) {
      Cut cut = simulation.cuts().get(i);
      assertThat(classes.get(i).left().stream().mapToDouble(trees -> trees).sum())
          .isCloseTo(cut.treesAfter(), within(1e-6));
      assertThat(classes.get(i).removed().stream().mapToDouble(trees -> trees).sum())
          .isCloseTo(cut.treesBefore() - cut.treesAfter(), within(1e-6));
    }
    assertThat(FellingValue.of(stand, economics, Limits.DEFAULT, schedule))
        .hasSize(61)
        .contains(
            new FellingValue(60, simulation.value()),
            new FellingValue(
                44, Simulator.simulate(stand, economics, new Schedule(List.of(), 44)).value()));
  }
}
