package org.quenda.results.markets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Params;
import org.quenda.http.Version;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketEstimates;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceHistory;
import org.quenda.planning.market.Quote;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.Dates;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.stands.BadRow;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Spot;
import org.quenda.simulator.message.Message;

/** The JSON of markets and their prices, as it is stored, served and received. */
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
                "basePrices",
                "volatilityPercent",
                "estimateHalfLife");
    MarketSettings defaults = MarketSettings.DEFAULT;
    return new MarketSettings(
        market.choice("priceBasis", defaults.priceBasis()),
        market.whole("windowMonths", defaults.windowMonths()),
        market.number("inflationPercent", defaults.inflationPercent()),
        market.number("halfLifeYears", defaults.halfLifeYears()),
        market.number("holdJumpsOverPercent", defaults.holdJumpsOverPercent()),
        EconomicsJson.readPricesOrNull(market, "longRunPrices"),
        EconomicsJson.readPricesOrNull(market, "basePrices"),
        market.numberOrNull("volatilityPercent"),
        market.flag("estimateHalfLife"));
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
    json.set(
        "basePrices",
        settings.basePrices() == null ? null : EconomicsJson.write(settings.basePrices()));
    // Settings that use none of the later fields keep their text, and so their version.
    if (settings.volatilityPercent() != null) {
      json.put("volatilityPercent", settings.volatilityPercent());
    }
    return settings.estimateHalfLife() ? json.put("estimateHalfLife", true) : json;
  }

  /** Returns the version of a market, which its prices do not change. */
  public static Version versionOf(MarketSettings settings) {
    return Version.of(Json.text(write(settings)));
  }

  public static Quote readQuote(JsonNode json) {
    Fields quote = Fields.of(json);
    return new Quote(
        quote.has("date") ? LocalDate.parse(quote.text("date")) : null,
        new Spot(EconomicsJson.readPrices(quote.object("spot")), quote.number("halfLifeYears")),
        EconomicsJson.readPrices(quote.object("longRun")),
        quote.choice("priceBasis", PriceBasis.ROADSIDE),
        quote.numberOrNull("carbonPrice"),
        quote.whole("ageYears", 0));
  }

  public static ObjectNode write(Quote quote) {
    ObjectNode json =
        Json.object().put("date", quote.date() == null ? null : quote.date().toString());
    json.set("spot", EconomicsJson.write(quote.spot().prices()));
    json.set("longRun", EconomicsJson.write(quote.longRun()));
    if (quote.carbonPrice() != null) {
      json.set("carbonPrice", Json.number(quote.carbonPrice()));
    }
    if (quote.ageYears() > 0) {
      json.put("ageYears", quote.ageYears());
    }
    return json.put("halfLifeYears", quote.spot().halfLifeYears())
        .put("priceBasis", Fields.nameOf(quote.priceBasis()));
  }

  static ObjectNode write(Market market) {
    ObjectNode json =
        Json.object().put("name", market.name()).set("settings", write(market.settings()));
    return json.set("prices", market.quote() == null ? null : write(market.quote()));
  }

  static ObjectNode write(MarketEstimates estimates) {
    ObjectNode json =
        Json.object().put("historyYears", Math.round(100 * estimates.volatility().years()) / 100.0);
    json.putObject("volatilityPercent")
        .put("estimated", estimates.estimatedVolatilityPercent())
        .put("used", estimates.volatility().percent())
        .put("source", Fields.nameOf(estimates.volatility().source()));
    json.putObject("halfLifeYears")
        .put("estimated", estimates.estimatedHalfLifeYears())
        .put("used", estimates.halfLifeYears());
    estimates.describe().stream().map(Message::english).forEach(json.putArray("notes")::add);
    return json;
  }

  public static ObjectNode write(PriceHistory.Entry entry) {
    ObjectNode json =
        figuresOf(entry)
            .put("source", entry.price().source().id())
            .put("version", versionOfPrices(List.of(entry)).hash());
    return entry.holdReason() == null ? json : json.put("reason", entry.holdReason().english());
  }

  /** Returns the version of some prices, which changes only with their dates and figures. */
  public static Version versionOfPrices(List<PriceHistory.Entry> entries) {
    return Version.of(
        Json.text(Json.array().addAll(entries.stream().map(MarketJson::figuresOf).toList())));
  }

  private static ObjectNode figuresOf(PriceHistory.Entry entry) {
    MarketPrice price = entry.price();
    return new DatedPrices(price.date(), price.prices(), price.carbonPrice()).toJson();
  }

  static Markets.Tick readTick(JsonNode json) {
    Fields tick = Fields.of(json).only("market", "date", "prices", "carbonPrice");
    return new Markets.Tick(Params.name("market", tick.text("market")), DatedPrices.read(tick));
  }

  /** Reads one price or a list of them as if it were a file, whose rows are numbered from 1. */
  static PriceFile readPrices(JsonNode json) {
    List<PriceFile.Entry> entries = new ArrayList<>();
    List<BadRow> badRows = new ArrayList<>();
    for (JsonNode item : json.isArray() ? json : List.of(json)) {
      int row = entries.size() + badRows.size() + 1;
      try {
        entries.add(
            new PriceFile.Entry(
                row, DatedPrices.read(Fields.of(item).only("date", "prices", "carbonPrice"))));
      } catch (InvalidInputException e) {
        badRows.add(BadRow.of(null, row, e));
      }
    }
    return new PriceFile(Map.of(), List.of(), entries, badRows);
  }

  static LocalDate readDate(String field, String text) {
    return Dates.unambiguous(text)
        .orElseThrow(() -> new InvalidInputException(field, Message.of("price-date-not-iso")));
  }
}
