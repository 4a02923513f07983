package org.quenda.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.internal.RivalSchedules;
import org.quenda.optimizer.regime.RegimeSearch;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Use;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.flows.Projections;
import org.quenda.simulator.message.Message;

/** Makes the {@link Pool} of a stand. The same problem always gets the same pool. */
public final class Pools {
  private Pools() {}

  /**
   * Returns the pool around the optimum of a problem.
   *
   * @throws InvalidInputException under the paper's rules
   */
  public static Pool of(Problem problem, Optimum optimum, PoolTerms terms) {
    if (problem.rules() != Rules.PRACTICE) {
      throw new InvalidInputException("pool", Message.of("search-needs-practice-rules"));
    }
    Simulation own = optimum.simulation();
    Use use = problem.restrictions().use();
    Schedule replanting = replanting(problem, optimum);
    Projections projections =
        new Projections(problem.stand(), optimum.economics(), problem.next(), replanting);
    Set<Integer> fixedAges =
        Stream.concat(
                Stream.ofNullable(problem.locked()),
                problem.restrictions().prescribedCuts().stream())
            .map(FixedCut::age)
            .collect(Collectors.toSet());
    List<Simulation> all = new ArrayList<>(List.of(own));
    if (problem.stand().hasGrowthModel()
        && use == Use.PRODUCTIVE
        && !projections.staysBare(own, use)) {
      RegimeSearch search =
          new RegimeSearch(
              problem.stand(),
              optimum.economics(),
              optimum.easedLimits().over(problem.limits()),
              RegimeSolver.fixedCuts(problem),
              problem.thinnings());
      RivalSchedules rivals = search.rivalsOf(own);
      Stream.of(rivals.sooner(), rivals.later(), rivals.others())
          .flatMap(List::stream)
          .map(search::follow)
          .flatMap(Optional::stream)
          .filter(other -> !projections.staysBare(other, use))
          .forEach(all::add);
    }
    Set<Flows> seen = new HashSet<>();
    return new Pool(
        all.stream()
            .sorted(Comparator.comparingDouble(Simulation::value).reversed())
            .map(
                each ->
                    new Pool.Option(
                        each.schedule(),
                        projections.staysBare(each, use) ? 0 : each.value(),
                        projections.flows(each, use, terms.horizon(), fixedAges)))
            .filter(option -> seen.add(option.flows()))
            .toList(),
        replanting);
  }

  private static @Nullable Schedule replanting(Problem problem, Optimum optimum) {
    Stand following = problem.next() == null ? problem.stand() : problem.next().land();
    Schedule own = optimum.simulation().schedule();
    if (!own.hasFelling() || !following.hasGrowthModel()) {
      return null;
    }
    if (problem.stand().isBare()) {
      return own;
    }
    // A land value that is given spares the optimum this search.
    return Objects.requireNonNullElseGet(optimum.replanting(), () -> Optimizer.replanting(problem))
        .rotation()
        .schedule();
  }
}
