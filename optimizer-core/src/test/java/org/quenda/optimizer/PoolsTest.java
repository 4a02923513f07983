package org.quenda.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Breach;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.YieldTable;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.flows.Projections;

class PoolsTest {
  private static final Economics ECONOMICS =
      Economics.of(3, new Prices(70, 48, 24)).withLandValue(3000.0);
  private static final Horizon TEN_YEARS = new Horizon(10, 2);
  private static final MeasuredStand PINES = MeasuredStand.of(44, 19, 800, 36.0);
  private static final YieldTable TABLE =
      new YieldTable(
          List.of(8, 12, 24), List.of(95.0, 190.0, 400.0), new Volumes(0, 20, 80), 2, 90);

  @Property(tries = 50, seed = "17")
  void everyOptionKeepsToTheLimitsTheUseAndTheFixedCutsAndHasItsExactValue(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = drawn(random);
    Horizon horizon = pick(random, TEN_YEARS, TEN_YEARS, new Horizon(30, 5), new Horizon(60, 2));
    PoolTerms terms = new PoolTerms(horizon, pick(random, 0, 0, 60));
    Optimum optimum = Optimizer.optimize(problem);
    Limits limits = optimum.easedLimits().over(problem.limits());
    Use use = problem.restrictions().use();

    Pool pool = Pools.of(problem, optimum, terms);

    assertThat(pool).isEqualTo(Pools.of(problem, optimum, terms));
    assertThat(pool.options())
        .hasSizeBetween(1, 76)
        .map(Pool.Option::flows)
        .doesNotHaveDuplicates();
    assertThat(pool.options())
        .map(Pool.Option::value)
        .isSortedAccordingTo(Comparator.reverseOrder());
    Projections projections =
        new Projections(problem.stand(), optimum.economics(), problem.next(), pool.replanting());
    if (use == Use.RETAIN || projections.staysBare(optimum.simulation(), use)) {
      assertThat(pool.options()).map(Pool.Option::value).containsExactly(0.0);
      return;
    }
    if (use == Use.PRODUCTIVE) {
      assertThat(pool.options().get(0).value())
          .isGreaterThanOrEqualTo(optimum.simulation().value());
    }
    List<FixedCut> fixed =
        Stream.concat(
                Stream.ofNullable(problem.locked()),
                problem.restrictions().prescribedCuts().stream())
            .toList();
    Set<Integer> fixedAges = fixed.stream().map(FixedCut::age).collect(Collectors.toSet());
    for (Pool.Option option : pool.options()) {
      Schedule schedule = option.schedule();
      Simulation simulation = Simulator.simulate(problem.stand(), optimum.economics(), schedule);
      assertThat(option.value()).isEqualTo(simulation.value());
      assertThat(option.flows()).isEqualTo(projections.flows(simulation, use, horizon, fixedAges));
      assertThat(schedule.hasFelling()).isEqualTo(use == Use.PRODUCTIVE);
      assertThat(fixed)
          .allMatch(
              cut ->
                  cut.thinning() == null
                      ? schedule.fellingAge() == cut.age()
                      : schedule.thinnings().contains(cut.thinning()));
      if (problem.locked() != null) {
        assertThat(FixedCut.firstOf(schedule)).isEqualTo(problem.locked());
      }
      if (problem.stand() instanceof TableStand && schedule.hasFelling() && fixed.isEmpty()) {
        assertThat(schedule.fellingAge())
            .isBetween(
                limits.minFellingAge(), Math.max(problem.stand().age(), limits.maxFellingAge()));
      }
      // The optimum breaks only what its fixed cuts force on it, and no option breaks more.
      assertThat(breaches(problem, limits, simulation, fixedAges))
          .isSubsetOf(
              fixed.isEmpty()
                  ? List.of()
                  : breaches(problem, limits, optimum.simulation(), fixedAges));
    }
  }

  @Test
  void aPoolFellsInEachYearThatTheRegimeAllowsAndAfterTheHorizon() {
    List<Integer> ages = schedules(conventional(PINES), 0).map(Schedule::fellingAge).toList();

    assertThat(ages)
        .contains(45, 46, 47, 48, 49, 50, 51, 52, 53)
        .doesNotContain(44)
        .anyMatch(age -> age > 53);
  }

