package org.quenda.optimizer.regime;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.internal.ExactBest;
import org.quenda.optimizer.internal.ExactBest.Finalist;
import org.quenda.optimizer.internal.Leader;
import org.quenda.optimizer.internal.RivalSchedules;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.tuned.TunedSimulator;

/**
 * Finds the schedule of highest value that has the fixed cuts and keeps to the limits, if there is
 * one. It roughly times the best of many starting sketches, climbs from the best of those, and then
 * tries the winner with a thinning added, dropped or changed. Nothing in it is random.
 */
public final class RegimeSearch {
  static final int ROUGH_STEP_YEARS = 2;
  private static final int STARTS_FOR_EACH_COUNT = 6;
  private static final int FINALISTS = 4;
  private static final int VARIATIONS_TIMED = 8;
  private static final int VARIATIONS_TIMED_TO_ADAPT = 2;
  private static final int VARIATIONS_POLISHED = 2;

  // How far a sketch may be behind the leader and stay in the search: once its ages are optimised,
  // as a start or as a variation, and when its turn comes to be polished.
  private static final double TIMED_MARGIN = 0.02;
  private static final double VARIATION_MARGIN = 0.015;
  private static final double FINALIST_MARGIN = 0.007;

  /** The same for a schedule that was found for a similar stand. */
  private static final double SIMILAR_MARGIN = 0.01;

  /**
   * The breadth of a search where any thinning may be systematic, which gives far more local
   * maxima. Bare land gets it too, since its value is a small difference of large sums.
   */
  private static final int WIDE = 3;

  private final Economics economics;
  private final Bounds bounds;
  private final Walker walker;
  private final Moves moves;
  private final StartingSketches starts;
  private final Leader leader;

  /** How many times more sketches are tried and kept than usual. */
  private final int breadth;

  // These count the fixed thinnings too.
  private final int leastThinnings;
  private final int mostThinnings;

  /** With a null number of thinnings, the search chooses it. The number includes the fixed ones. */
  public RegimeSearch(
      Stand stand,
      Economics economics,
      Limits limits,
      FixedCuts fixed,
      @Nullable Integer thinnings) {
    this(
        stand,
        economics,
        limits,
        fixed,
        thinnings,
        limits.maxLaterSystematicPercent() > 0 || stand.isBare() ? WIDE : 1);
  }

  private RegimeSearch(
      Stand stand,
      Economics economics,
      Limits limits,
      FixedCuts fixed,
      @Nullable Integer thinnings,
      int breadth) {
    this.economics = economics;
    bounds = new Bounds(stand, limits, fixed);
    walker = new Walker(new TunedSimulator(stand, economics), bounds);
    moves = new Moves(walker, bounds);
    starts = new StartingSketches(walker, bounds);
    this.breadth = breadth;
    leader = new Leader(breadth);
    int most = fixed.thinnings().size() + bounds.mostFreeThinnings;
    leastThinnings = thinnings == null ? fixed.thinnings().size() : thinnings;
    mostThinnings = thinnings == null ? most : Math.min(most, thinnings);
  }

  /** Runs the full search. The given schedules serve as extra starting points. */
  public Optional<Simulation> run(List<Schedule> given) {
    return exactBest(finalists(given));
  }

  /**
   * Searches widely, and returns the best schedule of each of several basins, for similar stands to
   * {@link #adapt}.
   */
  public static List<Schedule> finalistsOf(Stand stand, Economics economics, Limits limits) {
    RegimeSearch search = new RegimeSearch(stand, economics, limits, FixedCuts.NONE, null, WIDE);
    return Sketch.schedulesOf(
        search.starts.bestOfEachBasin(search.finalists(List.of()), WIDE * FINALISTS).toList());
  }

