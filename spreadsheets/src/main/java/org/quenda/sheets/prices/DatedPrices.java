package org.quenda.sheets.prices;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.message.Message;

/**
 * The prices of one day, in €/m³. Those of a month, quarter or year are dated its first day.
 *
 * @param carbonPrice in euros for a tonne of CO2; null if the day has none
 */
public record DatedPrices(LocalDate date, Prices prices, @Nullable Double carbonPrice) {
  public DatedPrices {
    prices.check("prices");
    if (carbonPrice != null && !(carbonPrice >= 0 && carbonPrice <= 1e6)) {
      SaneMoney.checkPrice("carbonPrice", carbonPrice);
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
                () -> new InvalidInputException(json.path("date"), Message.of("price-date-form")));
    return new DatedPrices(
            date, EconomicsJson.readPrices(json.object("prices")), json.numberOrNull("carbonPrice"))
        .requireSane();
  }

  /**
   * Returns these prices if they are {@link SaneMoney}, which figures in another currency need not
   * be.
   */
  public DatedPrices requireSane() {
    SaneMoney.check("prices", prices);
    SaneMoney.checkPrice("carbonPrice", carbonPrice);
    return this;
  }

  public ObjectNode toJson() {
    ObjectNode json =
        Json.object().put("date", date.toString()).set("prices", EconomicsJson.write(prices));
    return carbonPrice == null ? json : json.set("carbonPrice", Json.number(carbonPrice));
  }
}
