package org.quenda.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Spot;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.Warning;
import org.quenda.simulator.YieldTable;
import org.quenda.simulator.reserve.Reserve;

class ReserveTest {
  private static final double LAND = 2000;
  private static final Economics TERMS =
      Economics.of(3, new Prices(90, 50, 18)).withLandValue(LAND);
  private static final Economics BOOM = TERMS.withSpot(new Spot(new Prices(180, 100, 36), 2));
  private static final MeasuredStand MATURE = MeasuredStand.of(60, 24, 500, 45.0);
  private static final MeasuredStand DENSE = MeasuredStand.of(32, 15, 1500, 40.0);
  private static final Limits CONVENTIONAL = Species.DEFAULT.conventionalLimits();

  @Test
  void anOptimumWithNoCutThisYearIsItsOwnAlternative() {
    Problem problem = Problem.practice(MeasuredStand.of(12, 5, 1500, 6.0), TERMS);
    Optimum optimum = Optimizer.optimize(problem);

    Reserve reserve = Optimizer.reserve(problem, optimum);

    assertThat(reserve.schedule())
        .isEqualTo(optimum.simulation().schedule())
        .isEqualTo(reserve.withNoCutThisYear());
    assertThat(reserve.leastOffer() + LAND).isCloseTo(optimum.simulation().value(), within(1.0));
  }

  @Test
  void aStandThatIsBestFelledNowIsWeighedAgainstTheBestLaterFelling() {
    for (Limits limits : List.of(Limits.DEFAULT, CONVENTIONAL)) {
      Problem problem = Problem.practice(MATURE, BOOM).with(limits);
      Optimum optimum = Optimizer.optimize(problem);

      Reserve reserve = Optimizer.reserve(problem, optimum);

      assertThat(optimum.simulation().schedule().fellingAge()).isEqualTo(60);
      assertThat(reserve.schedule().fellingAge()).isGreaterThan(60);
      assertThat(limits.areMetBy(MATURE, Simulator.simulate(MATURE, BOOM, reserve.schedule())))
          .isTrue();
      assertThat(reserve.atMarketPrices() + LAND)
          .isCloseTo(optimum.simulation().value(), within(1e-6));
      assertThat(reserve.leastOffer())
          .isBetween(
              valueOf(MATURE, BOOM, new Schedule(List.of(), 61)) - LAND - 1e-6,
              reserve.atMarketPrices());
      assertThat(reserve.warnings()).isEmpty();
    }
  }

  @Test
  void theBestScheduleWithNoCutThisYearIsAsGoodAsNextYearsPlan() {
    Economics terms = TERMS.withSpot(new Spot(TERMS.prices().times(1.5), 2));
    MeasuredStand stand = MeasuredStand.of(38, 18, 1200, 45.0);
    for (Limits limits : List.of(Limits.DEFAULT, CONVENTIONAL)) {
      Problem problem = Problem.practice(stand, terms).with(limits);
      Optimum optimum = Optimizer.optimize(problem);
      Limits lessGrace = limits.with(Limit.OVERDUE_YEARS, Math.max(0, limits.overdueYears() - 1));
      Schedule nextYears =
          Optimizer.optimize(Problem.practice(stand.grownBy(1), terms.after(1)).with(lessGrace))
              .simulation()
              .schedule();

      Simulation uncut =
          Simulator.simulate(
              stand,
              terms,
              Objects.requireNonNull(Optimizer.reserve(problem, optimum).withNoCutThisYear()));

      assertThat(optimum.simulation().schedule().firstAge()).isEqualTo(38);
      assertThat(uncut.schedule().firstAge()).isGreaterThan(38);
      assertThat(limits.areMetBy(stand, uncut)).isTrue();
      assertThat(uncut.value())
          .isBetween(0.999 * valueOf(stand, terms, nextYears), optimum.simulation().value());
    }
  }

  @Test
  void aStandThatWasJustThinnedWaitsAsLongAsTheLimitsAsk() {
    Reserve reserve =
        reserveOf(
            Problem.practice(MATURE.withHistory(new MeasuredStand.History(59, 2, null)), BOOM));

    assertThat(reserve.schedule().firstAge()).isGreaterThanOrEqualTo(64);
    assertThat(reserve.warnings()).isEmpty();
  }

