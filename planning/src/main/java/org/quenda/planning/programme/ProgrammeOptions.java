package org.quenda.planning.programme;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.PoolTerms;

/**
 * What the owners ask of a programme.
 *
 * @param compartmentColumn the heading of the owners' own column that names each stand's
 *     compartment; null to take one whose heading says so, if there is one
 */
public record ProgrammeOptions(
    Horizon horizon,
    Map<EstateLimit, Double> limits,
    Budget budget,
    @Nullable String compartmentColumn) {
  public static final Horizon USUAL_HORIZON = new Horizon(10, 2);

  public ProgrammeOptions {
    limits.forEach(EstateLimit::check);
    limits = Collections.unmodifiableMap(new TreeMap<>(limits));
  }

  /** Returns what the pool of a stand of this area is made for. */
  public PoolTerms poolTermsFor(double hectares) {
    return new PoolTerms(horizon, limits.getOrDefault(EstateLimit.MIN_CUT_VOLUME, 0.0) / hectares);
  }

  /** Whether the pools that were made for these options also serve the others. */
  public boolean hasSamePoolsAs(ProgrammeOptions other) {
    return poolTermsFor(1).equals(other.poolTermsFor(1));
  }
}
