package org.quenda.sheets.plans;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Economics;

/**
 * What one species is planned on, where that differs from the rest of its estate.
 *
 * @param economics with its own prices; or null
 * @param customFellingAge or null
 */
public record SpeciesTerms(@Nullable Economics economics, @Nullable Integer customFellingAge) {
  public static final SpeciesTerms NONE = new SpeciesTerms(null, null);
}
