package org.quenda.planning.plan;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Economics;

/**
 * What one species is planned on, where that differs from the rest of its estate.
 *
 * @param economics with the prices of its own market; null if it has none
 * @param customFellingAge at which custom fells it; null for the species' own
 */
public record SpeciesTerms(@Nullable Economics economics, @Nullable Integer customFellingAge) {
  public static final SpeciesTerms NONE = new SpeciesTerms(null, null);
}