  @Test
  void aPoolThinsInEveryPeriodLightlyAndHeavilyAndNotAtAll() {
    MeasuredStand young = MeasuredStand.of(30, 12, 750, 22.0);
    List<Thinning> firsts =
        schedules(conventional(young), 0).map(schedule -> schedule.thinnings().get(0)).toList();

    assertThat(firsts).map(first -> Math.min(5, (first.age() - 30) / 2)).contains(0, 1, 2, 3, 4, 5);
    assertThat(firsts)
        .filteredOn(first -> first.age() < 40)
        .map(Thinning::lowPercent)
        .anyMatch(low -> low < 32)
        .anyMatch(low -> low > 38);
  }

  @Test
  void aTableIsFelledAtEachAgeOfTheHorizonAndOnceAfterIt() {
    Problem problem = Problem.practice(new TableStand(TABLE, 6, 0, null, 1100), ECONOMICS);

    assertThat(schedules(problem, 0).map(Schedule::fellingAge))
        .contains(8, 9, 10, 11, 12, 13, 14, 15)
        .hasSize(9);
  }

  /** The rivals are drawn in the schedule's own terms, so they owe nothing to the search's. */
  @Property(tries = 25, seed = "17")
  void aPoolReachesAnyLeastCutThatSomeScheduleWithinTheRegimeReaches(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem =
        conventional(trees(random, pick(random, Species.ALL.toArray(Species[]::new))));
    int today = problem.stand().age();
    int latest = problem.limits().latestFellingAge(problem.stand());
    double least = 0;
    for (int i = 0; i < 150; i++) {
      List<Thinning> thinnings = new ArrayList<>();
      int age = Math.max(today, problem.stand().startingAge()) + random.nextInt(10);
      for (; age + 5 <= latest && random.nextInt(4) > 0; age += random.nextInt(5, 12)) {
        thinnings.add(new Thinning(age, 0, random.nextDouble(30, 44)));
      }
      Simulation rival =
          Simulator.simulate(
              problem.stand(), ECONOMICS, new Schedule(thinnings, Math.min(age, latest)));
      if (problem.limits().areMetBy(problem.stand(), rival)) {
        least =
            Math.max(
                least,
                rival.cuts().stream()
                    .filter(cut -> cut.age() < today + 10)
                    .mapToDouble(cut -> cut.volumeByGrade().total())
                    .min()
                    .orElse(1000));
      }
    }

    Pool pool = Pools.of(problem, Optimizer.optimize(problem), new PoolTerms(TEN_YEARS, least));

    assertThat(
            pool.options().stream()
                .mapToDouble(option -> option.flows().smallestCut())
                .max()
                .orElseThrow())
        .isGreaterThanOrEqualTo(least);
  }

  @Test
  void aBetterScheduleThanTheOneGivenGoesFirst() {
    Problem problem = conventional(PINES);
    Simulation poor = Simulator.simulate(PINES, ECONOMICS, new Schedule(List.of(), 45));

    Pool pool =
        Pools.of(problem, new Optimum(poor, ECONOMICS, List.of()), new PoolTerms(TEN_YEARS, 0));

    assertThat(pool.options().get(0).value()).isGreaterThan(1.01 * poor.value());
  }

  @Test
  void aScheduleThatIsOnlyCentsBetterDoesNotDisplaceTheOwnOptimum() {
    Problem problem = conventional(PINES);
    Schedule best = Optimizer.optimize(problem).simulation().schedule();
    List<Thinning> rounded =
        best.thinnings().stream()
            .map(
                each ->
                    new Thinning(each.age(), each.systematicPercent(), each.lowPercent() - 0.001))
            .toList();
    Simulation own = Simulator.simulate(PINES, ECONOMICS, new Schedule(rounded, best.fellingAge()));

    Pool pool =
        Pools.of(problem, new Optimum(own, ECONOMICS, List.of()), new PoolTerms(TEN_YEARS, 0));

    assertThat(own.schedule()).isNotEqualTo(best);
    assertThat(pool.options().get(0).schedule()).isEqualTo(own.schedule());
  }

  @Test
  void aStandThatIsOnlyThinnedGetsNoOptionThatGainsByTakingTreesWhichShouldStay() {
    Problem problem = conventional(PINES).with(new Restrictions(Use.THIN_ONLY, List.of(), null));
    Simulation own = Optimizer.optimize(problem).simulation();

    assertThat(schedules(problem, 0))
        .hasSizeGreaterThan(1)
        .allMatch(
            schedule -> Simulator.simulate(PINES, ECONOMICS, schedule).value() <= own.value());
  }

