package org.quenda.planning.lots;

import java.util.List;
import org.quenda.planning.plan.Scenario;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.Uncertainty;

/**
 * One cut of a lot, valued. Sums are in euros for its whole area.
 *
 * @param cut with a thinning's percentages settled
 * @param leastOffer the least that the owner should net, after any carbon payback
 * @param atMarketPrices what the cut would net at today's prices, after any carbon payback
 * @param carbonPayback what the owner must pay back for the CO2 that the cut releases
 * @param rangeTested whether ranges were tested on such trees, so long after a measurement
 * @param recentlyMeasured whether the stand was measured this year or the last
 * @param leastInScenarios the least offer in each of {@link Scenario#USUAL}
 */
public record AppraisedCut(
    LotCut cut,
    LotTimber timber,
    double leastOffer,
    double atMarketPrices,
    double carbonPayback,
    double volatilityPercent,
    Uncertainty uncertainty,
    boolean rangeTested,
    boolean recentlyMeasured,
    List<Double> leastInScenarios,
    List<Message> warnings) {
  public String stand() {
    return cut.stand();
  }

  /** The range of the least offer. */
  public LikelyRange range() {
    return uncertainty.around(leastOffer, 0);
  }
}
