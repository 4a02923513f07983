package org.quenda.sheets.plans;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;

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
      throw new InvalidInputException("entryCostPerStand", "must be from 0 to 1000000000");
    }
  }

  /** The same for every species. */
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

  /** Throws {@link InvalidInputException} if the stand cannot be grown to the year. */
  public Request requestFor(StandRow row) {
    SpeciesTerms species = of(row.measured().species());
    Economics priced =
        row.fireAndCarbon().over(Objects.requireNonNullElse(species.economics(), economics));
    Economics own =
        entryPerStand == null
            ? priced
            : priced.withCosts(economics.costs().withEntry(entryPerStand / row.hectares()));
    Stand stand = row.in(year);
    // Spot prices mean nothing to bare land, whose request then stays the same when they move.
    return Request.toPlan(
            row.id(), stand, stand instanceof BareLand ? own.withSpot(null) : own, limits)
        .withCustomFellingAge(species.customFellingAge())
        .withLockedCut(row.log().lockedCut(stand, year));
  }
}