  @Test
  void thePapersRulesHaveNoPool() {
    Problem problem = Problem.paper(BareLand.of(18, 1500), ECONOMICS.withLandValue(null), 0);

    assertThatThrownBy(() -> schedules(problem, 0))
        .hasMessage("pool: goes only with \"practice\" rules");
  }

  /**
   * Returns the limits that cuts break which are not fixed, or that a fixed cut breaks by coming
   * too soon or too late.
   */
  private static List<Limit> breaches(
      Problem problem, Limits limits, Simulation simulation, Set<Integer> fixedAges) {
    Set<Limit> ofTiming =
        Set.of(Limit.MIN_YEARS_BETWEEN_CUTS, Limit.MAX_THINNINGS, Limit.FIRST_THINNING_HEIGHT);
    return Breach.all(problem.stand(), limits, simulation).stream()
        .filter(
            breach -> ofTiming.contains(breach.limit()) || !fixedAges.containsAll(breach.ages()))
        .map(Breach::limit)
        .toList();
  }

  private static Problem drawn(SplittableRandom random) {
    Species species = pick(random, Species.ALL.toArray(Species[]::new));
    Stand stand =
        switch (random.nextInt(8)) {
          case 0 -> new BareLand(species, 18, 1500, 20);
          case 1 ->
              new TableStand(
                  TABLE, random.nextInt(3) == 0 ? null : random.nextInt(20), 1, null, 1100);
          default -> trees(random, species);
        };
    Limits limits =
        stand.hasGrowthModel()
            ? pick(random, Regime.FREE, Regime.CONVENTIONAL, Regime.CONVENTIONAL).limitsFor(species)
            : Limits.DEFAULT.with(Limit.MIN_FELLING_AGE, 10).with(Limit.MAX_FELLING_AGE, 20);
    Economics economics = ECONOMICS;
    if (random.nextInt(6) == 0) {
      economics =
          economics
              .withFire(new Fire(1, 30))
              .withCarbon(species.hasBiomass() ? new Carbon(10, 100) : Carbon.NONE);
    }
    Use use =
        pick(
            random,
            Use.PRODUCTIVE,
            Use.PRODUCTIVE,
            Use.PRODUCTIVE,
            Use.PRODUCTIVE,
            Use.PRODUCTIVE,
            Use.THIN_ONLY,
            Use.THIN_ONLY,
            Use.RETAIN);
    FixedCut locked = null;
    List<FixedCut> prescribed = new ArrayList<>();
    if (use != Use.RETAIN && !stand.isBare()) {
      int soon = stand.startingAge() + random.nextInt(3);
      if (stand.hasGrowthModel() && random.nextInt(4) == 0) {
        locked = FixedCut.of(new Thinning(soon, 10, 30));
      }
      if (stand.hasGrowthModel() && random.nextInt(4) == 0) {
        prescribed.add(FixedCut.of(new Thinning(soon + 7, 5, 10)));
      }
      if (use == Use.PRODUCTIVE && random.nextInt(6) == 0) {
        prescribed.add(new FixedCut(soon + 14, null));
      }
    }
    NextStand next =
        stand.isBare() || random.nextInt(5) > 0
            ? null
            : new NextStand(
                pick(random, BareLand.of(20, 1500), TableStand.bare(TABLE, 1100)),
                Limits.DEFAULT,
                ECONOMICS);
    return new Problem(
        stand,
        economics,
        Rules.PRACTICE,
        limits,
        null,
        null,
        null,
        locked,
        new Restrictions(use, prescribed, null),
        next);
  }

  private static MeasuredStand trees(SplittableRandom random, Species species) {
    int age = random.nextInt(12, species.conventionalLimits().maxFellingAge());
    double height = species.heightAt(age, species.indexAge(), pick(random, 15, 18));
    return new MeasuredStand(
        species,
        age,
        height,
        random.nextDouble(400, 1800),
        random.nextDouble(15, 50),
        20,
        MeasuredStand.History.UNKNOWN);
  }

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Problem conventional(Stand stand) {
    return Problem.practice(stand, ECONOMICS).with(Regime.CONVENTIONAL.limitsFor(stand.species()));
  }

  private static Stream<Schedule> schedules(Problem problem, double leastCut) {
    return Pools.of(problem, Optimizer.optimize(problem), new PoolTerms(TEN_YEARS, leastCut))
        .options()
        .stream()
        .map(Pool.Option::schedule);
  }
}
