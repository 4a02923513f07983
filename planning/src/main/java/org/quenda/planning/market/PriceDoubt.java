package org.quenda.planning.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.DateMessage;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

/**
 * A price from a person that looks like a slip: a decimal mark left out, or a 0 for no sales.
 *
 * @param isZero whether it is a timber price of 0, and not one that is far from the others
 */
public record PriceDoubt(LocalDate date, boolean isZero, Message text) {

  /** A price is far from another that is more than this many times as high, or as low. */
  private static final double FAR = 2;

  /** With nothing to compare it with, a price in €/m³ or €/t is doubted above this. */
  private static final double HIGHEST_LIKELY = 900;

  /**
   * Returns the doubts about some new prices, in order of date.
   *
   * @param accepted the prices that the market has
   */
  public static List<PriceDoubt> about(
      List<MarketPrice> offered, List<MarketPrice> accepted, MarketSettings settings) {
    Prices fixed = settings.longRunPrices();
    List<PriceDoubt> doubts = new ArrayList<>();
    for (Grade grade : Grade.values()) {
      Function<MarketPrice, @Nullable Double> price = day -> day.prices().of(grade);
      Message name = Message.of("price-of-grade", "grade", grade);
      doubts.addAll(zeros(name, series(offered, price), series(accepted, price)));
      doubts.addAll(
          far(
              name,
              series(offered, price),
              series(accepted, price),
              fixed == null ? 0 : fixed.of(grade)));
    }
    doubts.addAll(
        far(
            Message.of("price-of-carbon"),
            series(offered, MarketPrice::carbonPrice),
            series(accepted, MarketPrice::carbonPrice),
            0));
    doubts.sort(Comparator.comparing(PriceDoubt::date));
    return doubts;
  }

  /** A 0 raises no doubt where the market already pays nothing for that grade. */
  private static List<PriceDoubt> zeros(
      Message name,
      NavigableMap<LocalDate, Double> offered,
      NavigableMap<LocalDate, Double> known) {
    return offered.entrySet().stream()
        .filter(day -> day.getValue() == 0)
        .map(Map.Entry::getKey)
        .filter(date -> known.floorEntry(date) == null || known.floorEntry(date).getValue() > 0)
        .map(
            date ->
                new PriceDoubt(
                    date,
                    true,
                    Message.of("price-is-zero", "date", DateMessage.of(date), "price", name)))
        .toList();
  }

  /**
   * Compares each price with the trusted ones nearest in time, which it then joins if it is near.
   *
   * @param fixed the market's fixed long-run price, or 0
   */
  private static List<PriceDoubt> far(
      Message name,
      NavigableMap<LocalDate, Double> offered,
      NavigableMap<LocalDate, Double> trusted,
      double fixed) {
    offered.values().removeIf(price -> price == 0);
    trusted.values().removeIf(price -> price == 0);
    double start = fixed > 0 ? fixed : medianOfFirstThree(offered);
    List<PriceDoubt> doubts = new ArrayList<>();
    offered.forEach(
        (date, price) -> {
          List<Double> usual = trusted.isEmpty() ? List.of(start) : nearest(date, trusted);
          Message day = DateMessage.of(date);
          if (usual.stream().allMatch(other -> price > FAR * other || other > FAR * price)) {
            doubts.add(
                new PriceDoubt(
                    date,
                    false,
                    Message.of(
                        "price-is-far",
                        "date",
                        day,
                        "price",
                        name,
                        "value",
                        toCents(price),
                        "usual",
                        toCents(usual.get(0)))));
          } else if (trusted.isEmpty() && fixed == 0 && price > HIGHEST_LIKELY) {
            doubts.add(
                new PriceDoubt(
                    date,
                    false,
                    Message.of(
                        "price-is-unlikely", "date", day, "price", name, "value", toCents(price))));
          } else {
            trusted.put(date, price);
          }
        });
    return doubts;
  }

  /** Returns the prices before a date and on it, or else the first after it. */
  private static List<Double> nearest(LocalDate date, NavigableMap<LocalDate, Double> trusted) {
    return trusted.floorKey(date) == null
        ? List.of(trusted.firstEntry().getValue())
        : Stream.concat(
                Stream.ofNullable(trusted.lowerEntry(date)).map(Map.Entry::getValue),
                Stream.ofNullable(trusted.get(date)))
            .toList();
  }

  /** In an empty market, this keeps a slip in a file's first row from becoming the standard. */
  private static double medianOfFirstThree(NavigableMap<LocalDate, Double> offered) {
    List<Double> first = offered.values().stream().limit(3).sorted().toList();
    return first.isEmpty() ? 0 : first.get((first.size() - 1) / 2);
  }

  private static NavigableMap<LocalDate, Double> series(
      List<MarketPrice> days, Function<MarketPrice, @Nullable Double> price) {
    NavigableMap<LocalDate, Double> series = new TreeMap<>();
    for (MarketPrice day : days) {
      Double value = price.apply(day);
      if (value != null) {
        series.put(day.date(), value);
      }
    }
    return series;
  }

  private static double toCents(double price) {
    return Math.rint(100 * price) / 100;
  }
}
