package org.quenda.simulator;

/**
 * How far the spot prices of all grades must rise for a cut this year to be best.
 *
 * @param risePercent the rise in percent, which is 0 if cutting this year is already best. In a
 *     market it can be negative, since any new price moves the long-run prices
 * @param prices the spot prices after that rise; in a market, rounded up to cents
 * @param felling whether that cut is the felling, and not a thinning
 */
public record TriggerPrice(double risePercent, Prices prices, boolean felling) {}
