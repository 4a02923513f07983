package org.quenda.simulator;

import java.util.List;

/**
 * The parts of a value where there is fire risk or a carbon price, in €/ha. Timber, carbon and fire
 * risk add up to the value.
 *
 * @param timber the value with no fire risk and no carbon price, including the land after the
 *     felling
 * @param carbon what the carbon payments add to that
 * @param fireRisk what the risk then adds: below 0 for a cost
 * @param co2Stock tonnes per hectare in each year from today to the felling, before its cut; empty
 *     with no carbon price
 */
public record Breakdown(double timber, double carbon, double fireRisk, List<Double> co2Stock) {}
