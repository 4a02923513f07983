package org.quenda.sheets.plans;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Economics;

/**
 * What one species is planned on, where that differs from the rest of its estate.
 *
 * @deprecated use {@link org.quenda.planning.plan.SpeciesTerms}
 */
@Deprecated
public record SpeciesTerms(@Nullable Economics economics, @Nullable Integer customFellingAge) {
  public static final SpeciesTerms NONE = new SpeciesTerms(null, null);

  org.quenda.planning.plan.SpeciesTerms delegate() {
    return new org.quenda.planning.plan.SpeciesTerms(economics, customFellingAge);
  }
}
