package org.quenda.planning.market;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named history of timber prices, which estates and studies follow.
 *
 * @param quote what its prices and settings give today, or null while it has no prices
 */
public record Market(String name, MarketSettings settings, @Nullable Quote quote) {

  /** Returns the half-life that its plans use. */
  public double halfLifeYears() {
    return quote == null ? settings.halfLifeYears() : quote.spot().halfLifeYears();
  }

  /** Returns how old its last price is, which is empty while it has no price. */
  public Optional<PriceAge> ageOfLastPrice(LocalDate today) {
    return Optional.ofNullable(quote).map(Quote::date).map(date -> new PriceAge(name, date, today));
  }
}
