package org.quenda.simulator.management;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Warning;

class FieldRuleTest {
  private static final Economics ECONOMICS = Economics.of(2, new Prices(90, 50, 18));

  // By hand from Eqs. 14 to 17, for site index 18, 1,500 trees planted, and age 40.
  private static final double ROTATION =
      exp(
          4.391
              - 0.394 * log(18)
              + 0.195 * log(1500)
              - 0.101 * log(2)
              - 0.009 * 50
              + 5.38e-5 * 4500
              - 0.001 * 180);
  private static final double SECOND_THRESHOLD =
      pow(
          -7.901 + 0.083 * 18 + 3.110 * log(40) - 0.002 * 80 + 0.006 * 90 - 2.98e-5 * 4500 + 1.548,
          2);
  private static final double SECOND_TARGET =
      -20.719
          + 0.132 * 18
          + 3.717 * log(40)
          + 0.830 * 55
          - 0.025 * 80
          + 0.039 * 90
          - 2.81e-4 * 4500
          + 3.039;

  @Test
  void aStandAboveTheThresholdIsThinnedToTheTargetAndTheDiameterRatio() {
    Advice advice = advise(40, 55, 1);
    assertThat(advice.action()).isEqualTo(Advice.Action.THIN);
    assertThat(advice.rotation()).isCloseTo(ROTATION, within(1e-9));
    assertThat(advice.thinAboveBasalArea()).isCloseTo(SECOND_THRESHOLD, within(1e-9));
    assertThat(advice.thinToBasalArea()).isCloseTo(SECOND_TARGET, within(1e-9));

    Cut cut =
        Simulator.simulate(
                stand(40, 55, 1),
                ECONOMICS.withLandValue(0.0),
                new Schedule(List.of(advice.thinning()), 60))
            .cuts()
            .get(0);
    assertThat(cut.basalAreaAfter()).isCloseTo(SECOND_TARGET, within(1e-6));
    assertThat(Equation.DIAMETER_RATIO.observedAt(cut))
        .isCloseTo(0.124 - 0.025 * log(40), within(1e-6));
  }

  @Test
  void aStandBelowTheThresholdWaits() {
    assertThat(advise(40, SECOND_THRESHOLD - 0.01, 1).action()).isEqualTo(Advice.Action.WAIT);
  }

  @Test
  void aStandIsFelledOnlyOncePastTheRotation() {
    assertThat(advise((int) ROTATION, 20, 4).action()).isEqualTo(Advice.Action.WAIT);
    assertThat(advise((int) ROTATION + 1, 20, 4).action()).isEqualTo(Advice.Action.FELL);
  }

  @Test
  void itNeverThinsAFifthTime() {
    assertThat(advise(40, 80, 3).action()).isEqualTo(Advice.Action.THIN);
    assertThat(advise(40, 80, 4).action()).isEqualTo(Advice.Action.WAIT);
  }

  @Test
  void itWarnsOnceOutsideTheStudysRanges() {
    Advice advice =
        new FieldRule(ManagementModels.PUBLISHED)
            .advise(stand(40, 55, 1), Economics.of(6, ECONOMICS.prices()));
    assertThat(advice.warnings())
        .containsExactly(
            new Warning("outside-study", "The discount rate, 6, is outside the study's 0.5 to 5."));
  }

  @Test
  void itNeedsThePlantingDensity() {
    assertThatThrownBy(
            () ->
                new FieldRule(ManagementModels.PUBLISHED)
                    .advise(MeasuredStand.of(40, 18, 900, 40.0), ECONOMICS))
        .hasMessageStartingWith("stand.plantingDensity");
  }

  private static Advice advise(int age, double basalArea, int thinningsDone) {
    return new FieldRule(ManagementModels.PUBLISHED)
        .advise(stand(age, basalArea, thinningsDone), ECONOMICS);
  }

  private static MeasuredStand stand(int age, double basalArea, int thinningsDone) {
    return MeasuredStand.of(age, Species.DEFAULT.heightAt(age, 40, 18), 900, basalArea)
        .withHistory(new MeasuredStand.History(null, thinningsDone, 1500.0));
  }
}
