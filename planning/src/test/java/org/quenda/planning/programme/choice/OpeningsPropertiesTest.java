package org.quenda.planning.programme.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;

class OpeningsPropertiesTest {
  private static final double CENT = 0.01;
  private static final int YEARS = 5;

  static IntStream tinySeeds() {
    return IntStream.range(0, 300);
  }

  @ParameterizedTest
  @MethodSource("tinySeeds")
  void aTinyEstateGetsWhatTryingEveryCombinationGives(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Candidate> estate =
        MadeUpPools.estate(random, random.nextInt(1, 7), random.nextInt(1, 5), YEARS);
    Ground ground = grid(random, estate, 3, seed % 3 == 0);
    double limit = random.nextInt(300, 1600) / 100.0;
    Map<EstateLimit, Double> others =
        seed % 2 == 0 ? new TreeMap<>() : MadeUpLimits.draw(random, estate, 0.1);
    others.remove(EstateLimit.MIN_CUT_VOLUME);

    Choice choice = chooseSoundly(estate, ground, others, limit);

    List<List<Integer>> all = combinations(estate);
    List<List<Integer>> fitting =
        all.stream()
            .filter(chosen -> PlainOpenings.largest(ground, chosen) <= limit + 1e-6)
            .toList();
    LimitOutcome opening = choice.report().limits().get(others.size());
    assertThat(opening.status())
        .isEqualTo(fitting.isEmpty() ? LimitOutcome.Status.IMPOSSIBLE : LimitOutcome.Status.MET);
    double best = bestOf(estate, fitting, others);
    assertThat(choice.report().meetsAllLimits()).isEqualTo(Double.isFinite(best));
    if (Double.isFinite(best)) {
      assertThat(choice.report().value()).isCloseTo(best, within(CENT));
      assertThat(opening.cost()).isCloseTo(bestOf(estate, all, others) - best, within(CENT));
      for (LimitOutcome other : choice.report().limits().subList(0, others.size())) {
        Map<EstateLimit, Double> rest = new TreeMap<>(others);
        rest.remove(other.limit());
        assertThat(other.cost()).isCloseTo(bestOf(estate, fitting, rest) - best, within(CENT));
      }
    } else if (fitting.isEmpty() && seed % 3 != 0) {
      assertThat(excess(ground, choice.chosen(), limit))
          .isCloseTo(
              all.stream().mapToDouble(chosen -> excess(ground, chosen, limit)).min().orElseThrow(),
              within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anEstateTooLargeToTryInFullKeepsTheOpeningsAndLimitsOfAKnownChoice(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Candidate> estate = MadeUpPools.estate(random, 20 * seed, 6, YEARS);
    Ground ground = grid(random, estate, 7, seed % 2 == 0);
    List<Integer> known =
        Stream.generate(() -> estate.stream().map(stand -> random.nextInt(6)).toList())
            .limit(30)
            .min(Comparator.comparingDouble(chosen -> PlainOpenings.largest(ground, chosen)))
            .orElseThrow();
    PlainSums sums = new PlainSums(estate, known);
    Map<EstateLimit, Double> others =
        Map.of(EstateLimit.EVEN_VOLUME, sums.reached(EstateLimit.EVEN_VOLUME));

    Choice choice = chooseSoundly(estate, ground, others, PlainOpenings.largest(ground, known));

    assertThat(choice.report().meetsAllLimits()).isTrue();
    assertThat(choice.report().value()).isGreaterThan(sums.value());
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 200})
  void limitsThatAreFarOutOfReachAreAllReportedTruly(int stands) {
    SplittableRandom random = new SplittableRandom(stands);
    List<Candidate> estate = MadeUpPools.estate(random, stands, 2, YEARS);
    Ground ground = new Ground(grid(random, estate, 20, true).sites(), YEARS - 1, YEARS);

    Choice choice = chooseSoundly(estate, ground, Map.of(EstateLimit.MIN_INCOME, 1e9), 0.1);

    assertThat(choice.report().limits())
        .extracting(LimitOutcome::status)
        .containsOnly(LimitOutcome.Status.IMPOSSIBLE);
  }

  private static Choice chooseSoundly(
      List<Candidate> estate, Ground ground, Map<EstateLimit, Double> others, double limit) {
    Map<EstateLimit, Double> limits = new TreeMap<>(others);
    limits.put(EstateLimit.MAX_OPENING, limit);
    Choice choice = Chooser.choose(estate, new Horizon(YEARS, 1), limits, ground, () -> {});
    PlainSums sums = new PlainSums(estate, choice.chosen());
    for (LimitOutcome outcome : choice.report().limits()) {
      boolean isMet = outcome.status() == LimitOutcome.Status.MET;
      if (outcome.limit() == EstateLimit.MAX_OPENING) {
        long over =
            PlainOpenings.areas(ground, choice.chosen()).stream()
                .filter(area -> area > limit + 1e-6)
                .count();
        assertThat(isMet).isEqualTo(over == 0);
        assertThat(choice.report().openings().orElseThrow().tooLargeCount()).isEqualTo(over);
        assertThat(outcome.reached())
            .isCloseTo(PlainOpenings.largest(ground, choice.chosen()), within(1e-5));
      } else {
        assertThat(isMet).isEqualTo(sums.meets(outcome.limit(), outcome.asked()));
      }
    }
    assertThat(choice.report().value()).isCloseTo(sums.value(), within(CENT));
    return choice;
  }

  /** Lays stands out in rows. A busy estate has second fellings, records and an unplanned stand. */
  private static Ground grid(
      SplittableRandom random, List<Candidate> estate, int width, boolean isBusy) {
    int count = estate.size() + (isBusy ? 1 : 0);
    List<Ground.Site> sites = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      int own = at;
      List<List<Integer>> fellings = new ArrayList<>();
      boolean sprouts = isBusy && random.nextInt(3) == 0;
      for (Pool.Option option :
          at < estate.size() ? estate.get(at).options() : List.<Pool.Option>of()) {
        int first =
            IntStream.range(0, YEARS)
                .filter(year -> option.flows().of(Flows.Kind.FELLINGS, year) > 0)
                .findFirst()
                .orElse(YEARS);
        fellings.add(sprouts ? List.of(first, first + 3) : List.of(first));
      }
      sites.add(
          new Ground.Site(
              "s" + at,
              at < estate.size() ? estate.get(at).hectares() : 2,
              true,
              IntStream.range(0, count)
                  .filter(
                      other ->
                          Math.abs(other / width - own / width)
                                  + Math.abs(other % width - own % width)
                              == 1)
                  .boxed()
                  .toList(),
              isBusy && random.nextInt(5) == 0 ? List.of(-1) : List.of(),
              at < estate.size() ? fellings : List.of(List.of(random.nextInt(YEARS)))));
    }
    return new Ground(sites, YEARS - 1, random.nextInt(3));
  }

  private static double excess(Ground ground, List<Integer> chosen, double limit) {
    double usual =
        ground.sites().stream().mapToDouble(Ground.Site::hectares).average().orElseThrow();
    return PlainOpenings.areas(ground, chosen).stream()
        .mapToDouble(area -> Math.max(0, area - limit))
        .map(over -> over + Math.pow(over, 3) / (usual * usual))
        .sum();
  }

  private static double bestOf(
      List<Candidate> estate, List<List<Integer>> choices, Map<EstateLimit, Double> limits) {
    return choices.stream()
        .map(chosen -> new PlainSums(estate, chosen))
        .filter(sums -> sums.kept(limits).size() == limits.size())
        .mapToDouble(PlainSums::value)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private static List<List<Integer>> combinations(List<Candidate> estate) {
    List<List<Integer>> all = List.of(List.of());
    for (Candidate stand : estate) {
      all =
          all.stream()
              .flatMap(
                  before ->
                      IntStream.range(0, stand.options().size())
                          .mapToObj(
                              option -> Stream.concat(before.stream(), Stream.of(option)).toList()))
              .toList();
    }
    return all;
  }
}
