package org.quenda.planning.estate;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.linear.LinearValue;
import org.quenda.simulator.linear.PriceCoefficients;
import org.quenda.simulator.linear.PricePoint;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.RangeSum;
import org.quenda.simulator.ranges.Ranges;
import org.quenda.simulator.ranges.Uncertainty;

/**
 * The part of a {@link Ledger} from which the range of the estate's value comes. For each end of
 * the range it keeps Σh and Σh², where h is the distance from a stand's value to that end of its
 * own.
 *
 * <p>A cut's revenue is linear in the six prices of logs, and so is h = Σ aᵢpᵢ. A market therefore
 * keeps the sums of each aᵢ and of each product aᵢaⱼ, and a new price needs no look at any plan. A
 * plan that only a search can value at other prices counts with the distances that it has.
 */
final class RangeSums {
  /** Those of logs come first in a {@link PricePoint}, and no revenue rests on carbon's. */
  private static final int PRICES = PricePoint.CARBON;

  /** One for each price, and then one for each pair of prices. */
  private static final int TERMS = PRICES + PRICES * (PRICES + 1) / 2;

  private enum End {
    LOW("range/low"),
    HIGH("range/high");

    private final String sum;
    private final String squares;

    End(String sum) {
      this.sum = sum;
      squares = sum + "/squares";
    }

    double distance(double figure, LikelyRange range) {
      return this == LOW ? figure - range.low() : range.high() - figure;
    }
  }

  private final Sums sums;
  private final Map<String, MarketSums> markets;

  RangeSums(Sums sums, Map<String, MarketSums> markets) {
    this.sums = sums;
    this.markets = markets;
  }

  /** Returns the range of the estate's value, in euros, at its markets' present prices. */
  LikelyRange around(double value) {
    return new LikelyRange(value - distanceTo(End.LOW), value + distanceTo(End.HIGH));
  }

  /**
   * Adds a plan with a sign of 1, and takes it out with −1.
   *
   * @param market whose prices the plan's figures follow; null if they follow none
   */
  void count(Plan plan, @Nullable MarketSums market, int sign) {
    if (market == null) {
      LikelyRange range = PlanRanges.ofWorth(plan);
      for (End end : End.values()) {
        double distance = end.distance(plan.worth(), range);
        sums.add(end.sum, sign * distance);
        sums.add(end.squares, sign * distance * distance);
      }
      return;
    }
    Economics economics = plan.request().economics();
    Uncertainty uncertainty = PlanRanges.uncertaintyOf(plan);
    PriceCoefficients below = PriceCoefficients.ZERO;
    PriceCoefficients above = PriceCoefficients.ZERO;
    List<Cut> cuts = plan.cuts();
    for (int i = PlanRanges.hasAgreedSum(plan) ? 1 : 0; i < cuts.size(); i++) {
      int years = cuts.get(i).age() - plan.stand().age();
      PriceCoefficients revenue = LinearValue.revenueOf(cuts.get(i), plan.stand(), economics);
      double weight = plan.hectares() * Ranges.weightOf(years, economics);
      LikelyRange ofOneEuro = uncertainty.around(1, years);
      below = below.plus(weight * End.LOW.distance(1, ofOneEuro), revenue);
      above = above.plus(weight * End.HIGH.distance(1, ofOneEuro), revenue);
    }
    market.add(End.LOW.sum, sign, termsOf(below::slope));
    market.add(End.HIGH.sum, sign, termsOf(above::slope));
  }

  private double distanceTo(End end) {
    double sum = sums.get(end.sum);
    double squares = sums.get(end.squares);
    for (MarketSums market : markets.values()) {
      double[] coefficients = market.coefficients(end.sum, TERMS);
      PricePoint prices = market.prices().point();
      int term = PRICES;
      for (int i = 0; i < PRICES; i++) {
        sum += coefficients[i] * prices.price(i);
        for (int j = 0; j <= i; j++) {
          // The square holds aᵢaⱼ and aⱼaᵢ, of which only one is kept.
          squares += (i == j ? 1 : 2) * coefficients[term++] * prices.price(i) * prices.price(j);
        }
      }
    }
    return RangeSum.distance(sum, squares);
  }

  private static double[] termsOf(IntToDoubleFunction slope) {
    double[] terms = new double[TERMS];
    int term = PRICES;
    for (int i = 0; i < PRICES; i++) {
      terms[i] = slope.applyAsDouble(i);
      for (int j = 0; j <= i; j++) {
        terms[term++] = terms[i] * terms[j];
      }
    }
    return terms;
  }
}
