package org.quenda.simulator.reserve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Warning;
import org.quenda.simulator.message.Message;

/**
 * The least offer for a felling this year, and the schedules that it is weighed against.
 *
 * @param leastOffer the least that the owner should net for felling now, in €/ha
 * @param atMarketPrices what felling now would net at today's prices, in €/ha
 * @param schedule whose thinnings the stand follows while the owner waits
 * @param withNoCutThisYear the best schedule with neither a thinning nor the felling this year;
 *     null if none was searched for, or there is none
 * @param eased whether the limits allow no waiting, so that the least offer counts on a felling
 *     next year that breaks them
 * @param thinningEased whether the limits call for a cut this year, so that {@code
 *     withNoCutThisYear} breaks them by making it next year
 */
public record Reserve(
    double leastOffer,
    double atMarketPrices,
    Schedule schedule,
    @Nullable Schedule withNoCutThisYear,
    boolean eased,
    boolean thinningEased) {
  /** Makes a least offer for which no limit was eased. */
  public Reserve(
      double leastOffer,
      double atMarketPrices,
      Schedule schedule,
      @Nullable Schedule withNoCutThisYear) {
    this(leastOffer, atMarketPrices, schedule, withNoCutThisYear, false, false);
  }

  /** Returns the least offer by the {@link SellingRule} of a given schedule, with no search. */
  public static Reserve of(
      Stand stand, Economics economics, Limits limits, Schedule schedule, List<FixedCut> fixed) {
    SellingRule rule = SellingRule.of(stand, economics, limits, schedule, fixed);
    return new Reserve(
        rule.leastOffer(), rule.atMarketPrices(), schedule, null, rule.isEased(), false);
  }

  /** The warning {@code limit-eased}, if it applies. */
  public List<Warning> warnings() {
    if (!eased && !thinningEased) {
      return List.of();
    }
    Message change =
        eased
            ? Message.of("limit-eased-waiting-to-fell")
            : Message.of("limit-eased-waiting-to-thin");
    return List.of(Warning.of(Message.of("limit-eased", "changes", change)));
  }
}
