package org.quenda.planning.estate;

import org.jspecify.annotations.Nullable;

/**
 * What an estate sets for one species.
 *
 * @param market the market that prices the species; null for the estate's own
 * @param customFellingAge the age at which custom fells it; null for the species' usual one
 */
public record SpeciesSettings(@Nullable String market, @Nullable Integer customFellingAge) {
  public static final SpeciesSettings NONE = new SpeciesSettings(null, null);
}
