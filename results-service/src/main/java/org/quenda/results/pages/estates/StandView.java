package org.quenda.results.pages.estates;

import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.DatedCut;
import org.quenda.results.pages.Words;

/**
 * A stand as its page and its field sheet show it.
 *
 * @param plan null if the stand has none, as its charts then are
 */
public record StandView(
    StandPlan stand, @Nullable Plan plan, @Nullable StandCharts charts, PlanWords say) {
  static StandView of(StandPlan stand, Words words) {
    Plan plan = stand.plan();
    return new StandView(
        stand, plan, plan == null ? null : StandCharts.of(words, plan), new PlanWords(words));
  }

  /** Returns the plan's next cut if that is a thinning, or else null. */
  public DatedCut.@Nullable DatedThinning nextThinning() {
    return plan != null && plan.nextCut() instanceof DatedCut.DatedThinning thinning
        ? thinning
        : null;
  }
}
