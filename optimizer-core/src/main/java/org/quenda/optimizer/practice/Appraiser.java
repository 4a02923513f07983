package org.quenda.optimizer.practice;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.tuned.TunedSimulator;

/** Values drafts on the tuned path, within the limits, and turns them into schedules and back. */
final class Appraiser {
  /** Times one more than how far a limit is broken, so that a search can find its way back. */
  private static final double BREACH = -1e15;

  private final TunedSimulator stand;
  private final Limits limits;
  private final int startingAge;
  private final int earliestFelling;
  private final int earliestThinning;

  /** Of the last walk: each thinning's shares of the trees. */
  private final double[] systematicTaken = new double[Rules.MAX_THINNINGS];

  private final double[] lowTaken = new double[Rules.MAX_THINNINGS];

  // The thinnings of the last walk, of which the next repeats only those from the first that
  // differs.
  private final int[] walkedAges = new int[Rules.MAX_THINNINGS];
  private final double[] walkedLow = new double[Rules.MAX_THINNINGS];
  private final double[] walkedSystematic = new double[Rules.MAX_THINNINGS];
  private int walked;

  /**
   * Of the last walk too: the trees that its last thinning left, and the diameter at its felling.
   */
  private double treesLeft;

  private double fellingDiameter;

  Appraiser(Stand given, Economics economics, Limits limits) {
    this(new TunedSimulator(given, economics), given, limits);
  }

  Appraiser(TunedSimulator stand, Stand given, Limits limits) {
    this.limits = limits;
    this.stand = stand;
    stand.save(0);
    startingAge = given.start().age();
    earliestFelling = limits.earliestCutAge(given);
    int age = earliestFelling;
    while (age < limits.maxFellingAge() && stand.diameterAt(age) < limits.minThinningDiameter()) {
      age++;
    }
    earliestThinning = age;
  }

  static boolean isFeasible(Draft draft) {
    return draft.value() > BREACH;
  }

  int startingAge() {
    return startingAge;
  }

  int earliestThinning() {
    return earliestThinning;
  }

  int yearsBetweenCuts() {
    return limits.minYearsBetweenCuts();
  }

  int latestFelling() {
    return limits.maxFellingAge();
  }

  /**
   * The draft with these shares, whose cuts are as near these ages as the limits allow. It keeps
   * the arrays.
   */
  Draft draft(int[] ages, double[] low, double[] systematic) {
    double value = walk(ages, low, systematic);
    return new Draft(ages, low, systematic, value);
  }

  /** The value of such a draft. It moves the ages to where the cuts fell. */
  double walk(int[] ages, double[] low, double[] systematic) {
    int thinnings = low.length;
    int earliest =
        thinnings > 0 ? earliestThinning : ages[0] <= startingAge ? startingAge : earliestFelling;
    for (int i = 0; i <= thinnings; i++) {
      ages[i] =
          max(
              earliest,
              min(
                  ages[i],
                  limits.maxFellingAge() - (thinnings - i) * limits.minYearsBetweenCuts()));
      earliest = ages[i] + limits.minYearsBetweenCuts();
    }
    if (ages[thinnings] > max(startingAge, limits.maxFellingAge())) {
      return BREACH * (100 + ages[thinnings]);
    }
    int shared = sharedWithTheLastWalk(ages, low, systematic);
    stand.resume(shared);
    for (int i = shared; i < thinnings; i++) {
      if (!stand.growTo(ages[i])) {
        return BREACH * (50 + ages[i] / 1000.0);
      }
      if (stand.trees() < limits.minTreesLeft()) {
        return BREACH * (2 + thinnings - i - stand.trees() / limits.minTreesLeft());
      }
      lowTaken[i] = low[i] == 0 ? 0 : low[i] * mostFromBelow();
      systematicTaken[i] = systematic[i] * mostSystematic(lowTaken[i]);
      stand.thin(systematicTaken[i], lowTaken[i]);
      stand.save(i + 1);
      walkedAges[i] = ages[i];
      walkedLow[i] = low[i];
      walkedSystematic[i] = systematic[i];
      walked = i + 1;
    }
    return fell(
        ages,
        thinnings > 0
            ? ages[thinnings - 1] + limits.minYearsBetweenCuts()
            : min(ages[0], earliestFelling));
  }