  @Test
  void aFellingThatIsDueNowMayWaitAYearForTheLeastOfferAlone() {
    Problem free = Problem.practice(MATURE, TERMS);
    for (Problem problem :
        List.of(
            free.with(Limits.DEFAULT.with(Limit.MAX_FELLING_AGE, 60)),
            prescribing(free, new FixedCut(60, null)))) {
      Reserve reserve = reserveOf(problem);

      assertThat(reserve.schedule()).isEqualTo(new Schedule(List.of(), 61));
      assertThat(reserve.leastOffer() + LAND)
          .isCloseTo(valueOf(MATURE, TERMS, reserve.schedule()), within(1e-6));
      assertThat(reserve.warnings()).extracting(Warning::code).containsExactly("limit-eased");
    }
  }

  @Test
  void aThinningThatIsDueNowIsWeighedAgainstTheSameThinningNextYear() {
    Problem free = Problem.practice(DENSE, TERMS);
    for (Problem problem :
        List.of(
            free.with(CONVENTIONAL.with(Limit.OVERDUE_YEARS, 0)),
            prescribing(free, FixedCut.of(new Thinning(32, 0, 30))))) {
      Reserve reserve = reserveOf(problem);

      assertThat(Objects.requireNonNull(reserve.withNoCutThisYear()).thinnings().get(0))
          .isEqualTo(FixedCut.firstOf(reserve.schedule()).at(33).thinning());
      assertThat(reserve.eased()).isFalse();
      assertThat(reserve.thinningEased()).isTrue();
    }
  }

  @Test
  void volatilityAddsNothingToAPrescribedFelling() {
    Problem problem =
        prescribing(
            Problem.practice(MATURE, TERMS.withPriceVolatility(20)), new FixedCut(70, null));

    assertThat(reserveOf(problem).leastOffer() + LAND)
        .isCloseTo(Optimizer.optimize(problem).simulation().value(), within(0.01));
  }

  @Test
  void volatilityChangesTheLeastOfferAndNotThePlan() {
    Problem steady = Problem.practice(MATURE, TERMS.withLandValue(null));
    Problem varying = steady.with(steady.economics().withPriceVolatility(12));

    assertThat(Optimizer.optimize(varying).simulation())
        .isEqualTo(Optimizer.optimize(steady).simulation());
    assertThat(reserveOf(varying).leastOffer())
        .isGreaterThan(1.01 * reserveOf(steady).leastOffer());
  }

  @Test
  void aTableStandMayWaitUntilItsLastRowAndThenOnlyAYear() {
    YieldTable table =
        new YieldTable(
            List.of(8, 12, 16), List.of(95.0, 190.0, 270.0), new Volumes(0, 100, 0), 2, 90);

    Reserve young = reserveOf(Problem.practice(new TableStand(table, 14, 0, null, 1100), BOOM));
    Reserve old = reserveOf(Problem.practice(new TableStand(table, 18, 0, null, 1100), BOOM));

    assertThat(young.schedule().fellingAge()).isEqualTo(15);
    assertThat(young.eased()).isFalse();
    assertThat(old.schedule().fellingAge()).isEqualTo(19);
    assertThat(old.eased()).isTrue();
  }

  @Test
  void aProtectedStandHasNoLeastOffer() {
    for (Use use : List.of(Use.RETAIN, Use.THIN_ONLY)) {
      Problem problem =
          Problem.practice(DENSE, TERMS)
              .with(CONVENTIONAL)
              .with(new Restrictions(use, List.of(), null));
      assertThatThrownBy(() -> reserveOf(problem)).hasMessageContaining("no felling");
    }
  }

  private static Problem prescribing(Problem problem, FixedCut cut) {
    return problem.with(new Restrictions(Use.PRODUCTIVE, List.of(cut), null));
  }

  private static Reserve reserveOf(Problem problem) {
    return Optimizer.reserve(problem, Optimizer.optimize(problem));
  }

  private static double valueOf(Stand stand, Economics terms, Schedule schedule) {
    return Simulator.simulate(stand, terms, schedule).value();
  }
}
