package org.quenda.planning.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quenda.simulator.Prices;

/**
 * How a market's prices have swung about their long-run level, and the volatility and half-life
 * that follow from it.
 *
 * <p>The model is that of the least offer: all grades share one relative deviation ε from their
 * long-run prices, with the standard deviation σ and the correlation 0.5^(years apart / half-life).
 * Here the long-run level is the steady yearly rise or fall that fits the history best. That takes
 * out inflation at any steady rate, so a wrong inflation setting cannot pass for volatility.
 *
 * <p>A level that is fitted to a short history absorbs much of its swings. So each estimate matches
 * a sum of squares to what the model expects of it after the same fit, on the same dates.
 */
public final class PriceSwings {
  /** The least history for an estimate of the volatility, in years and in months with a price. */
  static final int YEARS_FOR_VOLATILITY = 5;

  static final int MONTHS_FOR_VOLATILITY = 10;
  static final int YEARS_FOR_HALF_LIFE = 30;
  private static final double SHORTEST_HALF_LIFE = 0.25;
  private static final double LONGEST_HALF_LIFE = 16;
  private static final int LATEST_YEARS_USED = 40;
  private static final int BISECTIONS = 14;

  /** Of each month with a price, in years from the weighted mean of those months. */
  private final double[] time;

  /** The years that each month stands for: the time to its neighbours, and a year at most. */
  private final double[] weight;

  private final double[] deviation;
  private final double years;

  private PriceSwings(int[] months, double[] prices) {
    int n = months.length;
    weight = new double[n];
    for (int i = 0; i < n; i++) {
      int before = i > 0 ? months[i] - months[i - 1] : n > 1 ? months[1] - months[0] : 1;
      int after = i < n - 1 ? months[i + 1] - months[i] : before;
      weight[i] = (Math.min(before, 12) + Math.min(after, 12)) / 24.0;
    }
    years = Arrays.stream(weight).sum();
    double middle = sum(i -> weight[i] * months[i]) / years;
    time = each(i -> (months[i] - middle) / 12);
    double rise = n < 2 ? 0 : sum(i -> weight[i] * time[i] * Math.log(prices[i])) / timeSquares();
    double level = sum(i -> weight[i] * prices[i] * Math.exp(-rise * time[i])) / years;
    deviation = each(i -> prices[i] * Math.exp(-rise * time[i]) / level - 1);
  }

  /**
   * Reads the monthly means of the sum of the grades' prices, so that a dear grade counts for more.
   * A 0 in a grade that mostly has a price is a gap in the record, and that day is left out.
   *
   * @param accepted the market's accepted prices, in order of date
   */
  public static PriceSwings of(List<MarketPrice> accepted) {
    int last = accepted.isEmpty() ? 0 : monthOf(accepted.get(accepted.size() - 1));
    List<MarketPrice> recent =
        accepted.stream().filter(day -> last - monthOf(day) < 12 * LATEST_YEARS_USED).toList();
    List<ToDoubleFunction<Prices>> grades =
        Stream.<ToDoubleFunction<Prices>>of(Prices::gradeI, Prices::gradeII, Prices::gradeIII)
            .filter(
                grade ->
                    2 * recent.stream().filter(day -> grade.applyAsDouble(day.prices()) > 0).count()
                        > recent.size())
            .toList();
    SortedMap<Integer, Double> means =
        recent.stream()
            .filter(
                day ->
                    !grades.isEmpty()
                        && grades.stream().allMatch(grade -> grade.applyAsDouble(day.prices()) > 0))
            .collect(
                Collectors.groupingBy(
                    PriceSwings::monthOf,
                    TreeMap::new,
                    Collectors.averagingDouble(
                        day ->
                            grades.stream()
                                .mapToDouble(grade -> grade.applyAsDouble(day.prices()))
                                .sum())));
    return new PriceSwings(
        means.keySet().stream().mapToInt(month -> month).toArray(),
        means.values().stream().mapToDouble(mean -> mean).toArray());
  }

  /** Returns the years that the prices cover, to the month. A gap counts for a year at most. */
  public double years() {
    return Math.round(years * 12) / 12.0;
  }