  /** Whether a draft ends with about as few trees, or as thick ones, as the limits allow. */
  boolean isHemmedIn(Draft draft) {
    walk(draft.ages().clone(), draft.low(), draft.systematic());
    return treesLeft < 1.1 * limits.minTreesLeft()
        || fellingDiameter > 0.97 * limits.maxFellingDiameter();
  }

  /** The schedule that a feasible draft stands for, with its percentages to six decimals. */
  Schedule scheduleOf(Draft draft) {
    walk(draft.ages().clone(), draft.low(), draft.systematic());
    List<Thinning> thinnings = new ArrayList<>();
    for (int i = 0; i < draft.thinnings(); i++) {
      thinnings.add(
          new Thinning(draft.ages()[i], percent(systematicTaken[i]), percent(lowTaken[i])));
    }
    return new Schedule(thinnings, draft.ages()[draft.thinnings()]);
  }

  /** The draft nearest to a schedule, which may break the limits or begin in the past. */
  Draft draftOf(Schedule schedule) {
    List<Thinning> thinnings = schedule.thinnings().stream().limit(limits.maxThinnings()).toList();
    double[] low = new double[thinnings.size()];
    double[] systematic = new double[thinnings.size()];
    int[] ages =
        IntStream.concat(
                thinnings.stream().mapToInt(Thinning::age), IntStream.of(schedule.fellingAge()))
            .toArray();
    stand.restart();
    for (int i = 0; i < thinnings.size() && stand.growTo(max(ages[i], earliestThinning)); i++) {
      double mostLow = mostFromBelow();
      low[i] = share(thinnings.get(i).lowPercent(), mostLow);
      double mostSystematic = mostSystematic(low[i] * mostLow);
      systematic[i] = share(thinnings.get(i).systematicPercent(), mostSystematic);
      stand.thin(systematic[i] * mostSystematic, low[i] * mostLow);
    }
    return draft(ages, low, systematic);
  }

  private int sharedWithTheLastWalk(int[] ages, double[] low, double[] systematic) {
    int i = 0;
    while (i < min(walked, low.length)
        && ages[i] == walkedAges[i]
        && low[i] == walkedLow[i]
        && systematic[i] == walkedSystematic[i]) {
      i++;
    }
    return i;
  }

  /** Fells at the last of the ages, or as long before it as the diameter limit asks. */
  private double fell(int[] ages, int earliest) {
    int age = ages[ages.length - 1];
    double limit = limits.maxFellingDiameter();
    if (age > startingAge && stand.diameterAt(age) > limit) {
      if (stand.diameterAt(earliest) > limit) {
        return BREACH * (2 - limit / stand.diameterAt(earliest));
      }
      int tooLate = age;
      for (age = earliest; tooLate - age > 1; ) {
        int middle = (age + tooLate) / 2;
        if (stand.diameterAt(middle) > limit) {
          tooLate = middle;
        } else {
          age = middle;
        }
      }
      ages[ages.length - 1] = age;
    }
    treesLeft = stand.trees();
    if (!stand.growTo(age)) {
      return 2 * BREACH;
    }
    fellingDiameter = stand.diameterAt(age);
    return stand.fell();
  }

  private double mostOfTheTrees() {
    return max(
        0, min(limits.maxTreesRemovedPercent() / 100, 1 - limits.minTreesLeft() / stand.trees()));
  }

  private double leastBasalAreaLeft() {
    return 1 - limits.maxBasalAreaRemovedPercent() / 100;
  }

  private double mostFromBelow() {
    double most = mostOfTheTrees();
    // The thinnest trees hold less than their share of the basal area.
    return most <= 1 - leastBasalAreaLeft()
        ? most
        : min(most, stand.lowShareLeaving(leastBasalAreaLeft()));
  }

  private double mostSystematic(double low) {
    double byBasalArea = 1 - leastBasalAreaLeft() / stand.basalAreaShareLeftBy(low);
    double byTrees = 1 - (1 - mostOfTheTrees()) / (1 - low);
    double most = min(byBasalArea, byTrees);
    // Less than this is the rounding error of a thinning from below that took all the room.
    return most < 1e-5 ? 0 : most;
  }

  private static double share(double percent, double most) {
    return percent / 100 >= most * (1 - 1e-5) ? 1 : percent / 100 / most;
  }

  private static double percent(double share) {
    return Math.rint(share * 1e8) / 1e6;
  }
}
