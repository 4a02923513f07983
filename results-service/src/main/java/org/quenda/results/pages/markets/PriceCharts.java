package org.quenda.results.pages.markets;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.Quote;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Axis;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.Words;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Prices;

/** Charts of timber prices over time, with a line for each grade. */
final class PriceCharts {
  private PriceCharts() {}

  /** Draws a market's accepted prices, and its long-run prices dashed across the same dates. */
  static Chart ofMarket(Words words, List<MarketPrice> accepted, @Nullable Quote quote) {
    Chart chart = spot(words, "chart_prices", accepted, MarketPrice::date, MarketPrice::prices);
    if (quote == null || accepted.isEmpty()) {
      return chart;
    }
    List<LocalDate> ends =
        Stream.of(accepted.get(0), accepted.get(accepted.size() - 1))
            .map(MarketPrice::date)
            .distinct()
            .toList();
    for (Grade grade : Grade.values()) {
      chart.add(
          words.say("longRunOf", grade),
          Style.DASHED,
          Chart.colour(grade),
          ends,
          PriceCharts::epochMillis,
          date -> quote.longRun().of(grade));
    }
    return chart;
  }

  /** Draws the prices that a feed would give. */
  static Chart ofPreview(Words words, List<DatedPrices> prices) {
    return spot(words, "chart_preview", prices, DatedPrices::date, DatedPrices::prices);
  }

  private static <T> Chart spot(
      Words words,
      String titleKey,
      List<T> days,
      Function<T, LocalDate> date,
      Function<T, Prices> prices) {
    Chart chart = new Chart(words.say(titleKey), Axis.DATE, words.label("date"), "€/m³");
    for (Grade grade : Grade.values()) {
      chart.add(
          words.say("spotOf", grade),
          Style.LINE,
          Chart.colour(grade),
          days,
          day -> epochMillis(date.apply(day)),
          day -> prices.apply(day).of(grade));
    }
    return chart;
  }

  private static double epochMillis(LocalDate date) {
    return (double) date.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
  }
}
