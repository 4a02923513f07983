package org.quenda.results.markets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Spot;

/**
 * How a market's history is read.
 *
 * @param longRunPrices fixed by the user, in place of the mean; or null
 * @param basePrices what an index feed's base period stands for; or null
 */
public record MarketSettings(
    PriceBasis priceBasis,
    int windowMonths,
    double inflationPercent,
    double halfLifeYears,
    double holdJumpsOverPercent,
    @Nullable Prices longRunPrices,
    @Nullable Prices basePrices) {

  public static MarketSettings read(JsonNode json) {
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

  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("priceBasis", Fields.nameOf(priceBasis))
            .put("windowMonths", windowMonths)
            .put("inflationPercent", inflationPercent)
            .put("halfLifeYears", halfLifeYears)
            .put("holdJumpsOverPercent", holdJumpsOverPercent);
    json.set("longRunPrices", longRunPrices == null ? null : EconomicsJson.write(longRunPrices));
    return json.set("basePrices", basePrices == null ? null : EconomicsJson.write(basePrices));
  }
}
