package org.quenda.simulator.flows;

/**
 * What a stand's {@link Pool} is made for.
 *
 * @param leastCut the least log volume of a cut within the horizon, in m³/ha; 0 for none
 */
public record PoolTerms(Horizon horizon, double leastCut) {}
