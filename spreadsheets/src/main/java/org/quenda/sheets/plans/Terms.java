package org.quenda.sheets.plans;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Species;

/**
 * What all the stands of an estate are planned on.
 *
 * @deprecated use {@link org.quenda.planning.plan.Terms}
 */
@Deprecated
public record Terms(
    int year,
    Economics economics,
    Limits limits,
    @Nullable Double entryPerStand,
    @Nullable Double tonnesPerCubicMetre,
    Map<Species, SpeciesTerms> bySpecies) {
  public Terms {
    // Making these refuses an entry cost that is out of range.
    var unused =
        new org.quenda.planning.plan.Terms(
            year, economics, limits, entryPerStand, tonnesPerCubicMetre, Map.of());
  }

  /** Makes terms that are the same for every species. */
  public Terms(
      int year,
      Economics economics,
      Limits limits,
      @Nullable Double entryPerStand,
      @Nullable Double tonnesPerCubicMetre) {
    this(year, economics, limits, entryPerStand, tonnesPerCubicMetre, Map.of());
  }

  public SpeciesTerms of(Species species) {
    return bySpecies.getOrDefault(species, SpeciesTerms.NONE);
  }

  public Request requestFor(StandRow row) {
    return delegate().requestFor(row.toEstateStand());
  }

  org.quenda.planning.plan.Terms delegate() {
    return new org.quenda.planning.plan.Terms(
        year,
        economics,
        limits,
        entryPerStand,
        tonnesPerCubicMetre,
        bySpecies.keySet().stream()
            .collect(Collectors.toMap(species -> species, species -> of(species).delegate())));
  }
}
