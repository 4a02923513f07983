package org.quenda.simulator.reserve;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.BitSet;
import java.util.List;
import org.quenda.simulator.Breach;
import org.quenda.simulator.CutAges;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.message.Message;

/** The ages at which a selling rule may fell a stand that follows a schedule's thinnings. */
final class FellingAges {
  private static final int YEARS_BEYOND = 30;

  private final Stand stand;
  private final Limits limits;
  private final Schedule schedule;
  private final List<FixedCut> fixed;
  private final BitSet allowed = new BitSet();
  private final boolean eased;

  FellingAges(Stand stand, Limits limits, Schedule schedule, List<FixedCut> fixed) {
    this.stand = stand;
    this.limits = limits;
    this.schedule = schedule;
    this.fixed = fixed;
    int last = min(Schedule.MAX_AGE, schedule.fellingAge() + YEARS_BEYOND);
    if (stand instanceof TableStand byTable) {
      allowByTable(byTable, last);
    } else {
      allowByLimits(last);
    }
    keepFixedCuts();
    allowed.set(schedule.fellingAge());
    eased = last() == stand.age();
    if (eased) {
      allowNextYear();
    }
  }

  boolean has(int age) {
    return allowed.get(age);
  }

  int last() {
    return allowed.length() - 1;
  }

  /** Whether next year is allowed only because no later year than this one was. */
  boolean areEased() {
    return eased;
  }

  /** Of the limits, only those on the felling age apply to a stand that grows by a yield table. */
  private void allowByTable(TableStand byTable, int last) {
    int latest = max(stand.age(), min(byTable.table().lastAge(), limits.maxFellingAge()));
    for (int age = max(stand.startingAge(), limits.minFellingAge());
        age <= min(last, latest);
        age++) {
      allowed.set(age);
    }
  }

  /** Applies the checks that {@link Breach} makes of a felling, without simulating one. */
  private void allowByLimits(int last) {
    StandState from = stand.start();
    int startingAge = from.age();
    int deadline = CutAges.of(stand, limits).firstCutDeadline();
    int earliest = limits.earliestCutAge(stand);
    int latest = max(startingAge, min(last, limits.latestFellingAge(stand)));
    int done = 0;
    for (int age = startingAge; age <= latest; age++) {
      StandState state = from.grownTo(age);
      double diameter = state.quadraticMeanDiameter();
      if (!(diameter <= StandState.MAX_DIAMETER)) {
        return;
      }
      boolean inTime =
          done == 0
              ? age <= deadline
              : age == earliest || !Breach.over(state.basalArea(), limits.maxBasalArea());
      boolean fits =
          age == startingAge
              || (age >= earliest && !Breach.over(diameter, limits.maxFellingDiameter()));
      allowed.set(age, inTime && fits && age >= limits.minFellingAge());
      if (done < schedule.thinnings().size() && schedule.thinnings().get(done).age() == age) {
        from = state.thinnedBy(schedule.thinnings().get(done++));
        earliest = age + limits.minYearsBetweenCuts();
      }
    }
  }

  private void keepFixedCuts() {
    for (FixedCut cut : fixed) {
      if (cut.thinning() == null) {
        allowed.clear();
      } else {
        allowed.clear(0, max(0, min(cut.age(), Schedule.MAX_AGE) + 1));
      }
    }
  }

  private void allowNextYear() {
    int next = stand.age() + 1;
    if (next > Schedule.MAX_AGE
        || (stand.hasGrowthModel()
            && !(stand.start().grownTo(next).quadraticMeanDiameter() <= StandState.MAX_DIAMETER))) {
      throw new InvalidInputException("stand", Message.of("reserve-outgrown"));
    }
    allowed.set(next);
  }
}
