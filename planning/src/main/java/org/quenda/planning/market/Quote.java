package org.quenda.planning.market;

import static java.lang.Math.pow;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Spot;

/**
 * The prices that plans rest on.
 *
 * @param date of the spot prices; null where there are only fixed long-run ones
 * @param carbonPrice the latest that the market has had; or null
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
   * The spot prices are the latest by date. The long-run ones are the mean, over the months of the
   * window that have any, of each month's mean in today's money. The window ends with the latest.
   */
  public static Optional<Quote> of(
      NavigableMap<LocalDate, Prices> history, MarketSettings settings, YearMonth today) {
    Prices fixed = settings.longRunPrices();
    if (history.isEmpty()) {
      return Optional.ofNullable(fixed)
          .map(
              prices ->
                  new Quote(
                      null,
                      new Spot(prices, settings.halfLifeYears()),
                      prices,
                      settings.priceBasis()));
    }
    LocalDate latest = history.lastKey();
    Map<YearMonth, List<Prices>> months = new TreeMap<>();
    history
        .tailMap(latest.withDayOfMonth(1).minusMonths(settings.windowMonths() - 1L), true)
        .forEach(
            (date, prices) ->
                months
                    .computeIfAbsent(YearMonth.from(date), month -> new ArrayList<>())
                    .add(prices));
    List<Prices> monthly =
        months.entrySet().stream()
            .map(
                month ->
                    Prices.mean(month.getValue())
                        .times(
                            pow(
                                1 + settings.inflationPercent() / 100,
                                month.getKey().until(today, ChronoUnit.MONTHS) / 12.0)))
            .toList();
    Prices longRun = fixed != null ? fixed : Prices.mean(monthly);
    longRun.check("longRunPrices");
    return Optional.of(
        new Quote(
            latest,
            new Spot(history.lastEntry().getValue(), settings.halfLifeYears()),
            longRun,
            settings.priceBasis()));
  }
}
