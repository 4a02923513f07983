package org.quenda.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Pools;
import org.quenda.optimizer.Problem;
import org.quenda.planning.programme.choice.Candidate;
import org.quenda.simulator.Economics;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Species;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.flows.PoolTerms;

/**
 * Made-up estates of all the pines under the conventional regime, with the pools that Quenda makes.
 */
final class PooledEstates {
  private static final Economics ECONOMICS =
      Economics.of(3, new Prices(70, 48, 24)).withLandValue(3000.0);

  private PooledEstates() {}

  /** Optimises so many seeded stands, and makes their pools, on all cores. */
  static List<Pool> pools(int count, Horizon horizon) {
    PoolTerms terms = new PoolTerms(horizon, 0);
    return problems(count).parallelStream()
        .map(problem -> Pools.of(problem, Optimizer.optimize(problem), terms))
        .toList();
  }

  /** Returns the seeded stands of so many {@link #pools}. */
  static List<Problem> problems(int count) {
    SplittableRandom random = new SplittableRandom(count);
    List<Problem> problems = new ArrayList<>();
    while (problems.size() < count) {
      Species species = Species.ALL.get(random.nextInt(Species.ALL.size()));
      Problem drawn = Workloads.draw(random, species, false, false);
      if (drawn.stand() instanceof MeasuredStand || random.nextInt(10) == 0) {
        problems.add(drawn.with(ECONOMICS).with(species.conventionalLimits()));
      }
    }
    return problems;
  }

  /**
   * Returns stands of 0.5 to 8 ha that take the pools in turn, from a seeded place. Each has a copy
   * of its own, so that the estate takes the memory of a real one.
   */
  static List<Candidate> estate(List<Pool> pools, int stands, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int first = random.nextInt(pools.size());
    List<Candidate> estate = new ArrayList<>();
    for (int stand = 0; stand < stands; stand++) {
      Pool pool = pools.get((first + stand) % pools.size());
      estate.add(
          new Candidate(
              "s" + stand,
              random.nextInt(50, 800) / 100.0,
              pool.options().stream().map(PooledEstates::copy).toList()));
    }
    return estate;
  }

  private static Pool.Option copy(Pool.Option option) {
    Schedule schedule = option.schedule();
    List<Thinning> thinnings =
        schedule.thinnings().stream()
            .map(cut -> new Thinning(cut.age(), cut.systematicPercent(), cut.lowPercent()))
            .toList();
    return new Pool.Option(
        new Schedule(thinnings, schedule.endAge(), schedule.hasFelling()),
        option.value(),
        option.flows().plusCash(0, 0));
  }
}
