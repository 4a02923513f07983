package org.quenda.planning.estate;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.planning.market.Quote;
import org.quenda.planning.plan.GrownStand;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.plan.PriceLink;
import org.quenda.planning.plan.Regimes;
import org.quenda.planning.plan.Revaluation;
import org.quenda.planning.plan.SpeciesTerms;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.tables.CoverTable;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Regime;
import org.quenda.simulator.Species;
import org.quenda.simulator.Spot;
import org.quenda.simulator.linear.PricePoint;
import org.quenda.simulator.message.Message;

/**
 * An estate's prices at one moment: those of its market, and of any market that a species or a
 * yield table has for itself.
 */
public final class Pricing {
  private final EstateSettings settings;
  private final Quote common;

  /** Of each market that the estate follows and that has prices. */
  private final Map<String, Quote> byMarket;

  private final Terms terms;

  private Pricing(
      EstateSettings settings,
      int year,
      Regimes regimes,
      Quote common,
      Map<String, Quote> byMarket) {
    this.settings = settings;
    this.common = common;
    this.byMarket = byMarket;
    Map<Species, SpeciesTerms> speciesTerms = new LinkedHashMap<>();
    settings
        .species()
        .forEach(
            (species, own) -> {
              Quote quote = own.market() == null ? null : byMarket.get(own.market());
              speciesTerms.put(
                  species,
                  new SpeciesTerms(
                      quote == null ? null : economicsAt(quote), own.customFellingAge()));
            });
    Map<CoverTable, Economics> byTable = new HashMap<>();
    for (CoverTable table : settings.tables().all()) {
      Quote quote = table.market() == null ? null : byMarket.get(table.market());
      if (quote != null) {
        byTable.put(table, economicsAt(quote));
      }
    }
    terms =
        new Terms(
            year,
            economicsAt(common),
            regimes,
            settings.entryCostPerStand(),
            null,
            speciesTerms,
            settings.tables(),
            byTable,
            settings.growthErrors());
  }

  /**
   * Returns the estate's pricing, which is empty until its own market has prices.
   *
   * @param custom the users' own regimes that the estate or its stands name, by name
   */
  public static Optional<Pricing> of(
      Estate estate, Function<String, Optional<Quote>> quoteOfMarket, Map<String, Regime> custom) {
    EstateSettings settings = estate.settings();
    Regimes regimes =
        new Regimes(
            Regimes.named(settings.regime(), custom),
            settings.limits(),
            estate.regimeSetIn(),
            custom);
    return quoteOfMarket
        .apply(settings.market())
        .map(
            common ->
                new Pricing(
                    settings,
                    estate.year(),
                    regimes,
                    common,
                    quotes(settings, common, quoteOfMarket)));
  }

  /**
   * Returns the pricing that the estate would have if it were given this regime and these edits of
   * its limits today.
   */
  public Pricing under(Regime regime, LimitEdits edits) {
    EstateSettings changed = settings.withRegime(regime.name(), edits);
    Regimes now = terms.regimes();
    return new Pricing(
        changed,
        terms.year(),
        new Regimes(
            regime,
            changed.limits(),
            changed.hasSameRegimeAndLimitsAs(settings) ? now.setIn() : null,
            now.custom()),
        common,
        byMarket);
  }

  /** Says that a market has no prices yet. */
  public static Message noPricesIn(String market) {
    return Message.of("estate-market-has-no-prices", "market", market);
  }

  /** Returns the name of the market whose prices a species gets. */
  public static String marketOf(EstateSettings settings, Species species) {
    return Objects.requireNonNullElse(settings.forSpecies(species).market(), settings.market());
  }

  /** Returns the name of the market whose prices a stand gets in a year. */
  public static String marketOf(EstateSettings settings, EstateStand stand, int year) {
    Species species = stand.species();
    if (species != null) {
      return marketOf(settings, species);
    }
    return GrownStand.find(stand, year, settings.tables())
        .map(
            grown ->
                grown.table() == null
                    ? marketOf(settings, grown.stand().species())
                    : marketOf(settings, grown.table()))
        .orElse(settings.market());
  }

  private static String marketOf(EstateSettings settings, CoverTable table) {
    return Objects.requireNonNullElse(table.market(), settings.market());
  }

  public Terms terms() {
    return terms;
  }

  public Quote quoteFor(EstateStand stand) {
    return byMarket.getOrDefault(marketOf(settings, stand, terms.year()), common);
  }

