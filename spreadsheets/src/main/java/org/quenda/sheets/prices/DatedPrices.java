package org.quenda.sheets.prices;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;

/** The prices of one day, in €/m³. Those of a month, quarter or year are dated its first day. */
public record DatedPrices(LocalDate date, Prices prices) {
  public DatedPrices {
    prices.check("prices");
  }

  /** Reads the fields "date" and "prices". */
  public static DatedPrices read(Fields json) {
    String text = json.text("date");
    LocalDate date =
        Dates.unambiguous(text)
            .orElseThrow(
                () ->
                    new InvalidInputException(json.path("date"), "must be a date like 2026-11-30"));
    return new DatedPrices(date, EconomicsJson.readPrices(json.object("prices")));
  }

  public ObjectNode toJson() {
    return Json.object().put("date", date.toString()).set("prices", EconomicsJson.write(prices));
  }
}