  /**
   * Returns the best schedule near some that were found for a similar stand. It runs the full
   * search if none of them can be brought within the limits.
   */
  public Optional<Simulation> adapt(List<Schedule> similar) {
    List<Sketch> timed =
        leader
            .contenders(
                sketches(similar).filter(Sketch::isFeasible).toList(),
                sketch -> sketch.value,
                SIMILAR_MARGIN)
            .stream()
            .map(sketch -> moves.retime(sketch, 0, 1))
            .toList();
    return exactBest(
            polished(timed, 1).stream().map(best -> vary(best, VARIATIONS_TIMED_TO_ADAPT)).toList())
        .or(() -> run(similar));
  }

  /**
   * Returns the best of some schedules that were found for nearly the same stand, with its ages and
   * weights fitted to this one. If none of them keeps to the limits, it does as {@link #adapt}.
   */
  public Optional<Simulation> fit(List<Schedule> nearlyRight) {
    return exactBest(
            sketches(nearlyRight)
                .filter(Sketch::isFeasible)
                .map(sketch -> moves.retime(sketch, 0, 1))
                .min(Sketch.BEST_FIRST)
                .map(moves::reweigh)
                .stream()
                .toList())
        .or(() -> adapt(nearlyRight));
  }

  private List<Sketch> finalists(List<Schedule> given) {
    Sketch unthinned = starts.unthinned();
    int fixed = unthinned.thinnings();
    if (isOfAllowedCount(unthinned)) {
      leader.note(unthinned.value);
    }
    List<Sketch> finalists = new ArrayList<>(sketches(given).map(moves::polish).toList());
    finalists.forEach(sketch -> leader.note(sketch.value));
    List<Sketch> entrants = new ArrayList<>();
    for (int count = max(fixed + 1, leastThinnings); count <= mostThinnings; count++) {
      starts
          .bestOfEachBasin(
              starts.thinned(count - fixed, unthinned.ages[fixed]), breadth * STARTS_FOR_EACH_COUNT)
          .forEach(entrants::add);
    }
    List<Sketch> rough = race(entrants, TIMED_MARGIN).stream().map(moves::tryExtremes).toList();
    finalists.addAll(polished(rough, breadth * FINALISTS));
    if (isOfAllowedCount(unthinned)) {
      finalists.add(unthinned);
    }
    if (!finalists.isEmpty()) {
      finalists.add(
          moves.finish(vary(Collections.min(finalists, Sketch.BEST_FIRST), VARIATIONS_TIMED)));
    }
    return finalists;
  }

  /**
   * Searches only near the given schedules. It suits a small move in prices, and runs the full
   * search if none of them can be brought within the limits.
   */
  public Optional<Simulation> near(List<Schedule> given) {
    Optional<Sketch> start =
        sketches(given).filter(Sketch::isFeasible).map(this::roughlyClimbed).min(Sketch.BEST_FIRST);
    if (start.isEmpty()) {
      return run(given);
    }
    Sketch best = start.get();
    best =
        starts
            .bestOfEachBasin(
                moves.variations(best, leastThinnings, mostThinnings), VARIATIONS_POLISHED)
            .map(this::roughlyClimbed)
            .reduce(best, Sketch::orBetter);
    Sketch unthinned = starts.unthinned();
    best = moves.reweigh(best);
    return exactBest(List.of(isOfAllowedCount(unthinned) ? unthinned.orBetter(best) : best))
        .or(() -> run(given));
  }

  /** Simulates a schedule exactly. The result is empty unless the search could have chosen it. */
  public Optional<Simulation> follow(Schedule schedule) {
    int thinnings = schedule.thinnings().size();
    try {
      return Optional.of(Simulator.simulate(bounds.stand, economics, schedule))
          .filter(simulation -> thinnings >= leastThinnings && thinnings <= mostThinnings)
          .filter(bounds::allow);
    } catch (InvalidInputException inThePastOrOutgrown) {
      return Optional.empty();
    }
  }

  /**
   * Returns the furthest age, earlier (−1) or later (1), to which a schedule's first cut can move
   * at a loss of under 1%, with its later cuts retimed.
   */
  public int furthestFirstCut(Simulation best, int direction) {
    return new Rivals(bounds, moves, starts, best).furthestFirstCut(direction, new ArrayList<>());
  }

