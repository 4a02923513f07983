package org.quenda.optimizer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.practice.PracticeSearch;
import org.quenda.optimizer.regime.FixedCuts;
import org.quenda.optimizer.regime.RegimeSearch;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.reserve.Reserve;
import org.quenda.simulator.reserve.SellingRule;

/**
 * Finds the best schedules that put off this year's cut, and from them the least offer. The land
 * value stays the optimum's.
 */
final class ReserveSolver {
  private static final Comparator<Simulation> BY_VALUE =
      Comparator.comparingDouble(Simulation::value);

  private final Problem problem;
  private final Stand stand;
  private final Economics economics;
  private final Limits limits;
  private final Simulation best;
  private final List<FixedCut> fixed;
  private final int nextYear;

  ReserveSolver(Problem problem, Optimum optimum) {
    this.problem = problem.with(optimum.economics());
    stand = problem.stand();
    economics = optimum.economics();
    limits = optimum.easedLimits().over(problem.limits());
    best = optimum.simulation();
    fixed = problem.restrictions().fixedCuts(problem.locked());
    nextYear = stand.age() + 1;
  }

  Reserve reserve() {
    Schedule schedule = best.schedule();
    if (schedule.firstAge() >= nextYear) {
      return reserveOf(schedule, schedule, false);
    }
    Optional<Simulation> uncut = withNoCutThisYear();
    if (schedule.fellingAge() >= nextYear) {
      Schedule later = uncut.or(this::thinnedNextYear).map(Simulation::schedule).orElse(null);
      return reserveOf(schedule, later, uncut.isEmpty() && later != null);
    }
    Schedule felledNextYear = new Schedule(List.of(), nextYear);
    Optional<Schedule> unfelled =
        Stream.concat(uncut.stream(), notFelledThisYear(uncut).stream())
            .max(BY_VALUE)
            .map(Simulation::schedule);
    if (unfelled.isEmpty()) {
      // The rule itself allows next year, and refuses a stand that would have outgrown its model by
      // then.
      SellingRule rule =
          SellingRule.of(stand, economics, limits, schedule, List.of(FixedCut.firstOf(schedule)));
      return new Reserve(
          rule.leastOffer(), rule.atMarketPrices(), felledNextYear, felledNextYear, true, true);
    }
    return reserveOf(
        unfelled.get(), uncut.map(Simulation::schedule).orElse(felledNextYear), uncut.isEmpty());
  }

  private Reserve reserveOf(Schedule schedule, @Nullable Schedule uncut, boolean thinningEased) {
    SellingRule rule = SellingRule.of(stand, economics, limits, schedule, fixed);
    return new Reserve(
        rule.leastOffer(), rule.atMarketPrices(), schedule, uncut, false, thinningEased);
  }

  private boolean isThisYearsCutFixed() {
    return !fixed.isEmpty() && fixed.get(0).age() < nextYear;
  }

  private Optional<Simulation> withNoCutThisYear() {
    if (isThisYearsCutFixed()) {
      return Optional.empty();
    }
    if (stand instanceof TableStand byTable) {
      return new TableSolver(byTable, problem)
          .choices().stream()
              .filter(felling -> felling.age() >= nextYear)
              .max(Comparator.comparingDouble(FellingValue::value))
              .map(
                  felling ->
                      Simulator.simulate(stand, economics, new Schedule(List.of(), felling.age())));
    }
    FixedCuts waiting = new FixedCuts(fixed, problem.locked() != null, nextYear);
    return plannedNextYear().or(() -> search(limits, waiting, List.of(best.schedule())));
  }

  /**
   * Basic limits set no deadline, so the best that can be done from next year on is the plan of the
   * stand as it will then be, which a faster search finds. The result is empty where that does not
   * hold.
   */
  private Optional<Simulation> plannedNextYear() {
    if (!(stand instanceof MeasuredStand trees)
        || !limits.areBasic()
        || !fixed.isEmpty()
        || problem.thinnings() != null) {
      return Optional.empty();
    }
    try {
      Schedule later =
          new PracticeSearch(trees.grownBy(1), economics.after(1), limits, null)
              .run(List.of())
              .schedule();
      return Optional.of(Simulator.simulate(stand, economics, later))
          .filter(found -> limits.areMetBy(stand, found));
    } catch (InvalidInputException outgrown) {
      return Optional.empty();
    }
  }

  /** The best schedule that fells later, which may thin this year. */
  private Optional<Simulation> notFelledThisYear(Optional<Simulation> uncut) {
    if (isThisYearsCutFixed() || !stand.hasGrowthModel() || nextYear > Schedule.MAX_AGE) {
      return Optional.empty();
    }
    return search(
        limits.with(Limit.MIN_FELLING_AGE, Math.max(nextYear, limits.minFellingAge())),
        FixedCuts.NONE,
        uncut.map(Simulation::schedule).stream().toList());
  }

  /**
   * The best schedule in which the thinning that is due this year comes next year instead, whatever
   * the limits say of it.
   */
  private Optional<Simulation> thinnedNextYear() {
    List<FixedCut> later = fixed.stream().filter(cut -> cut.age() >= nextYear).toList();
    Stream<FixedCut> moved =
        Stream.of(FixedCut.firstOf(best.schedule()).at(nextYear))
            .filter(cut -> later.isEmpty() || later.get(0).age() > nextYear);
    return search(
        limits,
        new FixedCuts(Stream.concat(moved, later.stream()).toList(), true, nextYear),
        List.of());
  }

  /** A number of thinnings that the problem asks for is kept if any such schedule exists. */
  private Optional<Simulation> search(Limits within, FixedCuts cuts, List<Schedule> starts) {
    Optional<Simulation> found =
        new RegimeSearch(stand, economics, within, cuts, problem.thinnings()).run(starts);
    return found.isPresent() || problem.thinnings() == null
        ? found
        : new RegimeSearch(stand, economics, within, cuts, null).run(starts);
  }
}
