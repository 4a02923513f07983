package org.quenda.planning.estate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.FireAndCarbon;
import org.quenda.planning.tables.CoverTables;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;
import org.quenda.simulator.Species;
import org.quenda.simulator.ranges.GrowthErrors;

/**
 * What an estate's stands are planned on, apart from the prices, which come from its markets.
 *
 * @param economics has prices of 0, which {@link Pricing} replaces
 * @param regime the name of one that is built in, or of a user's own
 * @param limits edits of that regime's limits, for every species
 * @param entryCostPerStand what each cut costs for the whole stand, in place of the entry cost by
 *     the hectare; or null
 * @param tables by which the stands with no growth model grow
 * @param growthErrors on which the ranges rest, if the estate has its own; null for the usual ones
 */
public record EstateSettings(
    String market,
    Economics economics,
    String regime,
    LimitEdits limits,
    @Nullable Double entryCostPerStand,
    FireAndCarbon fireAndCarbon,
    Map<Species, SpeciesSettings> species,
    CoverTables tables,
    @Nullable GrowthErrors growthErrors) {

  public EstateSettings {
    // A limit that only repeats free's is no edit, and must not follow the estate to another
    // regime.
    if (regime.equals(Regime.FREE.name())) {
      limits = LimitEdits.between(Limits.DEFAULT, limits.over(Limits.DEFAULT));
    }
  }

  /** Makes settings with no yield tables, and the usual growth errors. */
  public EstateSettings(
      String market,
      Economics economics,
      String regime,
      LimitEdits limits,
      @Nullable Double entryCostPerStand,
      FireAndCarbon fireAndCarbon,
      Map<Species, SpeciesSettings> species) {
    this(
        market,
        economics,
        regime,
        limits,
        entryCostPerStand,
        fireAndCarbon,
        species,
        CoverTables.NONE,
        null);
  }

  /** Returns the default settings on a market and at a discount rate. */
  public static EstateSettings of(String market, double discountRatePercent) {
    try {
      return new EstateSettings(
          market,
          Economics.of(discountRatePercent, new Prices(0, 0, 0)),
          Regime.FREE.name(),
          LimitEdits.NONE,
          null,
          FireAndCarbon.UNSET,
          Map.of());
    } catch (InvalidInputException e) {
      throw e.at("discountRatePercent");
    }
  }

  /** Returns these settings under another regime, with these edits of its limits. */
  public EstateSettings withRegime(String other, LimitEdits edits) {
    return new EstateSettings(
        market,
        economics,
        other,
        edits,
        entryCostPerStand,
        fireAndCarbon,
        species,
        tables,
        growthErrors);
  }

  public EstateSettings withTables(CoverTables others) {
    return new EstateSettings(
        market,
        economics,
        regime,
        limits,
        entryCostPerStand,
        fireAndCarbon,
        species,
        others,
        growthErrors);
  }

  /**
   * Returns these settings with the estate's own growth errors, or with null for the usual ones.
   */
  public EstateSettings withGrowthErrors(@Nullable GrowthErrors own) {
    return new EstateSettings(
        market, economics, regime, limits, entryCostPerStand, fireAndCarbon, species, tables, own);
  }

  public boolean hasSameRegimeAndLimitsAs(EstateSettings other) {
    return regime.equals(other.regime) && limits.equals(other.limits);
  }

  public SpeciesSettings forSpecies(Species which) {
    return species.getOrDefault(which, SpeciesSettings.NONE);
  }

  /**
   * Returns every market that the estate follows, sorted by name, which is the order to lock them
   * in.
   */
  public List<String> markets() {
    return Stream.of(
            Stream.of(market),
            species.values().stream().map(SpeciesSettings::market).filter(Objects::nonNull),
            tables.markets())
        .flatMap(Function.identity())
        .distinct()
        .sorted()
        .toList();
  }
}
