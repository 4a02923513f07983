package org.quenda.results.estates;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.quenda.events.Request;
import org.quenda.planning.market.Quote;
import org.quenda.results.markets.MarketStore;
import org.quenda.sheets.plans.SpeciesTerms;
import org.quenda.sheets.plans.Terms;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/**
 * An estate's prices at one moment: those of its market, and of any that a species has for itself.
 */
final class Pricing {
  private final EstateSettings settings;
  private final Quote common;
  private final Map<Species, Quote> own = new HashMap<>();
  private final Terms terms;

  private Pricing(Handle handle, Estate estate, Quote common) {
    settings = estate.settings();
    this.common = common;
    Map<Species, SpeciesTerms> bySpecies = new LinkedHashMap<>();
    settings
        .species()
        .forEach(
            (species, set) -> {
              Quote quote =
                  set.market() == null ? null : new MarketStore(handle).get(set.market()).quote();
              if (quote != null) {
                own.put(species, quote);
              }
              bySpecies.put(
                  species,
                  new SpeciesTerms(
                      quote == null ? null : economics(quote), set.customFellingAge()));
            });
    terms =
        new Terms(
            estate.year(),
            economics(common),
            settings.limits(),
            settings.entryCostPerStand(),
            null,
            bySpecies);
  }

  /** Empty until the estate's own market has prices. */
  static Optional<Pricing> of(Handle handle, Estate estate) {
    return estate.quote(handle).map(quote -> new Pricing(handle, estate, quote));
  }

  Terms terms() {
    return terms;
  }

  Quote quoteFor(StandRow stand) {
    return own.getOrDefault(stand.measured().species(), common);
  }

  /**
   * Throws {@link InvalidInputException} if the stand cannot be grown to the year, or its species
   * has no prices.
   */
  Request requestFor(StandRow stand) {
    Species species = stand.measured().species();
    String market = settings.of(species).market();
    if (market != null && !own.containsKey(species)) {
      throw new InvalidInputException("market", "the market " + market + " has no prices yet");
    }
    return terms.requestFor(stand);
  }

  private Economics economics(Quote quote) {
    double carbon =
        Objects.requireNonNullElse(
            quote.carbonPrice(), Objects.requireNonNullElse(common.carbonPrice(), 0.0));
    return settings
        .fireAndCarbon()
        .over(
            settings
                .economics()
                .withPrices(quote.longRun())
                .withSpot(quote.spot())
                .withPriceBasis(quote.priceBasis())
                .withCarbon(Carbon.NONE.at(carbon)));
  }
}