  /** Returns the number of months that have a price. */
  public int months() {
    return weight.length;
  }

  /**
   * Returns σ in percent, or nothing if the history is too short.
   *
   * @param halfLifeYears the half-life that σ will be used with. The two together then give swings
   *     as wide as the history's
   */
  public OptionalDouble volatilityPercent(double halfLifeYears) {
    return years() < YEARS_FOR_VOLATILITY || months() < MONTHS_FOR_VOLATILITY
        ? OptionalDouble.empty()
        : OptionalDouble.of(100 * Math.sqrt(squares() / expectedSquares(halfLifeYears)));
  }

  /**
   * Returns the half-life in years, or nothing if the history is too short or has no swings. It is
   * read from the changes over a year, which is the step that plans take; changes from month to
   * month say more about how the prices were collected.
   */
  public OptionalDouble halfLifeYears() {
    if (years() < YEARS_FOR_HALF_LIFE || squares() / years < 1e-6) {
      return OptionalDouble.empty();
    }
    int[] later = monthsAYearLater();
    double seen = sum(i -> weight[i] * Math.pow(deviation[later[i]] - deviation[i], 2)) / squares();
    double shorter = SHORTEST_HALF_LIFE;
    double longer = LONGEST_HALF_LIFE;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(shorter * longer);
      if (expectedChanges(middle, later) / expectedSquares(middle) > seen) {
        shorter = middle;
      } else {
        longer = middle;
      }
    }
    return OptionalDouble.of(Math.sqrt(shorter * longer));
  }

  private double squares() {
    return sum(i -> weight[i] * deviation[i] * deviation[i]);
  }

  /**
   * Returns the expected sum of squared deviations at σ = 1, less what the level and rise absorb.
   */
  private double expectedSquares(double halfLife) {
    double[] withLevel = correlated(weight, halfLife);
    double[] withRise = covarianceWithRise(halfLife);
    return years - sum(i -> weight[i] * (withLevel[i] / years + time[i] * withRise[i]));
  }

  /** Returns the expected sum of squared changes at σ = 1, once the fitted rise is taken out. */
  private double expectedChanges(double halfLife, int[] later) {
    double[] withRise = covarianceWithRise(halfLife);
    double varianceOfRise = sum(i -> weight[i] * time[i] * withRise[i]) / timeSquares();
    return sum(
        i -> {
          double apart = time[later[i]] - time[i];
          return weight[i]
              * (2 * (1 - Math.pow(0.5, apart / halfLife))
                  - 2 * apart * (withRise[later[i]] - withRise[i])
                  + apart * apart * varianceOfRise);
        });
  }

  private double[] covarianceWithRise(double halfLife) {
    double squares = timeSquares();
    return correlated(each(i -> weight[i] * time[i] / squares), halfLife);
  }

  /** Multiplies values by the months' matrix of correlations, in one pass each way. */
  private double[] correlated(double[] values, double halfLife) {
    double[] decay = each(i -> i == 0 ? 0 : Math.pow(0.5, (time[i] - time[i - 1]) / halfLife));
    double[] result = values.clone();
    for (int i = 1; i < values.length; i++) {
      result[i] += decay[i] * result[i - 1];
    }
    double ahead = 0;
    for (int i = values.length - 1; i > 0; i--) {
      ahead = decay[i] * (ahead + values[i]);
      result[i - 1] += ahead;
    }
    return result;
  }

  /** Returns for each month the first that is a year or more later, or itself if there is none. */
  private int[] monthsAYearLater() {
    int[] later = new int[months()];
    int next = 0;
    for (int i = 0; i < later.length; i++) {
      while (next < later.length && time[next] - time[i] < 11.5 / 12) {
        next++;
      }
      later[i] = next < later.length ? next : i;
    }
    return later;
  }

  private double timeSquares() {
    return sum(i -> weight[i] * time[i] * time[i]);
  }

  private double sum(IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < weight.length; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  private double[] each(IntToDoubleFunction value) {
    double[] values = new double[weight.length];
    Arrays.setAll(values, value);
    return values;
  }

  private static int monthOf(MarketPrice price) {
    return 12 * price.date().getYear() + price.date().getMonthValue();
  }
}
