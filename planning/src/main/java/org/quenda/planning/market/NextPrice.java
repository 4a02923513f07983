package org.quenda.planning.market;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.quenda.simulator.NextLongRun;
import org.quenda.simulator.Prices;

/**
 * What entering a price in a market would do.
 *
 * @param date the earliest that makes it the spot price: today, unless a price is dated ahead
 */
public record NextPrice(LocalDate date, NextLongRun longRun) {

  /**
   * Works it out from the quotes that prices of 0 and of 1 would give, since the long-run mean is
   * linear in each price.
   *
   * @param accepted the market's accepted prices, in order of date
   */
  public static NextPrice of(List<MarketPrice> accepted, MarketSettings settings, LocalDate today) {
    LocalDate date =
        accepted.stream().map(MarketPrice::date).filter(today::isBefore).reduce(today, (a, b) -> b);
    List<MarketPrice> earlier =
        accepted.stream().filter(price -> price.date().isBefore(date)).toList();
    Prices base = longRunWith(0, date, earlier, settings, today);
    double share = longRunWith(1, date, earlier, settings, today).gradeI() - base.gradeI();
    return new NextPrice(date, new NextLongRun(base, share));
  }

  private static Prices longRunWith(
      double price,
      LocalDate date,
      List<MarketPrice> earlier,
      MarketSettings settings,
      LocalDate today) {
    MarketPrice next = new MarketPrice(date, Prices.of(grade -> price), null, PriceSource.PERSON);
    return Quote.of(Stream.concat(earlier.stream(), Stream.of(next)).toList(), settings, today)
        .orElseThrow()
        .longRun();
  }
}
