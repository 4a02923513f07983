package org.quenda.planning.estate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.FireAndCarbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Species;

/**
 * What an estate's stands are planned on, apart from the prices, which come from its markets.
 *
 * @param economics has prices of 0, which {@link Pricing} replaces
 * @param entryCostPerStand what each cut costs for the whole stand, in place of the entry cost by
 *     the hectare; or null
 */
public record EstateSettings(
    String market,
    Economics economics,
    Limits limits,
    @Nullable Double entryCostPerStand,
    FireAndCarbon fireAndCarbon,
    Map<Species, SpeciesSettings> species) {

  /** Returns the default settings on a market and at a discount rate. */
  public static EstateSettings of(String market, double discountRatePercent) {
    try {
      return new EstateSettings(
          market,
          Economics.of(discountRatePercent, new Prices(0, 0, 0)),
          Limits.DEFAULT,
          null,
          FireAndCarbon.UNSET,
          Map.of());
    } catch (InvalidInputException e) {
      throw e.at("discountRatePercent");
    }
  }

  public SpeciesSettings forSpecies(Species which) {
    return species.getOrDefault(which, SpeciesSettings.NONE);
  }

  /**
   * Returns every market that the estate follows, sorted by name, which is the order to lock them
   * in.
   */
  public List<String> markets() {
    return Stream.concat(
            Stream.of(market),
            species.values().stream().map(SpeciesSettings::market).filter(Objects::nonNull))
        .distinct()
        .sorted()
        .toList();
  }
}
