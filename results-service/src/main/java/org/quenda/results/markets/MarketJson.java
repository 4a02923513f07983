package org.quenda.results.markets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.Quote;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Spot;

/** A market's settings and its quote, as they are stored and as the routes give them. */
public final class MarketJson {
  private MarketJson() {}

  public static MarketSettings readSettings(JsonNode json) {
    Fields market =
        Fields.of(json)
            .only(
                "priceBasis",
                "windowMonths",
                "inflationPercent",
                "halfLifeYears",
                "holdJumpsOverPercent",
                "longRunPrices",
                "basePrices");
    return new MarketSettings(
        market.choice("priceBasis", PriceBasis.ROADSIDE),
        (int) market.within("windowMonths", market.whole("windowMonths", 60), 1, 1200),
        market.within("inflationPercent", market.number("inflationPercent", 2), -10, 20),
        market.within(
            "halfLifeYears",
            market.number("halfLifeYears", Spot.DEFAULT_HALF_LIFE_YEARS),
            0.01,
            1000),
        market.within("holdJumpsOverPercent", market.number("holdJumpsOverPercent", 50), 0, 1e6),
        EconomicsJson.readPricesOrNull(market, "longRunPrices"),
        EconomicsJson.readPricesOrNull(market, "basePrices"));
  }

  public static ObjectNode write(MarketSettings settings) {
    ObjectNode json =
        Json.object()
            .put("priceBasis", Fields.nameOf(settings.priceBasis()))
            .put("windowMonths", settings.windowMonths())
            .put("inflationPercent", settings.inflationPercent())
            .put("halfLifeYears", settings.halfLifeYears())
            .put("holdJumpsOverPercent", settings.holdJumpsOverPercent());
    json.set(
        "longRunPrices",
        settings.longRunPrices() == null ? null : EconomicsJson.write(settings.longRunPrices()));
    return json.set(
        "basePrices",
        settings.basePrices() == null ? null : EconomicsJson.write(settings.basePrices()));
  }

  public static Quote readQuote(JsonNode json) {
    Fields quote = Fields.of(json);
    return new Quote(
        quote.has("date") ? LocalDate.parse(quote.text("date")) : null,
        new Spot(EconomicsJson.readPrices(quote.object("spot")), quote.number("halfLifeYears")),
        EconomicsJson.readPrices(quote.object("longRun")),
        quote.choice("priceBasis", PriceBasis.ROADSIDE),
        quote.numberOrNull("carbonPrice"));
  }

  public static ObjectNode write(Quote quote) {
    ObjectNode json =
        Json.object().put("date", quote.date() == null ? null : quote.date().toString());
    json.set("spot", EconomicsJson.write(quote.spot().prices()));
    json.set("longRun", EconomicsJson.write(quote.longRun()));
    if (quote.carbonPrice() != null) {
      json.set("carbonPrice", Json.number(quote.carbonPrice()));
    }
    return json.put("halfLifeYears", quote.spot().halfLifeYears())
        .put("priceBasis", Fields.nameOf(quote.priceBasis()));
  }

  /** From prices in order of date. */
  static Optional<Quote> quoteOf(
      List<DatedPrices> history, MarketSettings settings, YearMonth today) {
    NavigableMap<LocalDate, Prices> timber = new TreeMap<>();
    history.forEach(dated -> timber.put(dated.date(), dated.prices()));
    Double carbon =
        history.stream()
            .map(DatedPrices::carbonPrice)
            .filter(Objects::nonNull)
            .reduce((earlier, later) -> later)
            .orElse(null);
    return Quote.of(timber, settings, today)
        .map(
            quote ->
                new Quote(quote.date(), quote.spot(), quote.longRun(), quote.priceBasis(), carbon));
  }
}
