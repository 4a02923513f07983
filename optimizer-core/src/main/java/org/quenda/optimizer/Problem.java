package org.quenda.optimizer;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;

/**
 * What to optimise.
 *
 * @param thinnings how many there must be, or null to leave that to the rules
 * @param start a schedule to start from, or null
 */
public record Problem(
    Stand stand,
    Economics economics,
    Rules rules,
    Limits limits,
    @Nullable Integer thinnings,
    @Nullable Schedule start) {

  /** The best schedule within the default limits. */
  public static Problem practice(Stand stand, Economics economics) {
    return new Problem(stand, economics, Rules.PRACTICE, Limits.DEFAULT, null, null);
  }

  /** The paper's problem for bare land, with so many thinnings. */
  public static Problem paper(BareLand land, Economics economics, int thinnings) {
    return new Problem(land, economics, Rules.PAPER, Limits.DEFAULT, thinnings, null);
  }
}
