package org.quenda.launcher.backtest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quenda.events.Request;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Optimum;
import org.quenda.optimizer.Problem;
import org.quenda.simulator.Breach;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;
import org.quenda.simulator.reserve.Reserve;

/**
 * The rest of a stand's rotation, from a start date: its first plan, and the land value and the
 * limits that then hold for every way of deciding.
 *
 * <p>Every schedule here is whole: it starts with the thinnings that were made since the start
 * date.
 */
final class Rotation {
  private final Stand stand;
  private final Economics economics;
  private final Limits limits;
  private final List<FixedCut> fixed;
  private final Schedule firstPlan;

  /** The limits that the first plan breaks, as a prescribed cut may. */
  private final Set<Breach> excused;

  /** Two ways of deciding ask for the same searches, until they first cut differently. */
  private final Map<Problem, Optional<Schedule>> searched = new HashMap<>();

  /** Plans a stand at the prices of the start date. */
  Rotation(Request request, PriceDay start) {
    stand = request.stand();
    Optimum first =
        Optimizer.optimize(
            new Problem(
                stand,
                start.over(request.economics()),
                Rules.PRACTICE,
                request.limits(),
                null,
                null,
                null,
                request.lockedCut(),
                request.restrictions(),
                request.next()));
    economics = first.economics();
    limits = first.easedLimits().over(request.limits());
    fixed = request.restrictions().fixedCuts(request.lockedCut());
    firstPlan = first.simulation().schedule();
    excused = Set.copyOf(Breach.all(stand, limits, first.simulation()));
  }

  Schedule firstPlan() {
    return firstPlan;
  }

  double landValue() {
    return Objects.requireNonNull(economics.landValue());
  }

  int ageOn(PriceDay day) {
    return stand.age() + day.year();
  }

  /**
   * Whether a schedule keeps to the limits and the prescribed cuts, as seen from the start date.
   */
  boolean allows(Schedule schedule) {
    boolean keepsFixed =
        fixed.stream()
            .allMatch(
                cut ->
                    cut.thinning() == null
                        ? schedule.fellingAge() == cut.age()
                        : schedule.thinnings().contains(cut.thinning()));
    // A yield table's stand breaks no limit, but its searches keep to the least felling age.
    if (!keepsFixed
        || schedule.fellingAge() < Math.min(limits.minFellingAge(), firstPlan.fellingAge())) {
      return false;
    }
    try {
      return excused.containsAll(
          Breach.all(
              stand,
              limits,
              Simulator.simulate(
                  stand, economics.withFire(Fire.NONE).withCarbon(Carbon.NONE), schedule)));
    } catch (InvalidInputException tooYoungOrOutgrown) {
      return false;
    }
  }

  /** Returns the first age, from a given one, at which a stand that follows a plan can be cut. */
  int firstAgeToCut(Schedule plan, int age) {
    List<Thinning> made = before(age, plan);
    int earliest =
        !made.isEmpty()
            ? made.get(made.size() - 1).age() + limits.minYearsBetweenCuts()
            : stand.hasGrowthModel() ? limits.earliestCutAge(stand) : stand.startingAge();
    return Math.max(age, Math.min(earliest, from(age, plan).firstAge()));
  }

  /**
   * Plans again at an age, and returns the old plan if the search finds nothing that is allowed.
   *
   * @param thorough true for a full search, and false for one near the old plan
   */
  Schedule replan(Schedule plan, int age, Economics terms, boolean thorough) {
    Problem problem = problemAt(plan, age, terms).with(new Replan(from(age, plan), thorough));
    Optional<Schedule> found = searched.computeIfAbsent(problem, Rotation::search);
    // Planned anew, a thinned stand may pass the greatest basal area by a year, which the whole
    // schedule may not.
    Supplier<Optional<Schedule>> yearSooner =
        () ->
            found
                .filter(later -> later.firstAge() > age)
                .flatMap(
                    later ->
                        search(locking(problem, FixedCut.firstOf(later).at(later.firstAge() - 1))));
    return found
        .map(rest -> joined(plan, age, rest))
        .filter(this::allows)
        .or(() -> yearSooner.get().map(rest -> joined(plan, age, rest)).filter(this::allows))
        .orElse(plan);
  }

