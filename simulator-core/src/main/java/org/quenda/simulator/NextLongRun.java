package org.quenda.simulator;

import org.quenda.simulator.internal.Require;

/**
 * How a market's long-run prices follow its next price. They are a mean that includes the new
 * price, so each becomes {@code base + spotShare × the new price}.
 *
 * @param base the part that the earlier prices give, in €/m³
 * @param spotShare 0 where the long-run prices are fixed, and 1 where the new price is the only one
 */
public record NextLongRun(Prices base, double spotShare) {

  public NextLongRun {
    base.check("nextLongRun.base");
    // Bringing a price that is dated next month to today's money can lift its share just above 1.
    Require.between("nextLongRun.spotShare", spotShare, 0, 2);
  }

  /** Returns the long-run prices once the market has these spot prices. */
  public Prices after(Prices spot) {
    return Prices.of(grade -> base.of(grade) + spotShare * spot.of(grade));
  }
}
