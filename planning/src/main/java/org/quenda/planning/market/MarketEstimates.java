package org.quenda.planning.market;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/**
 * What a market's history says of its swings, beside the figures that are in force.
 *
 * @param volatility the one that least offers use
 * @param estimatedVolatilityPercent null if the history is too short
 * @param halfLifeYears the one that plans use
 * @param estimatedHalfLifeYears to a tenth of a year; null if the history is too short
 */
public record MarketEstimates(
    PriceVolatility volatility,
    @Nullable Double estimatedVolatilityPercent,
    double halfLifeYears,
    @Nullable Double estimatedHalfLifeYears) {

  /** Makes the estimates from a market's accepted prices, in order of date. */
  public static MarketEstimates of(Market market, List<MarketPrice> accepted) {
    PriceSwings swings = PriceSwings.of(accepted);
    PriceVolatility estimated = PriceVolatility.estimated(swings, market.halfLifeYears());
    OptionalDouble halfLife = swings.halfLifeYears();
    return new MarketEstimates(
        PriceVolatility.of(swings, market.settings(), market.halfLifeYears()),
        estimated.source() == PriceVolatility.Source.NONE ? null : estimated.percent(),
        market.halfLifeYears(),
        halfLife.isEmpty() ? null : Math.round(10 * halfLife.getAsDouble()) / 10.0);
  }

  /** Says where the volatility comes from, what the history suggests, and what plans use. */
  public List<Message> describe() {
    List<Message> lines = new ArrayList<>(List.of(volatility.describe()));
    if (volatility.source() == PriceVolatility.Source.GIVEN && estimatedVolatilityPercent != null) {
      lines.add(Message.of("volatility-suggested", "percent", estimatedVolatilityPercent));
    }
    lines.add(
        estimatedHalfLifeYears == null
            ? Message.of(
                "half-life-not-estimated",
                "used",
                halfLifeYears,
                "years",
                PriceSwings.YEARS_FOR_HALF_LIFE)
            : Message.of(
                "half-life-estimated", "used", halfLifeYears, "estimate", estimatedHalfLifeYears));
    return lines;
  }
}
