package org.quenda.results.estates;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Cover;
import org.quenda.planning.plan.NextAction;
import org.quenda.simulator.Use;

/**
 * What a map shows of a stand. It comes from the columns that stands are searched by, so no plan is
 * parsed for it.
 *
 * @param matches whether it passes the filters of the estate's table
 * @param awaitsPlan whether it is new, or has changed since its last plan
 * @param advice null if it awaits its plan, or cannot be planned
 */
public record StandOnMap(
    String id,
    boolean matches,
    Cover cover,
    Use use,
    double hectares,
    boolean awaitsPlan,
    @Nullable Advice advice) {
  /**
   * The stand's own plan.
   *
   * @param works its planting and its cuts, in order
   * @param valuePerHa in euros, at the newest prices
   * @param toCheck whether the stand should be checked on the ground first
   */
  public record Advice(
      NextAction.Kind action, List<Work> works, double valuePerHa, boolean toCheck) {}

  public record Work(NextAction.Kind kind, int year) {}
}
