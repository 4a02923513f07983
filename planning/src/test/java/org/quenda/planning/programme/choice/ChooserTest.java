package org.quenda.planning.programme.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quenda.planning.programme.EstateLimit.EVEN_INCOME;
import static org.quenda.planning.programme.EstateLimit.EVEN_VOLUME;
import static org.quenda.planning.programme.EstateLimit.MAX_FELLED_AREA;
import static org.quenda.planning.programme.EstateLimit.MIN_CUT_VOLUME;
import static org.quenda.planning.programme.EstateLimit.MIN_INCOME;
import static org.quenda.planning.programme.LimitOutcome.Status.IMPOSSIBLE;
import static org.quenda.planning.programme.LimitOutcome.Status.MET;
import static org.quenda.planning.programme.choice.MadeUpPools.cutting;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;

class ChooserTest {
  private static final Horizon TWO_PERIODS = new Horizon(2, 1);
  private static final Pool.Option EARLY = cutting(1000, 0, 100, 0);
  private static final Pool.Option LATE = cutting(900, 0, 0, 100);

  @Test
  void anEstateWithNoStandsIsWorthNothingAndEarnsNothing() {
    Choice choice = choose(List.of(), Map.of(EVEN_VOLUME, 10.0, MIN_INCOME, 5.0));

    assertThat(choice.chosen()).isEmpty();
    assertThat(choice.report().value()).isZero();
    assertThat(choice.report().limits())
        .containsExactly(
            outcome(EVEN_VOLUME, 10, MET, 0.0), outcome(MIN_INCOME, 5, IMPOSSIBLE, 0.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 60})
  void noStandMovesUnlessALimitNeedsItEvenToAScheduleOfTheSameValue(int stands) {
    List<Candidate> estate = alike(stands, EARLY, cutting(1000, 0, 0, 100));

    assertThat(choose(estate, Map.of()).chosen()).containsOnly(0);
    assertThat(choose(estate, Map.of(EVEN_VOLUME, 100.0)).chosen()).containsOnly(0);
    assertThat(choose(estate, Map.of(MAX_FELLED_AREA, stands - 1.0)).chosen()).containsOnlyOnce(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 60})
  void aPerfectlyEvenFlowMovesHalfOfTheStandsAndCostsWhatTheyLose(int stands) {
    ChoiceReport report = choose(alike(stands, EARLY, LATE), Map.of(EVEN_VOLUME, 0.0)).report();

    assertThat(report.meetsAllLimits()).isTrue();
    assertThat(report.value()).isEqualTo(950.0 * stands);
    assertThat(report.limits().get(0).cost()).isEqualTo(50.0 * stands);
  }

  @Test
  void aSinglePeriodIsEvenAndSoIsCuttingNothing() {
    Map<EstateLimit, Double> even = Map.of(EVEN_VOLUME, 0.0, EVEN_INCOME, 0.0);

    assertThat(
            Chooser.choose(alike(3, cutting(5, 0, 100)), new Horizon(5, 5), even, () -> {})
                .report()
                .meetsAllLimits())
        .isTrue();
    assertThat(choose(alike(3, cutting(5, 0, 0, 0)), even).report().meetsAllLimits()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 60})
  void anIncomeThatIsAlwaysALossHasNoEvennessButMayHaveAFloor(int stands) {
    List<Candidate> estate = alike(stands, cutting(-100, 50, 1, 0), cutting(-200, 20, 0, 1));

    ChoiceReport report =
        choose(estate, Map.of(EVEN_INCOME, 10.0, MIN_INCOME, -35.0 * stands)).report();

    assertThat(report.limits().get(0)).isEqualTo(outcome(EVEN_INCOME, 10, IMPOSSIBLE, null));
    assertThat(report.limits().get(1).status()).isEqualTo(MET);
    assertThat(report.value()).isEqualTo(-100.0 * stands - 100 * Math.ceil(stands * 3 / 8.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 60})
  void theLimitThatCannotBeMetAloneIsBlamedWithItsNearestValue(int stands) {
    ChoiceReport report =
        choose(alike(stands, EARLY, LATE), Map.of(EVEN_VOLUME, 10.0, MIN_INCOME, 1e6)).report();

    assertThat(report.limits()).extracting(LimitOutcome::status).containsExactly(MET, IMPOSSIBLE);
    assertThat(report.limits().get(1).reached()).isEqualTo(500.0 * stands);
  }

  @Test
  void aLimitThatOnlyPartsOfStandsCanMeetIsNotCalledImpossibleWithoutProof() {
    ChoiceReport report = choose(alike(101, EARLY, LATE), Map.of(EVEN_VOLUME, 0.0)).report();

    assertThat(report.limits().get(0).status()).isEqualTo(LimitOutcome.Status.NOT_FOUND);
    assertThat(report.limits().get(0).reached()).isCloseTo(100.0 / 101, within(1e-9));
  }

  @Test
  void aStandTooSmallForTheLeastCutIsNamedAndTheOthersStillKeepToIt() {
    List<Pool.Option> pool = List.of(cutting(1000, 0, 20, 0), cutting(900, 0, 0, 60));
    List<Candidate> estate =
        List.of(new Candidate("tiny", 0.5, pool), new Candidate("big", 2, pool));

    Choice choice = choose(estate, Map.of(MIN_CUT_VOLUME, 50.0));

    assertThat(choice.chosen()).containsExactly(1, 1);
    assertThat(choice.report().limits())
        .containsExactly(
            new LimitOutcome(MIN_CUT_VOLUME, 50, IMPOSSIBLE, 30.0, 250, List.of("tiny")));
  }

  @Test
  void aCheckpointThatThrowsCancelsTheChoice() {
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> Chooser.choose(alike(2, EARLY), TWO_PERIODS, Map.of(), cancel))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aPoolForAnotherHorizonIsRefusedByItsStandsName() {
    assertThatThrownBy(() -> choose(alike(1, cutting(5, 0, 100)), Map.of()))
        .hasMessage("Stand s0 has no pool for 2 periods");
  }

  private static LimitOutcome outcome(
      EstateLimit limit, double asked, LimitOutcome.Status status, @Nullable Double reached) {
    return new LimitOutcome(limit, asked, status, reached, 0, List.of());
  }

  private static List<Candidate> alike(int stands, Pool.Option... options) {
    return IntStream.range(0, stands)
        .mapToObj(stand -> new Candidate("s" + stand, 1, List.of(options)))
        .toList();
  }

  private static Choice choose(List<Candidate> estate, Map<EstateLimit, Double> limits) {
    return Chooser.choose(estate, TWO_PERIODS, limits, () -> {});
  }
}
