package org.quenda.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quenda.optimizer.explain.Alternatives;
import org.quenda.optimizer.explain.InternalRate;
import org.quenda.optimizer.practice.LandValues;
import org.quenda.optimizer.practice.NextCut;
import org.quenda.optimizer.practice.PracticeSearch;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;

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
      PaperSearch search = new PaperSearch(problem);
      best = search.run(PaperSearch.Path.TUNED);
      search.unusedStart().ifPresent(more::add);
    } else {
      if (stand instanceof MeasuredStand && economics.landValue() == null) {
        double landValue = LAND_VALUES.of(stand, economics, problem.limits());
        // Counting a loss that the owner is free to avoid would only put off the felling.
        if (landValue < 0 && !economics.mustReplant()) {
          landValue = 0;
          more.add(Warnings.plantingDoesNotPay(economics));
        }
        economics = economics.withLandValue(landValue);
      }
      best =
          new PracticeSearch(stand, economics, problem.limits(), problem.thinnings())
              .run(problem.start());
    }
    List<Warning> warnings =
        Warnings.about(stand, economics, problem.rules(), problem.limits(), best);
    return new Optimum(best, economics, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** Says when the next cut of an optimum under the practice rules may come, and what it gains. */
  public static Explanation explain(Problem problem, Optimum optimum) {
    if (problem.rules() != Rules.PRACTICE) {
      throw new InvalidInputException(
          "include", "an explanation is given only under \"practice\" rules");
    }
    Stand stand = problem.stand();
    Simulation best = optimum.simulation();
    NextCut next = new NextCut(stand, optimum.economics(), problem.limits(), best);
    return new Explanation(
        next.earliestAge(),
        next.latestAge(),
        Alternatives.compare(stand, optimum.economics(), best),
        stand instanceof BareLand land ? InternalRate.of(land, optimum.economics(), best) : null);
  }
}
