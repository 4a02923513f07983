package org.quenda.planning.estate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.quenda.events.Request;
import org.quenda.planning.market.Quote;
import org.quenda.planning.plan.SpeciesTerms;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.EstateStand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * An estate's prices at one moment: those of its market, and of any market that a species has for
 * itself.
 */
public final class Pricing {
  private final EstateSettings settings;
  private final Quote common;
  private final Map<Species, Quote> bySpecies = new HashMap<>();
  private final Terms terms;

  private Pricing(Estate estate, Quote common, Function<String, Optional<Quote>> quoteOfMarket) {
    settings = estate.settings();
    this.common = common;
    Map<Species, SpeciesTerms> speciesTerms = new LinkedHashMap<>();
    settings
        .species()
        .forEach(
            (species, own) -> {
              Optional<Quote> quote = Optional.ofNullable(own.market()).flatMap(quoteOfMarket);
              quote.ifPresent(found -> bySpecies.put(species, found));
              speciesTerms.put(
                  species,
                  new SpeciesTerms(
                      quote.map(this::economicsAt).orElse(null), own.customFellingAge()));
            });
    terms =
        new Terms(
            estate.year(),
            economicsAt(common),
            settings.limits(),
            settings.entryCostPerStand(),
            null,
            speciesTerms);
  }

  /** Returns the estate's pricing, which is empty until its own market has prices. */
  public static Optional<Pricing> of(
      Estate estate, Function<String, Optional<Quote>> quoteOfMarket) {
    return quoteOfMarket
        .apply(estate.settings().market())
        .map(quote -> new Pricing(estate, quote, quoteOfMarket));
  }

  /** Says that a market has no prices yet. */
  public static Message noPricesIn(String market) {
    return Message.of("estate-market-has-no-prices", "market", market);
  }

  /** Returns the name of the market whose prices a species gets. */
  public static String marketOf(EstateSettings settings, Species species) {
    return Objects.requireNonNullElse(settings.forSpecies(species).market(), settings.market());
  }

  public Terms terms() {
    return terms;
  }

  public Quote quoteFor(EstateStand stand) {
    return bySpecies.getOrDefault(stand.species(), common);
  }

  /**
   * Returns the request that plans a stand at these prices.
   *
   * @throws InvalidInputException if the stand cannot be grown to the year, or its species' market
   *     has no prices
   */
  public Request requestFor(EstateStand stand) {
    String market = settings.forSpecies(stand.species()).market();
    if (market != null && !bySpecies.containsKey(stand.species())) {
      throw new InvalidInputException("market", noPricesIn(market));
    }
    return terms.requestFor(stand);
  }

  private Economics economicsAt(Quote quote) {
    double carbonPrice =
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
                .withCarbon(Carbon.NONE.at(carbonPrice)));
  }
}
