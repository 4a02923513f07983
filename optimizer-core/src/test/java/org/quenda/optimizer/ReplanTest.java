package org.quenda.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Spot;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.TriggerPrice;

class ReplanTest {
  private static final Economics ECONOMICS =
      Economics.of(3, new Prices(90, 50, 18)).withLandValue(4000.0);
  private static final MeasuredStand STAND = MeasuredStand.of(36, 16.9, 1180, 44.0);
  private static final Problem PROBLEM = Problem.practice(STAND, ECONOMICS);

  @Property(tries = 40, seed = "7")
  void theCurrentScheduleIsKeptExactlyUnlessAnotherGainsOverATenthOfAPercent(@ForAll long seed) {
    Schedule current = best(PROBLEM).schedule();
    Economics moved =
        ECONOMICS.withSpot(
            new Spot(ECONOMICS.prices().times(new SplittableRandom(seed).nextDouble(0.7, 1.5)), 2));
    Simulation replanned = best(PROBLEM.with(moved).with(new Replan(current, false)));
    double kept = Simulator.simulate(STAND, moved, current).value();
    assertThat(
            replanned.schedule().equals(current)
                ? replanned.value() == kept
                : replanned.value() > 1.001 * kept)
        .isTrue();
    assertThat(replanned.value()).isCloseTo(best(PROBLEM.with(moved)).value(), withinPercentage(1));
  }

  @Test
  void aScheduleThatBeganInThePastIsReplacedWithinTheLimits() {
    Simulation replanned =
        best(
            PROBLEM.with(
                new Replan(
                    new Schedule(List.of(new Thinning(30, 50, 50), new Thinning(31, 0, 0)), 33),
                    false)));
    assertThat(Limits.DEFAULT.brokenBy(STAND, replanned)).isEmpty();
    assertThat(replanned.value()).isCloseTo(best(PROBLEM).value(), withinPercentage(1));
  }

  @Test
  void lockingThePlannedCutCostsNothingAndAnyOtherIsKeptToo() {
    Economics dear = ECONOMICS.withSpot(new Spot(ECONOMICS.prices().times(1.3), 6));
    Simulation free = best(PROBLEM.with(dear));
    assertThat(locked(dear, FixedCut.firstOf(free.schedule())).value())
        .isCloseTo(free.value(), withinPercentage(0.05));

    Thinning heavy = new Thinning(37, 45, 0);
    assertThat(locked(dear, FixedCut.of(heavy)).schedule().thinnings()).startsWith(heavy);
    assertThat(locked(dear, new FixedCut(40, null)).schedule())
        .isEqualTo(new Schedule(List.of(), 40));
  }

  @Test
  void theTriggerPriceIsWhereACutThisYearBecomesBest() {
    TriggerPrice trigger = Optimizer.triggerPrice(PROBLEM, Optimizer.optimize(PROBLEM));
    assertThat(trigger.risePercent()).isPositive();
    assertThat(
            best(PROBLEM.with(ECONOMICS.withSpot(new Spot(trigger.prices(), 2))))
                .schedule()
                .firstAge())
        .isEqualTo(36);
    assertThat(
            best(PROBLEM.with(ECONOMICS.withSpot(new Spot(trigger.prices().times(0.995), 2))))
                .schedule()
                .firstAge())
        .isGreaterThan(36);
  }

  private static Simulation locked(Economics economics, FixedCut cut) {
    return best(
        new Problem(STAND, economics, Rules.PRACTICE, Limits.DEFAULT, null, null, null, cut));
  }

  private static Simulation best(Problem problem) {
    return Optimizer.optimize(problem).simulation();
  }
}
