package org.quenda.planning.estate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quenda.simulator.linear.PriceCoefficients;
import org.quenda.simulator.linear.PricePoint;

/**
 * What one market's prices add to a {@link Ledger}'s sums. It keeps the summed coefficients of the
 * plans on that market, so that a new price moves every total without a look at any plan.
 */
final class MarketSums {
  /** Coefficients are whole billionths, so that taking a plan out again leaves no trace. */
  private static final double SCALE = 1e9;

  private static final List<BigInteger> ZERO =
      Collections.nCopies(1 + PricePoint.COUNT, BigInteger.ZERO);

  private final Map<String, List<BigInteger>> sums;
  private Ledger.Followed prices;

  MarketSums(Ledger.SavedMarket saved) {
    prices = saved.prices();
    sums = new TreeMap<>(saved.sums());
  }

  MarketSums(Ledger.Followed prices) {
    this(new Ledger.SavedMarket(prices, Map.of()));
  }

  Ledger.SavedMarket toSaved() {
    return new Ledger.SavedMarket(prices, new TreeMap<>(sums));
  }

  Ledger.Followed prices() {
    return prices;
  }

  void setPrices(Ledger.Followed newest) {
    prices = newest;
  }

  /** Adds a plan's coefficients to a sum with a sign of 1, and takes them out with −1. */
  void add(String name, int sign, PriceCoefficients move) {
    double[] coefficients = new double[ZERO.size()];
    Arrays.setAll(coefficients, i -> i == 0 ? move.constant() : move.slope(i - 1));
    add(name, sign, coefficients);
  }

  /** Does the same for a sum of any form, which must always be given as many coefficients. */
  void add(String name, int sign, double[] coefficients) {
    List<BigInteger> before = sums.get(name);
    List<BigInteger> sum = new ArrayList<>(coefficients.length);
    boolean isZero = true;
    for (int i = 0; i < coefficients.length; i++) {
      BigInteger change = billionths(sign * coefficients[i]);
      sum.add(before == null ? change : before.get(i).add(change));
      isZero &= sum.get(i).signum() == 0;
    }
    if (isZero) {
      sums.remove(name);
    } else {
      sums.put(name, sum);
    }
  }

  /** Returns the summed coefficients of a sum that has so many. */
  double[] coefficients(String name, int count) {
    List<BigInteger> sum = sums.get(name);
    return sum == null
        ? new double[count]
        : sum.stream().mapToDouble(coefficient -> coefficient.doubleValue() / SCALE).toArray();
  }

  /** Returns what the present prices add to a sum, in euros. */
  double get(String name) {
    return at(name, prices.point());
  }

  double at(String name, PricePoint point) {
    List<BigInteger> sum = sums.getOrDefault(name, ZERO);
    return new PriceCoefficients(
                sum.get(0).doubleValue(), price -> sum.get(1 + price).doubleValue())
            .at(point)
        / SCALE;
  }

  private static BigInteger billionths(double coefficient) {
    double whole = Math.rint(coefficient * SCALE);
    // Nearly every coefficient fits a long, which is much the quicker way.
    return Math.abs(whole) < 1e18
        ? BigInteger.valueOf((long) whole)
        : new BigDecimal(whole).toBigInteger();
  }
}
