package org.quenda.optimizer;

import static java.lang.Math.abs;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.TableRotations;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Use;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * Solves the problem of a stand that grows by a yield table, by trying every felling age. Of the
 * limits, only those on the felling age apply.
 */
final class TableSolver {
  private static final double TOLERATED_LOSS = 0.01;

  private final TableStand stand;
  private final Problem problem;

  TableSolver(TableStand stand, Problem problem) {
    this.stand = stand;
    this.problem = problem;
  }

  Simulation best() {
    if (problem.thinnings() != null && problem.thinnings() > 0) {
      throw new InvalidInputException("thinnings", Message.of("table-has-no-thinnings"));
    }
    FixedCut fixed = fixedFelling();
    Schedule schedule;
    if (problem.restrictions().use() != Use.PRODUCTIVE) {
      schedule = Schedule.unfelled(List.of(), stand.startingAge());
    } else {
      schedule = new Schedule(List.of(), fixed != null ? fixed.age() : bestAge());
    }
    return Simulator.simulate(stand, problem.economics(), schedule);
  }

  /**
   * Returns the fellings among which the owner may choose; none if the felling is fixed or
   * forbidden.
   */
  List<FellingValue> choices() {
    return problem.restrictions().use() != Use.PRODUCTIVE || fixedFelling() != null
        ? List.of()
        : allowed();
  }

  /** Explains the best schedule: how far its felling can move, and its gain over felling now. */
  Explanation explain(Simulation best, @Nullable Double restrictionCost) {
    int age = best.schedule().endAge();
    if (!best.schedule().hasFelling() || fixedFelling() != null) {
      return new Explanation(age, age, List.of(), null, null, restrictionCost);
    }
    List<FellingValue> allowed = allowed();
    List<Integer> near =
        allowed.stream()
            .filter(felling -> best.value() - felling.value() < TOLERATED_LOSS * abs(best.value()))
            .map(FellingValue::age)
            .toList();
    int earliest = age;
    int latest = age;
    while (near.contains(earliest - 1)) {
      earliest--;
    }
    while (near.contains(latest + 1)) {
      latest++;
    }
    Message now =
        Message.of("assumes-same-land-value", "assumes", Message.of("assumes-felled-now"));
    List<Explanation.Comparison> comparisons =
        allowed.stream()
            .filter(felling -> felling.age() == stand.age())
            .map(
                felling ->
                    new Explanation.Comparison(
                        Explanation.Alternative.FELLING_NOW,
                        felling.value(),
                        best.value() - felling.value(),
                        now.english(),
                        now))
            .toList();
    return new Explanation(earliest, latest, comparisons, null, null, restrictionCost);
  }

  /**
   * Of equally good ages it takes the first. The current one is kept unless another is worth the
   * change.
   */
  private int bestAge() {
    List<FellingValue> allowed = allowed();
    FellingValue best =
        allowed.stream()
            .reduce((first, next) -> next.value() > first.value() ? next : first)
            .orElseThrow();
    Replan replan = problem.replan();
    return allowed.stream()
        .filter(current -> replan != null && current.age() == replan.schedule().endAge())
        .filter(current -> !Replan.isWorthChanging(best.value(), current.value()))
        .findFirst()
        .orElse(best)
        .age();
  }

  private List<FellingValue> allowed() {
    Limits limits = problem.limits();
    List<FellingValue> all = new TableRotations(stand, problem.economics()).fellings();
    List<FellingValue> allowed =
        all.stream()
            .filter(felling -> felling.age() >= limits.minFellingAge())
            .filter(felling -> felling.age() <= Math.max(stand.age(), limits.maxFellingAge()))
            .toList();
    if (allowed.isEmpty()) {
      throw new InvalidInputException(
          "limits",
          Message.of(
              "table-outside-limits",
              "first",
              all.get(0).age(),
              "last",
              all.get(all.size() - 1).age()));
    }
    return allowed;
  }

  /** The felling that is sold or prescribed, or null. */
  private @Nullable FixedCut fixedFelling() {
    FixedCut locked = problem.locked();
    String field = locked != null ? "lockedCut" : "prescribedCuts[0]";
    FixedCut fixed =
        Stream.concat(Stream.ofNullable(locked), problem.restrictions().prescribedCuts().stream())
            .findFirst()
            .orElse(null);
    if (fixed != null) {
      if (fixed.thinning() != null) {
        throw new InvalidInputException(field, Message.of("table-has-no-thinnings"));
      }
      Restrictions.requireAllowed(problem.restrictions().use(), fixed, field);
      Require.between(field + ".age", fixed.age(), stand.startingAge(), Schedule.MAX_AGE);
    }
    return fixed;
  }
}
