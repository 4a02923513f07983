package org.quenda.launcher.backtest;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quenda.messages.DateMessage;
import org.quenda.planning.market.HalfLife;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceSwings;
import org.quenda.planning.market.PriceVolatility;
import org.quenda.planning.market.Quote;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Spot;
import org.quenda.simulator.message.Message;

/** A price history, as a market would have known it day by day. Only this class sees the whole. */
public final class PriceReplay {
  private static final int LEAST_YEARS_KNOWN = 2;
  private static final int MOST_YEARS_KNOWN = 5;
  private static final int LEAST_YEARS_AHEAD = 2;
  private static final int LONGEST_GAP_MONTHS = 24;

  private final List<MarketPrice> prices;
  private final MarketSettings settings;
  private final int monthsApart;

  /**
   * Takes prices in order of date, and refuses a history that is too short or has too long a gap.
   *
   * @param monthsApart the least number of months from a decision to the next in the same year
   */
  public PriceReplay(List<MarketPrice> prices, MarketSettings settings, int monthsApart) {
    this.prices = List.copyOf(prices);
    this.settings = settings;
    this.monthsApart = monthsApart;
    for (int i = 1; i < prices.size(); i++) {
      LocalDate from = prices.get(i - 1).date();
      LocalDate to = prices.get(i).date();
      if (months(from, to) > LONGEST_GAP_MONTHS) {
        throw new InvalidInputException(
            "date",
            Message.of(
                "backtest-gap",
                "from",
                DateMessage.of(from),
                "to",
                DateMessage.of(to),
                "months",
                LONGEST_GAP_MONTHS));
      }
    }
    if (prices.isEmpty() || possibleStarts().isEmpty()) {
      throw new InvalidInputException(
          "date",
          Message.of(
              "backtest-too-short",
              "months",
              prices.isEmpty() ? 0 : months(first(), last()),
              "before",
              LEAST_YEARS_KNOWN,
              "after",
              LEAST_YEARS_AHEAD));
    }
  }

  LocalDate first() {
    return prices.get(0).date();
  }

  LocalDate last() {
    return prices.get(prices.size() - 1).date();
  }

  MarketSettings settings() {
    return settings;
  }

  /** Returns at most this many start dates, spread evenly over those that the history allows. */
  List<LocalDate> starts(int most) {
    List<LocalDate> possible = possibleStarts();
    int count = Math.min(most, possible.size());
    return IntStream.range(0, count)
        .mapToObj(i -> possible.get(i * (possible.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  /**
   * Returns the days of decision: the start, each of its anniversaries, and the days of the prices
   * between.
   */
  List<LocalDate> datesFrom(LocalDate start) {
    Map<YearMonth, LocalDate> firstPrices = firstPriceOfEachMonth();
    List<LocalDate> dates = new ArrayList<>();
    int latest = 0;
    for (int month = 0; month <= months(start, last()); month++) {
      LocalDate priced = firstPrices.get(YearMonth.from(start).plusMonths(month));
      if (month % 12 == 0 || (priced != null && month - latest >= monthsApart)) {
        dates.add(priced != null ? priced : YearMonth.from(start).plusMonths(month).atEndOfMonth());
        latest = month;
      }
    }
    return dates;
  }

  /** Returns what is known on each day of decision from a start date on. */
  List<PriceDay> daysFrom(LocalDate start) {
    List<PriceDay> days = new ArrayList<>();
    Quote quote = null;
    for (LocalDate date : datesFrom(start)) {
      List<MarketPrice> known =
          prices.stream().takeWhile(price -> !price.date().isAfter(date)).toList();
      MarketPrice latest = known.get(known.size() - 1);
      quote = Quote.of(known, HalfLife.applyTo(settings, known, quote), date).orElseThrow();
      double halfLife = quote.spot().halfLifeYears();
      double deflator = deflator(start, date);
      days.add(
          new PriceDay(
              date,
              months(start, date) / 12,
              latest.prices().times(deflator),
              new Spot(quote.spot().prices().times(deflator), halfLife),
              quote.longRun().times(deflator),
              PriceVolatility.of(PriceSwings.of(known), settings, halfLife)));
    }
    return days;
  }

  /**
   * Ours: a start needs a third of the history before it, from two years to five, and two years
   * after it.
   */
  private List<LocalDate> possibleStarts() {
    int third = months(first(), last()) / 36;
    int known = 12 * Math.max(LEAST_YEARS_KNOWN, Math.min(MOST_YEARS_KNOWN, third));
    return firstPriceOfEachMonth().values().stream()
        .filter(
            date ->
                months(first(), date) >= known && months(date, last()) >= 12 * LEAST_YEARS_AHEAD)
        .toList();
  }

  private SortedMap<YearMonth, LocalDate> firstPriceOfEachMonth() {
    SortedMap<YearMonth, LocalDate> dates = new TreeMap<>();
    prices.forEach(price -> dates.putIfAbsent(YearMonth.from(price.date()), price.date()));
    return dates;
  }

  private double deflator(LocalDate start, LocalDate date) {
    return Math.pow(1 + settings.inflationPercent() / 100, -months(start, date) / 12.0);
  }

  static int months(LocalDate from, LocalDate to) {
    return (int) YearMonth.from(from).until(YearMonth.from(to), ChronoUnit.MONTHS);
  }
}
