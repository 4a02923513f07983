package org.quenda.optimizer;

import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.direct.HookeJeeves;
import org.quenda.optimizer.direct.Objective;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Warning;
import org.quenda.simulator.internal.Counts;
import org.quenda.simulator.message.Message;

/**
 * The published method: Hooke–Jeeves on the land expectation value less the penalty (Eq. 11 of the
 * paper), once from a given start and twice from the best of some random draws.
 */
public final class PaperSearch {
  private static final int DEFAULT_THINNINGS = 4;
  private static final int RANDOM_STARTS = 2;
  private static final int DRAWS = 20;
  private static final double LAST_STEP = 0.01;
  private static final double INFEASIBLE = Double.NEGATIVE_INFINITY;

  /** Which simulator values the schedules that the search tries. */
  public enum Path {
    /** The exact simulator, against which tests and benchmarks measure the tuned one. */
    PLAIN,

    /** The fast, approximate simulator. */
    TUNED
  }

  private final BareLand land;
  private final Economics economics;
  private final PaperVariables variables;
  private final @Nullable Schedule start;
  private long schedulesTried;

  public PaperSearch(Problem problem) {
    if (!(problem.stand() instanceof BareLand bare)) {
      throw new InvalidInputException("rules", Message.of("search-needs-bare-land"));
    }
    land = bare;
    economics = problem.economics();
    variables =
        new PaperVariables(
            Objects.requireNonNullElse(problem.thinnings(), DEFAULT_THINNINGS), land.start().age());
    start = problem.start();
  }

  /** The best schedule of the three searches, as the plain path simulates it. */
  public Simulation run(Path path) {
    Objective objective = path == Path.TUNED ? tuned() : this::plain;
    HookeJeeves search = new HookeJeeves(variables.axes(), LAST_STEP);
    Random random = new Random(SearchSeed.of(land, economics, variables.thinnings()));

    double[] best =
        start != null && fits(start) ? variables.pointOf(start) : variables.givenStart();
    double bestValue = search.maximize(objective, best);
    for (int run = 0; run < RANDOM_STARTS; run++) {
      double[] point = bestDraw(objective, random);
      double value = search.maximize(objective, point);
      if (value > bestValue) {
        best = point;
        bestValue = value;
      }
    }
    if (bestValue == INFEASIBLE) {
      throw new InvalidInputException(
          "stand.plantingDensity",
          Message.of(
              "search-planting-too-sparse",
              "trees",
              Counts.treesPerHectare(land.plantingDensity())));
    }
    return Simulator.simulate(land, economics, variables.scheduleAt(best));
  }

  /** How many schedules this search has valued. */
  public long schedulesTried() {
    return schedulesTried;
  }

  /** Returns a warning if the given starting schedule has the wrong number of thinnings. */
  Optional<Warning> unusedStart() {
    return Optional.ofNullable(start)
        .filter(schedule -> !fits(schedule))
        .map(
            schedule ->
                Warning.of(
                    Message.of(
                        "start-not-used",
                        "given",
                        Counts.thinnings(schedule.thinnings().size()),
                        "wanted",
                        variables.thinnings())));
  }

  private boolean fits(Schedule schedule) {
    return schedule.thinnings().size() == variables.thinnings();
  }

  private double[] bestDraw(Objective objective, Random random) {
    double[] best = variables.earliest();
    double bestValue = INFEASIBLE;
    for (int i = 0; i < DRAWS; i++) {
      double[] point = variables.draw(random);
      double value = objective.at(point);
      if (value > bestValue) {
        best = point;
        bestValue = value;
      }
    }
    return best;
  }

  private double plain(double[] point) {
    schedulesTried++;
    try {
      Simulation simulation = Simulator.simulate(land, economics, variables.scheduleAt(point));
      return simulation.value() - simulation.penalty();
    } catch (InvalidInputException outsideTheModel) {
      return INFEASIBLE;
    }
  }

  private Objective tuned() {
    Objective objective = new PaperObjective(land, economics, variables);
    return point -> {
      schedulesTried++;
      return objective.at(point);
    };
  }
}
