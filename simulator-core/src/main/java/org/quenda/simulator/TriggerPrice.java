package org.quenda.simulator;

/**
 * How far the spot prices of all grades must rise for a cut this year to be best.
 *
 * @param risePercent 0 if it is best already
 * @param felling whether that cut is the felling, and not a thinning
 */
public record TriggerPrice(double risePercent, Prices prices, boolean felling) {}