  /** Returns the schedules around the best one, which must have a felling. */
  public RivalSchedules rivalsOf(Simulation best) {
    return new Rivals(bounds, moves, starts, best).all(leastThinnings, mostThinnings);
  }

  /**
   * Returns schedules that differ in when and how hard they cut within a horizon, each about the
   * best of its kind. They have yet to be {@linkplain #follow checked}.
   *
   * @param terms with a least cut, all the schedules reach it. If none can, the nearest is returned
   * @return at most {@code most}, the most needed first
   */
  public List<Schedule> spreadAround(Schedule best, PoolTerms terms, int most) {
    return new Spread(
            new Neighbors(
                bounds, walker, moves, starts, terms.horizon(), leastThinnings, mostThinnings),
            new Contenders(bounds, economics, terms),
            economics.prices(),
            terms.horizon().periods())
        .around(starts.of(best), most);
  }

  private Stream<Sketch> sketches(List<Schedule> given) {
    return given.stream().map(starts::of).filter(this::isOfAllowedCount);
  }

  private boolean isOfAllowedCount(Sketch sketch) {
    return sketch.thinnings() >= leastThinnings && sketch.thinnings() <= mostThinnings;
  }

  /**
   * Optimises the ages of some sketches by steps that halve, and after each length of step drops
   * those that have fallen behind.
   */
  private List<Sketch> race(List<Sketch> entrants, double margin) {
    List<Sketch> running = entrants;
    for (int step = ROUGH_STEP_YEARS; step >= 1; step /= 2) {
      int years = step;
      List<Sketch> timed =
          running.stream().map(sketch -> moves.retimeBy(sketch, 0, years)).toList();
      timed.forEach(sketch -> leader.note(sketch.value));
      running = timed.stream().filter(sketch -> isContender(sketch, margin)).distinct().toList();
    }
    return running;
  }

  /** Polishes the best sketch of each of the best basins, unless it has fallen behind by then. */
  private List<Sketch> polished(List<Sketch> sketches, int most) {
    List<Sketch> polished = new ArrayList<>();
    for (Sketch sketch : starts.bestOfEachBasin(sketches, most).toList()) {
      if (isContender(sketch, FINALIST_MARGIN)) {
        polished.add(moves.polish(sketch, leader));
      }
    }
    return polished;
  }

  /** A sketch that breaks a limit stays in, since its value says nothing of what it may reach. */
  private boolean isContender(Sketch sketch, double margin) {
    return !sketch.isFeasible() || leader.isContender(sketch.value, margin);
  }

  private Sketch roughlyClimbed(Sketch start) {
    return moves.tryExtremes(moves.retime(start, 0, ROUGH_STEP_YEARS));
  }

  /**
   * Adds, drops or changes one thinning at a time, for as long as that gains. Only the given number
   * of the best variations get their ages optimised.
   */
  private Sketch vary(Sketch start, int timed) {
    Sketch best = start;
    while (true) {
      List<Sketch> variations =
          moves.variations(best, leastThinnings, mostThinnings).stream()
              .distinct()
              .sorted(Sketch.BEST_FIRST)
              .limit(best.isFeasible() ? (long) breadth * timed : Long.MAX_VALUE)
              .toList();
      Sketch varied =
          polished(race(variations, VARIATION_MARGIN), VARIATIONS_POLISHED).stream()
              .reduce(best, Sketch::orBetter);
      if (!Moves.gains(varied, best)) {
        return varied;
      }
      best = varied;
    }
  }

  private Optional<Simulation> exactBest(List<Sketch> sketches) {
    return ExactBest.of(
        sketches.stream()
            .filter(Sketch::isFeasible)
            .map(sketch -> new Finalist(sketch.schedule(), sketch.value))
            .toList(),
        this::follow);
  }
}
