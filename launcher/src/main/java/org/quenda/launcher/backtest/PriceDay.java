package org.quenda.launcher.backtest;

import java.time.LocalDate;
import org.quenda.planning.market.PriceVolatility;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Spot;

/**
 * All that an owner knows of prices on a day of decision. Prices are in the money of the start
 * date.
 *
 * @param year the whole years since the start date
 * @param paid the latest prices, which a cut on this day gets
 * @param spot the market's spot prices, and its half-life
 */
record PriceDay(
    LocalDate date, int year, Prices paid, Spot spot, Prices longRun, PriceVolatility volatility) {

  /** Returns some terms with this day's prices. */
  Economics over(Economics terms) {
    return terms.withPrices(longRun).withSpot(spot).withPriceVolatility(volatility.percent());
  }
}
