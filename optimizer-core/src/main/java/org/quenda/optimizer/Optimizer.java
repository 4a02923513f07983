package org.quenda.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.explain.Alternatives;
import org.quenda.optimizer.explain.InternalRate;
import org.quenda.optimizer.practice.LandValues;
import org.quenda.optimizer.practice.NextCut;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TriggerPrice;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.message.Message;

/** Finds a stand's best schedule. The same problem always gets the same answer. */
public final class Optimizer {
  private static final LandValues LAND_VALUES = new LandValues();

  private Optimizer() {}

  /**
   * Searches on the tuned path, and simulates what it finds on the plain one.
   *
   * @throws InvalidInputException if the problem has no answer
   */
  public static Optimum optimize(Problem problem) {
    Stand stand = problem.stand();
    Economics economics = problem.economics();
    List<Warning> more = new ArrayList<>();
    Simulation best;
    if (problem.rules() == Rules.PAPER) {
      if (problem.replan() != null || problem.locked() != null) {
        throw new InvalidInputException(
            problem.replan() != null ? "replan" : "lockedCut",
            Message.of("search-needs-practice-rules"));
      }
      PaperSearch search = new PaperSearch(problem);
      best = search.run(PaperSearch.Path.TUNED);
      search.unusedStart().ifPresent(more::add);
    } else {
      if (stand instanceof MeasuredStand && economics.landValue() == null) {
        double landValue = LAND_VALUES.of(stand, economics, problem.limits(), !problem.isQuick());
        // Counting a loss that the owner is free to avoid would only put off the felling.
        if (landValue < 0 && !economics.mustReplant()) {
          landValue = 0;
          more.add(Warnings.plantingDoesNotPay(economics));
        }
        economics = economics.withLandValue(landValue);
      }
      best = Practice.best(problem.with(economics));
    }
    List<Warning> warnings =
        Warnings.about(stand, economics, problem.rules(), problem.limits(), best);
    return new Optimum(best, economics, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** Says when the next cut of an optimum under the practice rules may come, and what it gains. */
  public static Explanation explain(Problem problem, Optimum optimum) {
    return explain(problem, optimum, problem.stand().species().customaryFellingAge());
  }

  /** The same, where it is the custom to fell at this age. */
  public static Explanation explain(Problem problem, Optimum optimum, int customFellingAge) {
    requirePractice(problem);
    Stand stand = problem.stand();
    Simulation best = optimum.simulation();
    NextCut next = new NextCut(stand, optimum.economics(), problem.limits(), best);
    FixedCut locked = problem.locked();
    return new Explanation(
        locked == null ? next.earliestAge() : locked.age(),
        locked == null ? next.latestAge() : locked.age(),
        Alternatives.compare(stand, optimum.economics(), best, customFellingAge),
        stand instanceof BareLand land ? InternalRate.of(land, optimum.economics(), best) : null);
  }

  /**
   * How far spot prices must rise for a cut this year to be best; null if fivefold would not do.
   */
  public static @Nullable TriggerPrice triggerPrice(Problem problem, Optimum optimum) {
    requirePractice(problem);
    return new Trigger(problem.with(optimum.economics())).find();
  }

  private static void requirePractice(Problem problem) {
    if (problem.rules() != Rules.PRACTICE) {
      throw new InvalidInputException("include", Message.of("search-explains-only-practice"));
    }
  }
}
