package org.quenda.planning.plan;

import java.util.List;
import java.util.Objects;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.trees.TreeSample;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.Ranges;
import org.quenda.simulator.ranges.Uncertainty;

/** How wrong the figures of a plan may be, given when and how its stand was measured. */
public final class PlanRanges {
  private PlanRanges() {}

  /** Returns a plan's ranges in €/ha, with one revenue for each of its {@link Plan#cuts}. */
  public static Ranges of(Plan plan) {
    return plan.staysBare()
        ? new Ranges(LikelyRange.exactly(0), List.of(), true)
        : ofSchedule(plan);
  }

  /** Returns the same, but for land that stays bare those that it would have if it were planted. */
  public static Ranges ofSchedule(Plan plan) {
    return Ranges.of(
        plan.stand(),
        plan.request().economics(),
        plan.simulation(),
        uncertaintyOf(plan),
        hasAgreedSum(plan));
  }

  /** Returns the range of what the whole stand is worth, in euros. */
  public static LikelyRange ofWorth(Plan plan) {
    return of(plan).value().times(plan.hectares());
  }

  public static Uncertainty uncertaintyOf(Plan plan) {
    GrowthErrors errors =
        Objects.requireNonNullElse(plan.request().growthErrors(), GrowthErrors.USUAL);
    Measurement measured = plan.known().measurement();
    if (plan.isForBareLand() || plan.known().isFelled()) {
      // The measurement was of earlier trees.
      return Uncertainty.of(plan.stand(), plan.stand().age(), null, errors);
    }
    TreeSample sample = measured.sample();
    return Uncertainty.of(
        measured.stand(),
        Math.max(0, plan.year() - measured.yearOr(plan.year())),
        sample == null ? null : sample.samplingError(),
        errors);
  }

  /** Whether the plan's first cut is sold for a fixed sum, and so has no range. */
  public static boolean hasAgreedSum(Plan plan) {
    return plan.known().happenings().netSum() != null
        && plan.schedule().hasCuts()
        && FixedCut.firstOf(plan.schedule()).equals(plan.request().lockedCut());
  }
}
