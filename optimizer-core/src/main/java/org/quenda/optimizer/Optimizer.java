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
import org.quenda.simulator.NextLongRun;
import org.quenda.simulator.Replan;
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
   * Searches with the fast, approximate simulator (the tuned path), and reports the best schedule
   * as the exact one (the plain path) simulates it.
   *
   * @throws InvalidInputException if the problem has no answer
   */
  public static Optimum optimize(Problem problem) {
    Stand stand = problem.stand();
    Economics economics = problem.economics();
    List<Warning> searchWarnings = new ArrayList<>();
    Simulation best;
    if (problem.rules() == Rules.PAPER) {
      if (problem.replan() != null || problem.locked() != null) {
        throw new InvalidInputException(
            problem.replan() != null ? "replan" : "lockedCut",
            Message.of("search-needs-practice-rules"));
      }
      PaperSearch search = new PaperSearch(problem);
      best = search.run(PaperSearch.Path.TUNED);
      search.unusedStart().ifPresent(searchWarnings::add);
    } else {
      if (stand instanceof MeasuredStand && economics.landValue() == null) {
        double landValue = LAND_VALUES.of(stand, economics, problem.limits(), !problem.isQuick());
        // Counting a loss that the owner is free to avoid would only put off the felling.
        if (landValue < 0 && !economics.mustReplant()) {
          landValue = 0;
          searchWarnings.add(Warnings.plantingDoesNotPay(economics));
        }
        economics = economics.withLandValue(landValue);
      }
      best = PracticeSolver.best(problem.with(economics));
    }
    List<Warning> warnings =
        Warnings.about(stand, economics, problem.rules(), problem.limits(), best);
    return new Optimum(
        best, economics, Stream.concat(warnings.stream(), searchWarnings.stream()).toList());
  }

  /**
   * Explains an optimum found under the practice rules: the ages at which its next cut loses
   * little, and its gain over the usual ways of managing the stand.
   */
  public static Explanation explain(Problem problem, Optimum optimum) {
    return explain(problem, optimum, problem.stand().species().customaryFellingAge());
  }

  /**
   * Explains an optimum as {@link #explain(Problem, Optimum)} does, with this customary felling age
   * in place of the species' own.
   */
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
   * Finds how far spot prices must rise for a cut this year to be best. Returns null if they would
   * have to rise more than fivefold.
   */
  public static @Nullable TriggerPrice triggerPrice(Problem problem, Optimum optimum) {
    requirePractice(problem);
    return TriggerPriceSearch.atFixedLongRun(problem.with(optimum.economics()));
  }

  /**
   * Finds the prices whose entry in a market makes the optimum give way to a schedule that cuts
   * this year. It allows for their pull on the long-run prices and the land value, and for the gain
   * that a {@link Replan} needs. Returns null if prices would have to rise more than fivefold.
   */
  public static @Nullable TriggerPrice triggerPrice(
      Problem problem, Optimum optimum, NextLongRun longRun) {
    requirePractice(problem);
    return TriggerPriceSearch.inMarket(problem, optimum.simulation().schedule(), longRun);
  }

  private static void requirePractice(Problem problem) {
    if (problem.rules() != Rules.PRACTICE) {
      throw new InvalidInputException("include", Message.of("search-explains-only-practice"));
    }
  }
}
