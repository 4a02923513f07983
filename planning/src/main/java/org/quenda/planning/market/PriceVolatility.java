package org.quenda.planning.market;

import java.util.OptionalDouble;
import org.quenda.simulator.message.Message;

/**
 * How widely a market's prices swing about their long-run level, for the least offer.
 *
 * @param percent the standard deviation of the prices, as a percentage of the long-run ones
 * @param years that the market's prices cover
 * @param months how many months have a price
 */
public record PriceVolatility(double percent, Source source, double years, int months) {
  /** The greatest volatility that can be set or estimated. */
  public static final int MAX_PERCENT = 50;

  /** Where the figure comes from. */
  public enum Source {
    /** The market's own history. */
    ESTIMATED,
    /** The market's settings. */
    GIVEN,
    /** Nowhere: the history is too short and the settings give none, so the figure is 0. */
    NONE
  }

  /**
   * Returns the volatility in force: the one that the settings give, or else the estimate.
   *
   * @param halfLifeYears the half-life in force
   */
  public static PriceVolatility of(
      PriceSwings swings, MarketSettings settings, double halfLifeYears) {
    Double given = settings.volatilityPercent();
    return given == null
        ? estimated(swings, halfLifeYears)
        : new PriceVolatility(given, Source.GIVEN, swings.years(), swings.months());
  }

  /** Returns what the history alone gives, to a tenth of a percentage point. */
  public static PriceVolatility estimated(PriceSwings swings, double halfLifeYears) {
    OptionalDouble estimate = swings.volatilityPercent(halfLifeYears);
    return new PriceVolatility(
        Math.min(MAX_PERCENT, Math.round(10 * estimate.orElse(0)) / 10.0),
        estimate.isPresent() ? Source.ESTIMATED : Source.NONE,
        swings.years(),
        swings.months());
  }

  /** Says what the figure is, and where it comes from. */
  public Message describe() {
    return switch (source) {
      case GIVEN -> Message.of("volatility-given", "percent", percent);
      case ESTIMATED ->
          Message.of("volatility-estimated", "percent", percent, "years", (int) years);
      case NONE ->
          Message.of(
              "volatility-none",
              "years",
              PriceSwings.YEARS_FOR_VOLATILITY,
              "months",
              PriceSwings.MONTHS_FOR_VOLATILITY);
    };
  }
}
