package org.quenda.planning.market;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.DateMessage;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

/**
 * The prices of one day in a market, and where they came from.
 *
 * @param prices of timber, in €/m³
 * @param carbonPrice in € per tonne of CO2, or null if the day has none
 */
public record MarketPrice(
    LocalDate date, Prices prices, @Nullable Double carbonPrice, PriceSource source) {
  private static final int MAX_DAYS_AHEAD = 31;

  /**
   * Refuses a date that is far in the future. Price lists are announced a few weeks ahead, but a
   * later date is a typing slip, and would stay the spot price for years.
   */
  public static void requireNotFarAhead(LocalDate date, LocalDate today) {
    if (date.isAfter(today.plusDays(MAX_DAYS_AHEAD))) {
      throw new InvalidInputException(
          "date",
          Message.of("price-far-ahead", "date", DateMessage.of(date), "days", MAX_DAYS_AHEAD));
    }
  }

  boolean hasSameFiguresAs(MarketPrice other) {
    return prices.equals(other.prices) && Objects.equals(carbonPrice, other.carbonPrice);
  }

  MarketPrice withCarbonPrice(@Nullable Double price) {
    return new MarketPrice(date, prices, price, source);
  }
}
