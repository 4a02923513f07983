package org.quenda.planning.sensitivity;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.simulator.message.Message;

/**
 * What a stand is worth, and what is to be done next, on one set of assumptions.
 *
 * @param value of the whole stand, in euros
 * @param year of the action; null if the stand is never cut
 */
public record Outcome(double value, NextAction.Kind action, @Nullable Integer year) {
  public static Outcome of(Plan plan) {
    return new Outcome(plan.worth(), plan.action(), plan.firstWorkYear());
  }

  /** Returns the outcome of a scenario's search. A sold cut keeps its agreed sum. */
  public static Outcome of(Plan now, Request asked, Result result) {
    return of(new Plan(now.known(), now.year(), asked, result, false));
  }

  public boolean hasSameActionAs(Outcome other) {
    return action == other.action && Objects.equals(year, other.year);
  }

  /** Names the action, as in "fell in 2031". */
  public Message describe() {
    int when = Objects.requireNonNullElse(year, 0);
    return switch (action) {
      case PLANT -> Message.of("outcome-plant", "year", when);
      case THIN -> Message.of("outcome-thin", "year", when);
      case FELL -> Message.of("outcome-fell", "year", when);
      case LEAVE_BARE -> Message.of("outcome-leave-bare");
      case NO_CUT -> Message.of("outcome-no-cut");
    };
  }

  boolean isDueBy(int lastYear) {
    return year != null && year <= lastYear;
  }
}
