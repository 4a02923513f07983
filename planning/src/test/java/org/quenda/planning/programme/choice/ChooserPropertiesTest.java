package org.quenda.planning.programme.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.simulator.flows.Horizon;

class ChooserPropertiesTest {
  private static final double CENT = 0.01;

  static IntStream smallSeeds() {
    return IntStream.range(0, 150);
  }

  static IntStream largerSeeds() {
    return IntStream.range(0, 5);
  }

  @ParameterizedTest
  @MethodSource("smallSeeds")
  void aSmallEstateGetsWhatTryingEveryCombinationGives(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean isLargest = seed % 100 == 0;
    List<Candidate> estate =
        MadeUpPools.estate(
            random,
            isLargest ? 8 : random.nextInt(1, 7),
            isLargest ? 5 : random.nextInt(1, 6),
            random.nextInt(1, 6));
    Map<EstateLimit, Double> limits = MadeUpLimits.draw(random, estate, seed % 2 * 0.6);

    Choice choice = chooseSoundly(estate, limits);

    // A limit that is not met counts at its nearest value, and the least cut is never given up.
    Set<EstateLimit> kept = new PlainSums(estate, choice.chosen()).kept(limits);
    Set<EstateLimit> always = new HashSet<>(limits.keySet());
    always.retainAll(Set.of(EstateLimit.MIN_CUT_VOLUME));
    EveryCombination asked = new EveryCombination(estate, limits);
    assertThat(kept).containsAll(always).hasSize(asked.mostMetWith(always));
    Map<EstateLimit, Double> nearest = withNearest(choice);
    always.forEach(limit -> nearest.put(limit, limits.getOrDefault(limit, 0.0)));
    EveryCombination all = nearest.equals(limits) ? asked : new EveryCombination(estate, nearest);
    double value = choice.report().value();
    assertThat(value).isCloseTo(all.bestWithin(nearest.keySet()), within(CENT));
    for (LimitOutcome outcome : choice.report().limits()) {
      assertThat(outcome.status()).isNotEqualTo(LimitOutcome.Status.NOT_FOUND);
      Set<EstateLimit> others = new HashSet<>(nearest.keySet());
      others.remove(outcome.limit());
      assertThat(outcome.cost())
          .as("the cost of %s", outcome.limit())
          .isCloseTo(all.bestWithin(others) - value, within(CENT));
    }
    assertThat(chooseSoundly(estate, withNearest(choice)).report().meetsAllLimits()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("smallSeeds")
  void noValueNearerThanTheOneNamedCanBeMet(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Candidate> estate = MadeUpPools.estate(random, 4, 4, 3);
    Map<EstateLimit, Double> limits = MadeUpLimits.draw(random, estate, 0.9);
    limits.remove(EstateLimit.MIN_CUT_VOLUME);

    Choice choice = chooseSoundly(estate, limits);

    for (LimitOutcome outcome : choice.report().limits()) {
      EstateLimit limit = outcome.limit();
      if (outcome.status() != LimitOutcome.Status.MET && outcome.reached() != null) {
        Map<EstateLimit, Double> nearer = withNearest(choice);
        nearer.merge(
            limit, (PlainSums.isFloor(limit) ? 1 : -1) / limit.stepsInAUnit(), Double::sum);
        assertThat(new EveryCombination(estate, nearer).bestWithin(nearer.keySet())).isInfinite();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("smallSeeds")
  void theLinearProgramNeverRulesOutWhatSomeCombinationReaches(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Candidate> estate = MadeUpPools.estate(random, 5, 4, 3);
    Map<EstateLimit, Double> limits = MadeUpLimits.draw(random, estate, 0.3);
    limits.remove(EstateLimit.MIN_CUT_VOLUME);
    OptionTable table = new OptionTable(estate, 3, limits.keySet(), 0, null, () -> {});

    Relaxation relaxation = new Search(table, () -> {}).relax(limits, false);

    EveryCombination all = new EveryCombination(estate, limits);
    double bound =
        relaxation.isImpossible
            ? Double.NEGATIVE_INFINITY
            : all.bestWithin(Set.of()) - relaxation.leastLoss + CENT;
    assertThat(all.bestWithin(limits.keySet())).isLessThanOrEqualTo(bound);
  }

  @ParameterizedTest
  @MethodSource("largerSeeds")
  void enteringTheNearestValuesGivesAProgrammeThatMeetsAllLimits(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Candidate> estate = MadeUpPools.estate(random, random.nextInt(10, 25), 5, 3);

    Choice first = chooseSoundly(estate, MadeUpLimits.draw(random, estate, 1));

    assertThat(chooseSoundly(estate, withNearest(first)).report().meetsAllLimits()).isTrue();
  }

  @Test
  void aLargeEstateComesCloseToItsBoundAndAlwaysGetsTheSameProgramme() {
    List<Candidate> estate = MadeUpPools.estate(new SplittableRandom(1), 300, 8, 4);
    Map<EstateLimit, Double> limits =
        Map.of(EstateLimit.EVEN_VOLUME, 5.0, EstateLimit.MAX_FELLED_AREA, 120.0);

    Choice choice = chooseSoundly(estate, limits);

    assertThat(choice.report().meetsAllLimits()).isTrue();
    assertThat(choice.report().cost()).isPositive();
    assertThat(choice.report().gap()).isLessThan(1e-4 * choice.report().value());
    assertThat(chooseSoundly(estate, limits)).isEqualTo(choice);
  }

  /** Returns the limits as a user would enter them again, without any that no value suits. */
  private static Map<EstateLimit, Double> withNearest(Choice choice) {
    Map<EstateLimit, Double> limits = new TreeMap<>();
    for (LimitOutcome outcome : choice.report().limits()) {
      Double reached = outcome.reached();
      if (outcome.status() == LimitOutcome.Status.MET) {
        limits.put(outcome.limit(), outcome.asked());
      } else if (reached != null) {
        limits.put(outcome.limit(), ProgrammeWords.rounded(outcome.limit(), reached));
      }
    }
    return limits;
  }

  /** Chooses, and checks the report against the chosen flows. */
  private static Choice chooseSoundly(List<Candidate> estate, Map<EstateLimit, Double> limits) {
    Horizon horizon = new Horizon(estate.get(0).options().get(0).flows().periods(), 1);
    Choice choice = Chooser.choose(estate, horizon, limits, () -> {});
    PlainSums sums = new PlainSums(estate, choice.chosen());
    ChoiceReport report = choice.report();
    assertThat(report.value()).isCloseTo(sums.value(), within(CENT));
    assertThat(report.bound()).isBetween(report.value(), report.valueAlone() + CENT);
    for (LimitOutcome outcome : report.limits()) {
      assertThat(outcome.status() == LimitOutcome.Status.MET)
          .as("%s", outcome)
          .isEqualTo(sums.meets(outcome.limit(), outcome.asked()));
      assertThat(outcome.cost()).isBetween(0.0, report.cost());
      Double reached = outcome.reached();
      assertThat(reached == null || sums.meets(outcome.limit(), reached)).isTrue();
    }
    return choice;
  }
}
