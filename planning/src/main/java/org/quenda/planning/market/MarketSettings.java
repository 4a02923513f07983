package org.quenda.planning.market;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Spot;
import org.quenda.simulator.message.Message;

/**
 * How a market's quote follows from its prices, and which prices wait for a person.
 *
 * @param priceBasis whether its prices are for logs at the roadside or for standing timber
 * @param windowMonths how many months, up to the latest price, the long-run mean covers
 * @param inflationPercent the yearly rate that brings past prices to today's money
 * @param halfLifeYears the time in which spot prices come halfway back to the long-run ones
 * @param holdJumpsOverPercent the largest change that a feed or the topic may make unconfirmed
 * @param longRunPrices prices that the user fixed in place of the mean, or null
 * @param basePrices the prices that an index feed's base period stands for, or null
 * @param volatilityPercent a volatility that the user fixed in place of the estimate, or null
 * @param estimateHalfLife whether plans follow the half-life that the history shows, once it is
 *     long enough, in place of {@code halfLifeYears}
 */
public record MarketSettings(
    PriceBasis priceBasis,
    int windowMonths,
    double inflationPercent,
    double halfLifeYears,
    double holdJumpsOverPercent,
    @Nullable Prices longRunPrices,
    @Nullable Prices basePrices,
    @Nullable Double volatilityPercent,
    boolean estimateHalfLife) {
  public static final MarketSettings DEFAULT =
      new MarketSettings(PriceBasis.ROADSIDE, 60, 2, Spot.DEFAULT_HALF_LIFE_YEARS, 50, null, null);

  public MarketSettings {
    requireBetween("windowMonths", windowMonths, 1, 1200);
    requireBetween("inflationPercent", inflationPercent, -10, 20);
    requireBetween("halfLifeYears", halfLifeYears, 0.01, 1000);
    requireBetween("holdJumpsOverPercent", holdJumpsOverPercent, 0, 1e6);
    if (volatilityPercent != null) {
      requireBetween("volatilityPercent", volatilityPercent, 0, PriceVolatility.MAX_PERCENT);
    }
  }

  /** Makes settings that estimate the volatility, and keep the half-life as given. */
  public MarketSettings(
      PriceBasis priceBasis,
      int windowMonths,
      double inflationPercent,
      double halfLifeYears,
      double holdJumpsOverPercent,
      @Nullable Prices longRunPrices,
      @Nullable Prices basePrices) {
    this(
        priceBasis,
        windowMonths,
        inflationPercent,
        halfLifeYears,
        holdJumpsOverPercent,
        longRunPrices,
        basePrices,
        null,
        false);
  }

  public MarketSettings withPriceBasis(PriceBasis basis) {
    return new MarketSettings(
        basis,
        windowMonths,
        inflationPercent,
        halfLifeYears,
        holdJumpsOverPercent,
        longRunPrices,
        basePrices,
        volatilityPercent,
        estimateHalfLife);
  }

  MarketSettings withHalfLifeYears(double years) {
    return new MarketSettings(
        priceBasis,
        windowMonths,
        inflationPercent,
        years,
        holdJumpsOverPercent,
        longRunPrices,
        basePrices,
        volatilityPercent,
        estimateHalfLife);
  }

  private static void requireBetween(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InvalidInputException(
          field, Message.of("must-be-between", "least", least, "most", most, "value", value));
    }
  }
}
