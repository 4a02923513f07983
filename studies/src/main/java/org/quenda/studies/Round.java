package org.quenda.studies;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;

/**
 * The prices at which a study that follows a market runs its grid once.
 *
 * @param prices the market's long-run timber prices
 * @param carbonPrice the market's price for a tonne of CO2, or null if it has none
 */
public record Round(PriceBasis priceBasis, Prices prices, @Nullable Double carbonPrice) {}
