package org.quenda.sheets.prices;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.simulator.Figures;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;

/**
 * The prices of one day, in €/m³. Those of a month, quarter or year are dated its first day.
 *
 * @param carbonPrice for a tonne of CO2; or null
 */
public record DatedPrices(LocalDate date, Prices prices, @Nullable Double carbonPrice) {
  public DatedPrices {
    prices.check("prices");
    if (carbonPrice != null && !(carbonPrice >= 0 && carbonPrice <= 1e6)) {
      throw new InvalidInputException(
          "carbonPrice", "must be from 0 to 1000000, but is " + Figures.exact(carbonPrice));
    }
  }

  public DatedPrices(LocalDate date, Prices prices) {
    this(date, prices, null);
  }

  /** Reads the fields "date", "prices" and "carbonPrice". */
  public static DatedPrices read(Fields json) {
    String text = json.text("date");
    LocalDate date =
        Dates.unambiguous(text)
            .orElseThrow(
                () ->
                    new InvalidInputException(json.path("date"), "must be a date like 2026-11-30"));
    return new DatedPrices(
        date, EconomicsJson.readPrices(json.object("prices")), json.numberOrNull("carbonPrice"));
  }

  public ObjectNode toJson() {
    ObjectNode json =
        Json.object().put("date", date.toString()).set("prices", EconomicsJson.write(prices));
    return carbonPrice == null ? json : json.set("carbonPrice", Json.number(carbonPrice));
  }
}
