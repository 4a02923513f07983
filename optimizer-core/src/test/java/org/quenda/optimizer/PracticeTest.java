package org.quenda.optimizer;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.optimizer.practice.LandValues;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.Explanation.Alternative;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Warning;
import org.quenda.simulator.management.FieldRule;
import org.quenda.simulator.management.ManagementModels;

class PracticeTest {
  private static final Economics ECONOMICS = Economics.of(3, new Prices(90, 50, 18));
  private static final MeasuredStand STAND = MeasuredStand.of(36, 16.9, 1180, 56.0);
  private static final Optimum OPTIMUM = best(STAND, ECONOMICS);

  @Property(tries = 60, seed = "6")
  void anyStandAndLimitsGetAScheduleWithinThemThatNoUnthinnedOneBeats(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int age = random.nextInt(3, 110);
    MeasuredStand stand =
        MeasuredStand.of(
                age,
                Species.DEFAULT.heightAt(age, 40, random.nextDouble(4, 35)),
                exp(random.nextDouble(4, 8.5)),
                random.nextDouble(1, 70))
            .withHistory(
                new MeasuredStand.History(
                    random.nextBoolean() ? null : max(1, age - random.nextInt(6)), null, null));
    Limits limits =
        new Limits(
            random.nextInt(1, 12),
            random.nextDouble(25),
            random.nextDouble(60),
            random.nextDouble(70),
            random.nextDouble(600),
            random.nextInt(7),
            random.nextInt(30, 251),
            random.nextDouble(30, 200));
    Economics economics =
        Economics.of(random.nextDouble(0.3, 9), ECONOMICS.prices())
            .withLandValue(random.nextDouble(-2000, 9000));
    Problem problem = new Problem(stand, economics, Rules.PRACTICE, limits, null, null);

    Optimum optimum = Optimizer.optimize(problem);
    Simulation best = optimum.simulation();
    assertThat(best).isEqualTo(Simulator.simulate(stand, economics, best.schedule()));
    assertThat(limits.brokenBy(stand, best)).isEmpty();
    assertThat(Optimizer.explain(problem, optimum).toString()).doesNotContain("NaN", "Infinity");
    for (int felling = stand.start().age();
        felling <= limits.maxFellingAge()
            && stand.start().grownTo(felling).quadraticMeanDiameter() < 199;
        felling++) {
      Simulation unthinned = Simulator.simulate(stand, economics, new Schedule(List.of(), felling));
      if (limits.brokenBy(stand, unthinned).isEmpty()) {
        assertThat(best.value()).isGreaterThan(unthinned.value() - 0.05);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void aFixedNumberOfThinningsIsKeptAndNeverBeatsAFreeOneByATenthOfAPercent(int thinnings) {
    Simulation fixed =
        Optimizer.optimize(
                new Problem(STAND, ECONOMICS, Rules.PRACTICE, Limits.DEFAULT, thinnings, null))
            .simulation();
    assertThat(fixed.thinnings()).hasSize(thinnings);
    assertThat(Limits.DEFAULT.brokenBy(STAND, fixed)).isEmpty();
    assertThat(fixed.value()).isLessThan(OPTIMUM.simulation().value() * 1.001);
  }

  @Test
  void thinningsThatTheLimitsForbidAreRefused() {
    assertThatThrownBy(
            () ->
                Optimizer.optimize(
                    new Problem(
                        MeasuredStand.of(40, 18, 150, 20.0),
                        ECONOMICS,
                        Rules.PRACTICE,
                        Limits.DEFAULT,
                        1,
                        null)))
        .hasMessageStartingWith("thinnings: no schedule");
  }

  @Test
  void ofEquallyGoodSchedulesItTakesTheOneThatEndsFirst() {
    Economics worthless =
        Economics.of(3, new Prices(0, 0, 0))
            .withCosts(new Costs(0, 0, 0, List.of(), 0, null, 0, 0, 0));
    assertThat(best(STAND, worthless).simulation().schedule())
        .isEqualTo(new Schedule(List.of(), 36));
  }

  @Test
  void aLandValueIsThatOfOptimisingItsSiteAndDoesNotDependOnWhatCameBefore() {
    LandValues used = new LandValues();
    for (double site : new double[] {11.3, 17.1, 22.9}) {
      BareLand land = new BareLand(Species.DEFAULT, site, 1500, 2 * site);
      double alone = best(land, ECONOMICS).simulation().value();
      assertThat(used.of(land, ECONOMICS, Limits.DEFAULT, true))
          .isCloseTo(alone, within(0.005 * max(1000, abs(alone))));
    }

    // This site lies between the same grid points as the last, so it finds their searches cached.
    BareLand neighbour = new BareLand(Species.DEFAULT, 22.2, 1500, 44);
    assertThat(used.of(neighbour, ECONOMICS, Limits.DEFAULT, true))
        .isEqualTo(new LandValues().of(neighbour, ECONOMICS, Limits.DEFAULT, true));
  }

  @Test
  void aNegativeLandValueCountsOnlyWhereReplantingIsAMust() {
    Economics dear = Economics.of(8, ECONOMICS.prices());
    Optimum free = best(STAND, dear);
    Optimum bound =
        best(
            STAND,
            new Economics(8, dear.prices(), PriceBasis.ROADSIDE, Costs.DEFAULT, null, true, null));
    assertThat(free.economics().landValue()).isZero();
    assertThat(bound.economics().landValue()).isLessThan(-1000);
    assertThat(List.of(free, bound))
        .allSatisfy(
            optimum ->
                assertThat(optimum.warnings())
                    .extracting(Warning::code)
                    .containsOnlyOnce("planting-does-not-pay"));
  }

  @Test
  void aStandThatOutgrowsTheModelGetsThatReason() {
    assertThatThrownBy(() -> best(MeasuredStand.of(40, 18, 5, 30.0), ECONOMICS))
        .hasMessageContaining("so sparse that it outgrows the model");
  }

  @Test
  void theYearsForAFellingAreExactlyThoseThatLoseUnderOnePercent() {
    Problem problem = new Problem(STAND, ECONOMICS, Rules.PRACTICE, Limits.DEFAULT, 0, null);
    Optimum optimum = Optimizer.optimize(problem);
    Explanation explanation = Optimizer.explain(problem, optimum);
    IntPredicate near =
        age ->
            Simulator.simulate(STAND, optimum.economics(), new Schedule(List.of(), age)).value()
                > 0.99 * optimum.simulation().value();
    assertThat(IntStream.rangeClosed(explanation.earliestAge(), explanation.latestAge()))
        .hasSizeGreaterThan(2)
        .allMatch(near::test);
    assertThat(List.of(explanation.earliestAge() - 1, explanation.latestAge() + 1))
        .noneMatch(near::test);
  }

  @Test
  void eachComparisonIsItsOwnScheduleOnTheSameTerms() {

    Explanation explanation = Optimizer.explain(Problem.practice(STAND, ECONOMICS), OPTIMUM);
    Schedule byRule = new FieldRule(ManagementModels.PUBLISHED).follow(STAND, ECONOMICS, 1500, 0);
    assertThat(byRule.thinnings()).isNotEmpty();
    Map.of(
            Alternative.FELLING_NOW,
            new Schedule(List.of(), 36),
            Alternative.CUSTOM,
            new Schedule(List.of(), 75),
            Alternative.FIELD_RULE,
            byRule)
        .forEach(
            (alternative, schedule) ->
                assertThat(explanation.comparedWith(alternative).orElseThrow().gain())
                    .isPositive()
                    .isEqualTo(
                        OPTIMUM.simulation().value()
                            - Simulator.simulate(STAND, OPTIMUM.economics(), schedule).value()));
    assertThat(explanation.comparedWith(Alternative.FIELD_RULE).orElseThrow().assumes())
        .contains("1500 trees per hectare planted (assumed)");
  }

  @Test
  void atItsInternalRateBareLandIsWorthNothing() {
    BareLand land = BareLand.of(18, 1500);
    Optimum optimum = best(land, ECONOMICS);
    double rate =
        Optimizer.explain(Problem.practice(land, ECONOMICS), optimum).internalRatePercent();
    assertThat(
            Simulator.simulate(
                    land, Economics.of(rate, ECONOMICS.prices()), optimum.simulation().schedule())
                .value())
        .isCloseTo(0, within(1e-4));
  }

  private static Optimum best(Stand stand, Economics economics) {
    return Optimizer.optimize(Problem.practice(stand, economics));
  }
}