  /** Returns the least offer at an age, for a stand that has this plan. */
  Reserve reserve(Schedule plan, int age, Economics terms) {
    Problem problem = problemAt(plan, age, terms);
    return Optimizer.reserve(
        problem,
        new Optimum(Simulator.simulate(problem.stand(), terms, from(age, plan)), terms, List.of()));
  }

  /** Returns what the rest of a plan is expected to be worth at an age. */
  double valueAt(Schedule plan, int age, Economics terms) {
    return Simulator.simulate(standAt(plan, age), terms, from(age, plan)).value();
  }

  Economics termsOn(PriceDay day) {
    return day.over(economics);
  }

  /**
   * Returns the cuts of a schedule, each with its revenue at the prices that it gets by its age.
   */
  Outturn value(Schedule schedule, IntFunction<Prices> pricesAtAge) {
    Simulation expected = Simulator.simulate(stand, economics, schedule);
    double value = expected.value();
    Map<Integer, Double> netByAge = new HashMap<>();
    for (Cut cut : expected.cuts()) {
      int years = cut.age() - stand.age();
      double share =
          cut.age() == schedule.fellingAge() ? 1 : economics.thinningPricePercent() / 100;
      double revenue = share * cut.volumeByGrade().worthAt(pricesAtAge.apply(cut.age()));
      value +=
          (revenue - cut.revenue()) * economics.discount(years) * economics.fire().survival(years);
      netByAge.put(cut.age(), revenue - cut.cost());
    }
    return new Outturn(value, netByAge);
  }

  /**
   * What a schedule came to, in €/ha.
   *
   * @param value with the land, discounted to the start date
   * @param netByAge each cut's net revenue, not discounted
   */
  record Outturn(double value, Map<Integer, Double> netByAge) {}

  /** Returns the thinnings of a plan that come before an age. */
  static List<Thinning> before(int age, Schedule plan) {
    return plan.thinnings().stream().filter(thinning -> thinning.age() < age).toList();
  }

  /** Returns a plan's thinnings before an age, followed by another schedule. */
  static Schedule joined(Schedule plan, int age, Schedule rest) {
    return new Schedule(
        Stream.concat(before(age, plan).stream(), rest.thinnings().stream()).toList(),
        rest.fellingAge());
  }

  private static Schedule from(int age, Schedule plan) {
    return new Schedule(
        plan.thinnings().stream().filter(thinning -> thinning.age() >= age).toList(),
        plan.fellingAge());
  }

  /**
   * The years that an overdue cut may wait, and the thinnings allowed, count from the start date.
   */
  private Problem problemAt(Schedule plan, int age, Economics terms) {
    Limits left =
        limits
            .with(Limit.OVERDUE_YEARS, Math.max(0, limits.overdueYears() - (age - stand.age())))
            .withMaxThinnings(Math.max(0, limits.maxThinnings() - before(age, plan).size()));
    return new Problem(standAt(plan, age), terms, Rules.PRACTICE, left, null, null)
        .with(
            new Restrictions(
                Use.PRODUCTIVE, fixed.stream().filter(cut -> cut.age() >= age).toList(), null));
  }

  private Stand standAt(Schedule plan, int age) {
    if (stand instanceof TableStand byTable) {
      return byTable.grownBy(age - stand.age());
    }
    MeasuredStand trees = (MeasuredStand) stand;
    for (Thinning thinning : before(age, plan)) {
      trees = trees.grownBy(thinning.age() - trees.age()).thinnedBy(thinning);
    }
    return trees.grownBy(age - trees.age());
  }

  private static Problem locking(Problem problem, FixedCut cut) {
    return new Problem(
        problem.stand(),
        problem.economics(),
        Rules.PRACTICE,
        problem.limits(),
        null,
        null,
        null,
        cut,
        problem.restrictions(),
        null);
  }

  private static Optional<Schedule> search(Problem problem) {
    try {
      return Optional.of(Optimizer.optimize(problem).simulation().schedule());
    } catch (InvalidInputException noSchedule) {
      return Optional.empty();
    }
  }
}
