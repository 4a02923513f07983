package org.quenda.planning.market;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The half-life that a market's plans use. A change of it has every stand searched again, so a
 * market that follows its estimate does so in coarse steps, and late.
 */
public final class HalfLife {
  private static final List<Double> STEPS = List.of(0.5, 1.0, 2.0, 4.0, 8.0);

  /** A step is kept until the estimate is nearly at the next one, by this factor. */
  private static final double FACTOR_TO_MOVE = 1.9;

  private HalfLife() {}

  /**
   * Returns the settings with the half-life that is to be used.
   *
   * @param accepted the market's accepted prices, in order of date
   * @param last the quote that the market has had until now, or null
   */
  public static MarketSettings applyTo(
      MarketSettings settings, List<MarketPrice> accepted, @Nullable Quote last) {
    OptionalDouble estimate =
        settings.estimateHalfLife()
            ? PriceSwings.of(accepted).halfLifeYears()
            : OptionalDouble.empty();
    return estimate.isEmpty()
        ? settings
        : settings.withHalfLifeYears(
            following(
                estimate.getAsDouble(),
                last == null ? settings.halfLifeYears() : last.spot().halfLifeYears()));
  }

  /** Returns the step, in years, that an estimate gives to a market that has this half-life now. */
  static double following(double estimate, double now) {
    return STEPS.contains(now) && factorBetween(estimate, now) < FACTOR_TO_MOVE
        ? now
        : Collections.min(STEPS, Comparator.comparingDouble(step -> factorBetween(estimate, step)));
  }

  private static double factorBetween(double one, double other) {
    return Math.max(one / other, other / one);
  }
}
