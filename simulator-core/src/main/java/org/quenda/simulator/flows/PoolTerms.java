package org.quenda.simulator.flows;

import org.quenda.simulator.internal.Require;

/**
 * What a stand's {@link Pool} is made for.
 *
 * @param leastCut the least log volume of a cut within the horizon, in m³/ha; 0 for none
 */
public record PoolTerms(Horizon horizon, double leastCut) {
  public PoolTerms {
    Require.between("leastCut", leastCut, 0, 1e15);
  }
}
