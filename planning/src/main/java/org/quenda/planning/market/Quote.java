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
 * @param spot the latest prices, or an estimate if those are a year old or more; and how fast they
 *     return to the long-run ones
 * @param carbonPrice the latest that the market has had, in € per tonne of CO2, or null
 * @param ageYears the whole years by which the latest prices were old when the quote was made
 */
public record Quote(
    @Nullable LocalDate date,
    Spot spot,
    Prices longRun,
    PriceBasis priceBasis,
    @Nullable Double carbonPrice,
    int ageYears) {
  public Quote(@Nullable LocalDate date, Spot spot, Prices longRun, PriceBasis priceBasis) {
    this(date, spot, longRun, priceBasis, null, 0);
  }

  /**
   * Returns a market's quote, or nothing if it has neither a price nor fixed long-run prices.
   *
   * @param accepted the market's accepted prices, in order of date
   * @param today the day to whose money the prices are brought
   */
  public static Optional<Quote> of(
      List<MarketPrice> accepted, MarketSettings settings, LocalDate today) {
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
    YearMonth firstMonth = YearMonth.from(latest.date()).minusMonths(settings.windowMonths() - 1L);
    List<MarketPrice> window =
        accepted.stream()
            .filter(price -> !YearMonth.from(price.date()).isBefore(firstMonth))
            .toList();
    Prices longRun = fixed != null ? fixed : longRunMean(window, settings, YearMonth.from(today));
    longRun.check("longRunPrices");
    Double carbonPrice =
        accepted.stream()
            .map(MarketPrice::carbonPrice)
            .filter(Objects::nonNull)
            .reduce((earlier, later) -> later)
            .orElse(null);
    int age = PriceAge.years(latest.date(), today);
    // An old price that is the whole of its mean has no gap to it.
    Spot spot =
        age > 0 && fixed == null && window.size() == 1
            ? new Spot(longRun, settings.halfLifeYears())
            : spotAfter(age, latest.prices(), longRun, settings);
    return Optional.of(
        new Quote(latest.date(), spot, longRun, settings.priceBasis(), carbonPrice, age));
  }

  /** Whether the latest prices have become a year older since this quote was made. */
  public boolean isOutdatedOn(LocalDate today) {
    return date != null && PriceAge.years(date, today) > ageYears;
  }

  /** Returns the latest prices, or null if they are a year old or more. */
  public @Nullable Prices recentPrices() {
    return ageYears == 0 ? spot.prices() : null;
  }

  /** Returns the carbon price, or null if the market pays nothing for carbon. */
  public @Nullable Double carbonPayment() {
    return carbonPrice == null || carbonPrice == 0 ? null : carbonPrice;
  }

  /** Inflates prices by their whole years of age, and lets their gap decay for as many. */
  private static Spot spotAfter(int years, Prices given, Prices longRun, MarketSettings settings) {
    Spot inflated = new Spot(given.times(inflation(years, settings)), settings.halfLifeYears());
    return years == 0 ? inflated : inflated.after(years, longRun);
  }

  private static double inflation(double years, MarketSettings settings) {
    return Math.pow(1 + settings.inflationPercent() / 100, years);
  }

  /**
   * Returns the mean of the monthly means, in today's money, over the window that ends with the
   * latest price. A month with many prices thus weighs no more than a month with one, and a month
   * with none is left out.
   */
  private static Prices longRunMean(
      List<MarketPrice> window, MarketSettings settings, YearMonth today) {
    SortedMap<YearMonth, List<Prices>> byMonth = new TreeMap<>();
    for (MarketPrice price : window) {
      byMonth
          .computeIfAbsent(YearMonth.from(price.date()), month -> new ArrayList<>())
          .add(price.prices());
    }
    List<Prices> monthlyMeans = new ArrayList<>();
    byMonth.forEach(
        (month, prices) -> {
          double yearsAgo = month.until(today, ChronoUnit.MONTHS) / 12.0;
          monthlyMeans.add(Prices.mean(prices).times(inflation(yearsAgo, settings)));
        });
    return Prices.mean(monthlyMeans);
  }
}
