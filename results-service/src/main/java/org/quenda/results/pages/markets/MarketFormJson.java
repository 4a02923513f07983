package org.quenda.results.pages.markets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.events.Fields;
import org.quenda.planning.market.MarketSettings;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.FormJson;
import org.quenda.sheets.prices.DatedPrices;

/** Reads the forms of a market's page, by turning them into the JSON that the API takes. */
final class MarketFormJson {
  private MarketFormJson() {}

  /** Reads settings. Any that the form lacks or leaves empty take their defaults. */
  static MarketSettings settings(Form form) {
    ObjectNode json =
        FormJson.numbers(
            form,
            "windowMonths",
            "inflationPercent",
            "halfLifeYears",
            "holdJumpsOverPercent",
            "longRunPrices",
            "basePrices",
            "volatilityPercent");
    json.put("estimateHalfLife", form.get("estimateHalfLife") != null);
    return MarketJson.readSettings(FormJson.withTexts(form, json, "priceBasis"));
  }

  /** Whether the carbon price was emptied, and not merely empty since the form was opened. */
  static boolean clearsCarbonPrice(Form form) {
    return "".equals(form.under("").get("carbonPrice")) && !"false".equals(form.get("carbonShown"));
  }

  static DatedPrices prices(Form form) {
    ObjectNode json = FormJson.numbers(form, "prices", "carbonPrice");
    return DatedPrices.read(Fields.of(json.put("date", form.date("date").toString())));
  }
}
