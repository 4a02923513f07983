package org.quenda.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.internal.Leader;
import org.quenda.optimizer.internal.YearSpans;
import org.quenda.optimizer.regime.RegimeSearch;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.flows.Projections;
import org.quenda.simulator.message.Message;

/** Makes the {@link Pool} of a stand. The same problem always gets the same pool. */
public final class Pools {
  // A pool may have this many schedules and one for each year of its horizon, up to the greatest
  // size. A stand that is near its felling, or far from any cut, gets fewer.
  private static final int BASE_SIZE = 26;
  private static final int GREATEST_SIZE = 50;

  // A schedule is a copy of the own optimum if its percentages and its value are this near.
  private static final double SAME_PERCENT = 1;
  private static final double SAME_VALUE = 1e-4;

  private final Problem problem;
  private final Simulation own;
  private final Use use;
  private final PoolTerms terms;
  private final Set<Integer> fixedAges;

  private Pools(Problem problem, Optimum optimum, PoolTerms terms) {
    this.problem =
        problem.with(optimum.economics()).with(optimum.easedLimits().over(problem.limits()));
    this.terms = terms;
    own = optimum.simulation();
    use = problem.restrictions().use();
    fixedAges =
        Stream.concat(
                Stream.ofNullable(problem.locked()),
                problem.restrictions().prescribedCuts().stream())
            .map(FixedCut::age)
            .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Returns the pool around the optimum of a problem.
   *
   * @throws InvalidInputException under the paper's rules
   */
  public static Pool of(Problem problem, Optimum optimum, PoolTerms terms) {
    int size = Math.min(GREATEST_SIZE, BASE_SIZE + terms.horizon().years());
    return of(problem, optimum, terms, size);
  }

  /** Returns a pool of about this size at most. A least cut can add half as many again. */
  static Pool of(Problem problem, Optimum optimum, PoolTerms terms, int size) {
    if (problem.rules() != Rules.PRACTICE) {
      throw new InvalidInputException("pool", Message.of("search-needs-practice-rules"));
    }
    Pools pools = new Pools(problem, optimum, terms);
    List<Simulation> rotations = pools.rotations(size);
    return pools.poolOf(rotations, replanting(problem, optimum, rotations.get(0).schedule()));
  }

  /** Returns the own optimum and its alternatives, best first. */
  private List<Simulation> rotations(int size) {
    Stand stand = problem.stand();
    if (use == Use.RETAIN
        || stand.startingAge() - stand.age() >= terms.horizon().years()
        || projections(null).staysBare(own, use)) {
      return List.of(own);
    }
    return stand instanceof TableStand byTable ? byTable(byTable) : byGrowthModel(size);
  }

  /** For each span, takes the best felling, and the best of those that reach the least cut. */
  private List<Simulation> byTable(TableStand stand) {
    YearSpans spans = new YearSpans(terms.horizon());
    Set<Integer> filled = new HashSet<>();
    Set<Integer> filledByLargeCut = new HashSet<>();
    List<FellingValue> choices = new ArrayList<>(new TableSolver(stand, problem).choices());
    choices.sort(Comparator.comparingDouble(FellingValue::value).reversed());
    List<Simulation> rotations = new ArrayList<>(List.of(own));
    for (FellingValue felling : choices) {
      int span = spans.of(felling.age() - stand.age());
      boolean isLarge = span == YearSpans.AFTER || stand.logsAt(felling.age()) >= terms.leastCut();
      boolean isFirstLarge = isLarge && filledByLargeCut.add(span);
      if (filled.add(span) || isFirstLarge) {
        rotations.add(
            Simulator.simulate(stand, problem.economics(), new Schedule(List.of(), felling.age())));
      }
    }
    return bestFirst(rotations);
  }

  private List<Simulation> byGrowthModel(int size) {
    RegimeSearch search =
        new RegimeSearch(
            problem.stand(),
            problem.economics(),
            problem.limits(),
            RegimeSolver.fixedCuts(problem),
            problem.thinnings());
    Schedule best = own.schedule().withFelling();
    PoolTerms anyCut = new PoolTerms(terms.horizon(), 0);
    Simulation current = use == Use.PRODUCTIVE ? own : simulate(best);
    List<Simulation> rotations = new ArrayList<>(List.of(current));
    // Schedules that miss the least cut stay in the pool, to show what that limit costs.
    List<Schedule> ofAnyCut =
        search.spreadAround(best, anyCut, terms.leastCut() > 0 ? size / 2 : size);
    for (Schedule schedule : ofAnyCut) {
      search.follow(schedule).filter(other -> !isCopy(other, current)).ifPresent(rotations::add);
    }
    if (terms.leastCut() > 0) {
      for (Schedule schedule : search.spreadAround(best, terms, size)) {
        search
            .follow(schedule)
            .filter(other -> !isCopy(other, current) || !reachesLeastCut(current))
            .ifPresent(rotations::add);
      }
    }
    // A stand that is only thinned is judged with its felling, and valued without it.
    return bestFirst(rotations).stream()
        .map(
            felled ->
                use == Use.PRODUCTIVE
                    ? felled
                    : simulate(
                        Schedule.unfelled(
                            felled.schedule().thinnings(), felled.schedule().endAge())))
        .toList();
  }

  /** The search finds the own optimum again, a few cents better or worse. That is no new option. */
  private static boolean isCopy(Simulation other, Simulation of) {
    List<Thinning> ours = of.schedule().thinnings();
    List<Thinning> theirs = other.schedule().thinnings();
    return other.schedule().cutAges().equals(of.schedule().cutAges())
        && !Leader.isFarBelow(of.value(), other.value(), SAME_VALUE)
        && IntStream.range(0, ours.size())
            .allMatch(
                i ->
                    Math.abs(ours.get(i).lowPercent() - theirs.get(i).lowPercent()) < SAME_PERCENT
                        && Math.abs(
                                ours.get(i).systematicPercent() - theirs.get(i).systematicPercent())
                            < SAME_PERCENT);
  }

  private boolean reachesLeastCut(Simulation rotation) {
    int end = problem.stand().age() + terms.horizon().years();
    return rotation.cuts().stream()
        .filter(cut -> cut.age() < end && !fixedAges.contains(cut.age()))
        .allMatch(cut -> cut.volumeByGrade().total() >= terms.leastCut());
  }

  private Pool poolOf(List<Simulation> rotations, @Nullable Schedule replanting) {
    Projections projections = projections(replanting);
    List<Pool.Option> options = new ArrayList<>();
    for (Simulation rotation : rotations) {
      boolean staysBare = projections.staysBare(rotation, use);
      if (options.isEmpty() || !staysBare) {
        options.add(
            new Pool.Option(
                rotation.schedule(),
                staysBare ? 0 : rotation.value(),
                projections.flows(rotation, use, terms.horizon(), fixedAges)));
      }
    }
    double most = greatestValue(options);
    Set<Flows> seen = new HashSet<>();
    return new Pool(
        options.stream()
            .filter(option -> option.value() <= most)
            .sorted(Comparator.comparingDouble(Pool.Option::value).reversed())
            .filter(option -> seen.add(option.flows()))
            .toList(),
        replanting);
  }

  /**
   * Returns the value of the best option. A stand that is only thinned has options that are worth
   * more, by taking trees that should stay. One of those is allowed only to reach the least cut.
   */
  private double greatestValue(List<Pool.Option> bestFirst) {
    double leastThatReaches =
        bestFirst.stream()
            .filter(option -> option.flows().smallestCut() >= terms.leastCut())
            .mapToDouble(Pool.Option::value)
            .min()
            .orElse(Double.NEGATIVE_INFINITY);
    return Math.max(bestFirst.get(0).value(), leastThatReaches);
  }

  private Projections projections(@Nullable Schedule replanting) {
    return new Projections(problem.stand(), problem.economics(), problem.next(), replanting);
  }

  private Simulation simulate(Schedule schedule) {
    return Simulator.simulate(problem.stand(), problem.economics(), schedule);
  }

  /** Of equally good rotations, the earlier stays ahead. */
  private static List<Simulation> bestFirst(List<Simulation> rotations) {
    return rotations.stream()
        .sorted(Comparator.comparingDouble(Simulation::value).reversed())
        .toList();
  }

  private static @Nullable Schedule replanting(Problem problem, Optimum optimum, Schedule best) {
    Stand following = problem.next() == null ? problem.stand() : problem.next().land();
    if (!best.hasFelling() || !following.hasGrowthModel()) {
      return null;
    }
    if (problem.stand().isBare()) {
      return best;
    }
    // An optimum with a given land value has not searched for the replanting.
    return Objects.requireNonNullElseGet(optimum.replanting(), () -> Optimizer.replanting(problem))
        .rotation()
        .schedule();
  }
}
