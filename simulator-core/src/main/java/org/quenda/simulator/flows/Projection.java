package org.quenda.simulator.flows;

import java.util.List;

/**
 * One hectare of a stand over the coming years, if no fire comes. Volumes are of logs, in m³.
 *
 * @param operations in order of year. They cover the projected years and, however long that takes,
 *     the present rotation and the planting or coppicing that follows each of these fellings
 * @param stock what stands at the start of each year, before its cuts, and at the end of the last
 * @param growth in each year: the next year's stock, less what this year's cuts leave standing
 */
public record Projection(List<Operation> operations, List<Double> stock, List<Double> growth) {}
