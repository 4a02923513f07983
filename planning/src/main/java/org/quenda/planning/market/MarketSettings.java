package org.quenda.planning.market;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;

/**
 * How a market's history is read.
 *
 * @param longRunPrices fixed by the user, in place of the mean; or null
 * @param basePrices what an index feed's base period stands for; or null
 */
public record MarketSettings(
    PriceBasis priceBasis,
    int windowMonths,
    double inflationPercent,
    double halfLifeYears,
    double holdJumpsOverPercent,
    @Nullable Prices longRunPrices,
    @Nullable Prices basePrices) {}
