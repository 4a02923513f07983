package org.quenda.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.practice.LandValues;
import org.quenda.optimizer.practice.Replanting;
import org.quenda.optimizer.regime.Easing;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.NextLongRun;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableRotations;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.TriggerPrice;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.Use;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.reserve.Reserve;
import org.quenda.simulator.reserve.SellingRule;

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
    if (problem.stand() instanceof UnmodeledStand stand) {
      throw new InvalidInputException("stand", stand.reason());
    }
    if (problem.rules() == Rules.PAPER) {
      return byThePaper(problem);
    }
    return problem.restrictions().use() == Use.RETAIN ? retained(problem) : inPractice(problem);
  }

  /**
   * Explains an optimum found under the practice rules: the ages at which its next cut loses
   * little, and its gain over the usual ways of managing the stand.
   */
  public static Explanation explain(Problem problem, Optimum optimum) {
    Stand stand = problem.stand();
    // A stand that grows by a yield table is compared with no custom.
    return explain(
        problem,
        optimum,
        stand.hasGrowthModel() ? stand.species().customaryFellingAge() : stand.startingAge());
  }

  /**
   * Explains an optimum as {@link #explain(Problem, Optimum)} does, with this customary felling age
   * in place of the species' own.
   */
  public static Explanation explain(Problem problem, Optimum optimum, int customFellingAge) {
    requirePractice(problem);
    return new Explainer(problem, optimum, customFellingAge).explain();
  }

  /** Explains an optimum, and works out how its figures follow the prices. */
  public static Explained explainAtAnyPrices(
      Problem problem, Optimum optimum, int customFellingAge) {
    requirePractice(problem);
    return new Explainer(problem, optimum, customFellingAge).explainAtAnyPrices();
  }

  /**
   * Finds how far spot prices must rise for a cut this year to be best. Returns null if they would
   * have to rise more than fivefold.
   */
  public static @Nullable TriggerPrice triggerPrice(Problem problem, Optimum optimum) {
    requirePractice(problem);
    return problem.restrictions().use() == Use.RETAIN
        ? null
        : TriggerPriceSearch.atFixedLongRun(problem.with(optimum.economics()));
  }

  /**
   * Finds the prices whose entry in a market makes the optimum give way to a schedule that cuts
   * this year. It allows for their pull on the long-run prices and the land value, and for the gain
   * that a {@link Replan} needs. Returns null if prices would have to rise more than fivefold.
   */
  public static @Nullable TriggerPrice triggerPrice(
      Problem problem, Optimum optimum, NextLongRun longRun) {
    requirePractice(problem);
    return problem.restrictions().use() == Use.RETAIN
        ? null
        : TriggerPriceSearch.inMarket(problem, optimum, longRun);
  }

  /**
   * Finds the least offer worth taking for a felling this year, and the best schedules that wait.
   * It searches only if the optimum has a cut this year.
   *
   * @throws InvalidInputException if the stand has no least offer: it is bare, or is never felled
   */
  public static Reserve reserve(Problem problem, Optimum optimum) {
    SellingRule.requireFelling(problem.stand(), optimum.simulation().schedule());
    return new ReserveSolver(problem, optimum).reserve();
  }

  private static Optimum byThePaper(Problem problem) {
    refuseUnderPaper("replan", problem.replan() != null);
    refuseUnderPaper("lockedCut", problem.locked() != null);
    refuseUnderPaper("use", problem.restrictions().use() != Use.PRODUCTIVE);
    refuseUnderPaper("prescribedCuts", !problem.restrictions().prescribedCuts().isEmpty());
    refuseUnderPaper("next", problem.next() != null);
    refuseUnderPaper("regime", !problem.limits().areBasic());
    PaperSearch search = new PaperSearch(problem);
    Simulation best = search.run(PaperSearch.Path.TUNED);
    List<Warning> warnings =
        new ArrayList<>(
            Warnings.about(
                problem.stand(), problem.economics(), Rules.PAPER, problem.limits(), best));
    search.unusedStart().ifPresent(warnings::add);
    return new Optimum(best, problem.economics(), List.copyOf(warnings));
  }

  private static Optimum retained(Problem problem) {
    if (problem.locked() != null) {
      Restrictions.requireAllowed(Use.RETAIN, problem.locked(), "lockedCut");
    }
    Schedule noCuts = Schedule.unfelled(List.of(), problem.stand().startingAge());
    return new Optimum(
        new Simulation(noCuts, 0, List.of()),
        problem.economics(),
        Warnings.about(problem.stand(), problem.economics()));
  }

  private static Optimum inPractice(Problem problem) {
    Stand stand = problem.stand();
    Economics economics = problem.economics();
    List<Warning> aboutLand = new ArrayList<>();
    if (stand.isBare() && problem.next() != null) {
      throw new InvalidInputException("next", Message.of("search-next-needs-trees"));
    }
    Replanting replanting = null;
    if (!stand.isBare() && (economics.landValue() == null || problem.next() != null)) {
      Stand following = problem.next() == null ? stand : problem.next().land();
      replanting = following.hasGrowthModel() ? replanting(problem) : null;
      double landValue =
          replanting != null
              ? replanting.rotation().value()
              : new TableRotations((TableStand) following, economicsOfNext(problem)).landValue();
      // Counting a loss that the owner is free to avoid would only put off the felling.
      if (landValue < 0 && !economics.mustReplant()) {
        landValue = 0;
        aboutLand.add(Warnings.plantingDoesNotPay(economics));
      }
      economics = economics.withFoundLandValue(landValue);
      if (problem.next() != null && problem.next().land() instanceof BareLand land) {
        Warnings.aboutPlanting(land).ifPresent(aboutLand::add);
      }
    }
    Easing.Eased found = PracticeSolver.best(problem.with(economics));
    Simulation best = found.simulation();
    List<Warning> warnings =
        new ArrayList<>(
            Warnings.about(
                stand,
                economics,
                Rules.PRACTICE,
                found.edits().over(problem.limits()),
                best,
                problem.restrictions().prescribedCuts()));
    if (!found.edits().isEmpty()) {
      warnings.add(Easing.warning(problem.limits(), found.edits()));
    }
    if (best.schedule().hasFelling()) {
      warnings.addAll(aboutLand);
    }
    return new Optimum(best, economics, List.copyOf(warnings), found.edits(), replanting);
  }

  static Replanting replanting(Problem problem) {
    NextStand next = problem.next();
    Replan replan = problem.replan();
    try {
      return LAND_VALUES.replant(
          next == null ? LandValues.landOf(problem.stand()) : (BareLand) next.land(),
          economicsOfNext(problem),
          next == null ? problem.limits() : next.limits(),
          !problem.isQuick(),
          replan == null ? null : replan.landSchedule());
    } catch (InvalidInputException e) {
      throw next == null ? e : e.at(e.field().replaceFirst("^stand\\.", "next."));
    }
  }

  private static Economics economicsOfNext(Problem problem) {
    NextStand next = problem.next();
    return Objects.requireNonNullElse(next == null ? null : next.economics(), problem.economics());
  }

  private static void refuseUnderPaper(String field, boolean isGiven) {
    if (isGiven) {
      throw new InvalidInputException(field, Message.of("search-needs-practice-rules"));
    }
  }

  private static void requirePractice(Problem problem) {
    if (problem.rules() != Rules.PRACTICE) {
      throw new InvalidInputException("include", Message.of("search-explains-only-practice"));
    }
  }
}
