package org.quenda.simulator.flows;

import java.util.HashMap;
import java.util.Map;
import org.quenda.simulator.Grades;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.StandState;
import org.quenda.simulator.StandingLogs;

/**
 * The standing logs of trees that grow by a growth model, in m³/ha. It remembers them, since a
 * stand's schedules begin alike and its later rotations repeat.
 */
final class Stocks {
  private record Key(int age, StandState from, Grades grades) {}

  private final Map<Key, Double> known = new HashMap<>();

  /**
   * Returns the logs at an age of a stand that grows uncut from some state. There are none before
   * that state, and they stay level once the stand is too old or too thick for the model.
   */
  double at(int age, StandState from, Grades grades) {
    return age < from.age()
        ? 0
        : known.computeIfAbsent(
            new Key(age, from, grades), key -> StandingLogs.of(lastInModel(age, from), grades));
  }

  private static StandState lastInModel(int age, StandState from) {
    StandState state = from.grownTo(Math.min(age, Math.max(from.age(), Schedule.MAX_AGE)));
    while (isOutgrown(state) && state.age() > from.age()) {
      state = from.grownTo(state.age() - 1);
    }
    // Trees for which the model never held count as the thickest that it knows.
    return isOutgrown(state)
        ? state.reducedTo(
            state.trees(), StandState.K * state.trees() * Math.pow(StandState.MAX_DIAMETER, 2))
        : state;
  }

  private static boolean isOutgrown(StandState state) {
    return !(state.quadraticMeanDiameter() <= StandState.MAX_DIAMETER);
  }
}