  /** Returns the prices of each market that the estate follows and that has some. */
  public Map<String, PricePoint> points() {
    Map<String, PricePoint> points = new HashMap<>();
    byMarket.forEach((market, quote) -> points.put(market, pointOf(quote)));
    return points;
  }

  /** Returns the quote of one of the markets that have {@link #points}. */
  public Quote quoteOf(String market) {
    return Objects.requireNonNull(byMarket.get(market));
  }

  /** Returns a stored outcome as it is valued at these prices, if it can be without a search. */
  public PlanOutcome revalued(PlanOutcome outcome) {
    PriceLink link = outcome.link();
    Quote quote = link == null ? quoteFor(outcome.known()) : byMarket.get(link.market());
    boolean onSameTerms =
        quote != null
            && (link == null
                || (quote.priceBasis() == outcome.prices().priceBasis()
                    && quote.spot().halfLifeYears() == outcome.prices().spot().halfLifeYears()));
    return quote != null && onSameTerms ? Revaluation.of(outcome, quote, pointOf(quote)) : outcome;
  }

  /**
   * Returns the link of a stand's plan to its market, for a full search at these prices. It is
   * empty if the stand that is to follow has another market.
   */
  Optional<PriceLink> linkFor(EstateStand stand, Request request, PricePoint searched) {
    String market = marketOf(settings, stand, terms.year());
    boolean ownCarbonPrice =
        settings.fireAndCarbon().pricePerTonneCo2() != null
            || stand.details().fireAndCarbon().pricePerTonneCo2() != null;
    return marketOfNext(stand, request).filter(next -> !next.equals(market)).isPresent()
        ? Optional.empty()
        : Optional.of(new PriceLink(market, ownCarbonPrice, searched, searched));
  }

  /**
   * Returns the quote on which an answered request rests, which newer prices may have replaced.
   *
   * @param date of the market's spot prices when the request was made
   */
  public Quote quoteBehind(EstateStand stand, Request request, @Nullable LocalDate date) {
    Quote now = quoteFor(stand);
    Economics asked = request.economics();
    Spot spot = Objects.requireNonNullElse(asked.spot(), now.spot());
    return new Quote(
        date, spot, asked.prices(), now.priceBasis(), now.carbonPrice(), now.ageYears());
  }

  /**
   * Returns the request that plans a stand at these prices.
   *
   * @throws InvalidInputException if the stand cannot be grown to the year, or if its market, or
   *     that of the stand that is to follow it, has no prices
   */
  public Request requestFor(EstateStand stand) {
    requirePricesIn(marketOf(settings, stand, terms.year()));
    Request request = terms.requestFor(stand);
    marketOfNext(stand, request).ifPresent(this::requirePricesIn);
    return request;
  }

  private Optional<String> marketOfNext(EstateStand stand, Request request) {
    NextStand next = request.next();
    if (next == null) {
      return Optional.empty();
    }
    return next.land().hasGrowthModel()
        ? Optional.of(marketOf(settings, next.land().species()))
        : terms.nextTableFor(stand).map(table -> marketOf(settings, table));
  }

  private void requirePricesIn(String market) {
    if (!byMarket.containsKey(market)) {
      throw new InvalidInputException("market", noPricesIn(market));
    }
  }

  private static Map<String, Quote> quotes(
      EstateSettings settings, Quote common, Function<String, Optional<Quote>> quoteOfMarket) {
    Map<String, Quote> quotes = new HashMap<>(Map.of(settings.market(), common));
    for (String market : settings.markets()) {
      if (!market.equals(settings.market())) {
        quoteOfMarket.apply(market).ifPresent(quote -> quotes.put(market, quote));
      }
    }
    return quotes;
  }

  private PricePoint pointOf(Quote quote) {
    return new PricePoint(
        quote.longRun(),
        quote.spot().prices(),
        Objects.requireNonNullElse(
            quote.carbonPrice(), Objects.requireNonNullElse(common.carbonPrice(), 0.0)));
  }

  private Economics economicsAt(Quote quote) {
    return settings
        .fireAndCarbon()
        .over(
            settings
                .economics()
                .withPrices(quote.longRun())
                .withSpot(quote.spot())
                .withPriceBasis(quote.priceBasis())
                .withCarbon(Carbon.NONE.at(pointOf(quote).carbon())));
  }
}
