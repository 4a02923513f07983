package org.quenda.optimizer;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;

/**
 * What to optimise. Each of the last four may be null.
 *
 * @param thinnings how many there must be
 * @param start a schedule to start from
 * @param locked what the first cut must be
 */
public record Problem(
    Stand stand,
    Economics economics,
    Rules rules,
    Limits limits,
    @Nullable Integer thinnings,
    @Nullable Schedule start,
    @Nullable Replan replan,
    @Nullable FixedCut locked) {

  /** A stand that has no plan yet, and no locked cut. */
  public Problem(
      Stand stand,
      Economics economics,
      Rules rules,
      Limits limits,
      @Nullable Integer thinnings,
      @Nullable Schedule start) {
    this(stand, economics, rules, limits, thinnings, start, null, null);
  }

  /** The best schedule within the default limits. */
  public static Problem practice(Stand stand, Economics economics) {
    return new Problem(stand, economics, Rules.PRACTICE, Limits.DEFAULT, null, null);
  }

  /** The paper's problem for bare land, with so many thinnings. */
  public static Problem paper(BareLand land, Economics economics, int thinnings) {
    return new Problem(land, economics, Rules.PAPER, Limits.DEFAULT, thinnings, null);
  }

  public Problem with(Economics other) {
    return new Problem(stand, other, rules, limits, thinnings, start, replan, locked);
  }

  public Problem with(@Nullable Replan other) {
    return new Problem(stand, economics, rules, limits, thinnings, start, other, locked);
  }

  /** Whether it asks only for a search near its current schedule. */
  boolean isQuick() {
    return replan != null && !replan.thorough();
  }
}
