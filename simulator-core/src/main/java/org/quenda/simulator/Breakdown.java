package org.quenda.simulator;

import java.util.List;

/**
 * What a value is made of where there is fire risk or a carbon price, in €/ha. The three add up to
 * it.
 *
 * @param timber the value with neither, the land after the felling included
 * @param carbon what the carbon payments add to that
 * @param fireRisk what the risk then adds: below 0 for a cost
 * @param co2Stock tonnes per hectare in each year from today to the felling, before its cut; empty
 *     with no carbon price
 */
public record Breakdown(double timber, double carbon, double fireRisk, List<Double> co2Stock) {}
