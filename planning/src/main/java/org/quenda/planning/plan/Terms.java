package org.quenda.planning.plan;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.planning.stand.EstateStand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.message.Message;

/**
 * What all the stands of an estate are planned on.
 *
 * @param year the calendar year that counts as today
 * @param entryPerStand what each cut costs for the whole stand, in place of the entry cost by the
 *     hectare; or null
 * @param tonnesPerCubicMetre by which prices were converted, if they were given by the tonne
 */
public record Terms(
    int year,
    Economics economics,
    Limits limits,
    @Nullable Double entryPerStand,
    @Nullable Double tonnesPerCubicMetre,
    Map<Species, SpeciesTerms> bySpecies) {
  public Terms {
    if (entryPerStand != null && !(entryPerStand >= 0 && entryPerStand <= 1e9)) {
      throw new InvalidInputException("entryCostPerStand", Message.of("entry-cost-out-of-range"));
    }
  }

  public SpeciesTerms of(Species species) {
    return bySpecies.getOrDefault(species, SpeciesTerms.NONE);
  }

  /** The age at which custom fells a species, unthinned. A plan's gain is counted against that. */
  public int customFellingAge(Species species) {
    return Objects.requireNonNullElse(
        of(species).customFellingAge(), species.customaryFellingAge());
  }

  /**
   * The request that plans a stand on these terms.
   *
   * @throws InvalidInputException if the stand cannot be grown to the year
   */
  public Request requestFor(EstateStand known) {
    SpeciesTerms species = of(known.species());
    Economics priced =
        known
            .details()
            .fireAndCarbon()
            .over(Objects.requireNonNullElse(species.economics(), economics));
    Economics own =
        entryPerStand == null
            ? priced
            : priced.withCosts(economics.costs().withEntry(entryPerStand / known.hectares()));
    Stand stand = known.in(year);
    // Spot prices mean nothing to bare land, whose request then stays the same when they move.
    return Request.toPlan(known.id(), stand, known.hasTrees() ? own : own.withSpot(null), limits)
        .withCustomFellingAge(species.customFellingAge())
        .withLockedCut(known.lockedCutFor(year, stand.age()));
  }
}
