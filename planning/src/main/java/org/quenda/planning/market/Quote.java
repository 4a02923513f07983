package org.quenda.planning.market;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Spot;

/**
 * The prices that plans rest on.
 *
 * @param date of the spot prices, or null if the market has only fixed long-run prices
 * @param spot the latest prices, and how fast they return to the long-run ones
 * @param carbonPrice the latest that the market has had, in € per tonne of CO2, or null
 */
public record Quote(
    @Nullable LocalDate date,
    Spot spot,
    Prices longRun,
    PriceBasis priceBasis,
    @Nullable Double carbonPrice) {
  public Quote(@Nullable LocalDate date, Spot spot, Prices longRun, PriceBasis priceBasis) {
    this(date, spot, longRun, priceBasis, null);
  }

  /**
   * Returns a market's quote, or nothing if it has neither a price nor fixed long-run prices.
   *
   * @param accepted the market's accepted prices, in order of date
   * @param today the month to whose money the long-run prices are brought
   */
  public static Optional<Quote> of(
      List<MarketPrice> accepted, MarketSettings settings, YearMonth today) {
    Prices fixed = settings.longRunPrices();
    if (accepted.isEmpty()) {
      return Optional.ofNullable(fixed)
          .map(
              prices ->
                  new Quote(
                      null,
                      new Spot(prices, settings.halfLifeYears()),
                      prices,
                      settings.priceBasis()));
    }
    MarketPrice latest = accepted.get(accepted.size() - 1);
    Prices longRun = fixed != null ? fixed : longRunMean(accepted, settings, today);
    longRun.check("longRunPrices");
    Double carbonPrice =
        accepted.stream()
            .map(MarketPrice::carbonPrice)
            .filter(Objects::nonNull)
            .reduce((earlier, later) -> later)
            .orElse(null);
    return Optional.of(
        new Quote(
            latest.date(),
            new Spot(latest.prices(), settings.halfLifeYears()),
            longRun,
            settings.priceBasis(),
            carbonPrice));
  }

  /**
   * Returns the mean of the monthly means, in today's money, over the window that ends with the
   * latest price. A month with many prices thus weighs no more than a month with one, and a month
   * with none is left out.
   */
  private static Prices longRunMean(
      List<MarketPrice> accepted, MarketSettings settings, YearMonth today) {
    YearMonth lastMonth = YearMonth.from(accepted.get(accepted.size() - 1).date());
    SortedMap<YearMonth, List<Prices>> byMonth = new TreeMap<>();
    for (MarketPrice price : accepted) {
      byMonth
          .computeIfAbsent(YearMonth.from(price.date()), month -> new ArrayList<>())
          .add(price.prices());
    }
    List<Prices> monthlyMeans = new ArrayList<>();
    byMonth
        .tailMap(lastMonth.minusMonths(settings.windowMonths() - 1L))
        .forEach(
            (month, prices) -> {
              double yearsAgo = month.until(today, ChronoUnit.MONTHS) / 12.0;
              double inflation = Math.pow(1 + settings.inflationPercent() / 100, yearsAgo);
              monthlyMeans.add(Prices.mean(prices).times(inflation));
            });
    return Prices.mean(monthlyMeans);
  }
}
