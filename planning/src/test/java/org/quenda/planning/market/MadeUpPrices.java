package org.quenda.planning.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.quenda.simulator.Prices;

/** Price histories that follow the least offer's process, with a known volatility and half-life. */
final class MadeUpPrices {
  /**
   * The months between prices. An irregular history has a price in one month of four, at random.
   */
  enum Spacing {
    MONTHLY(1),
    QUARTERLY(3),
    YEARLY(12),
    IRREGULAR(4);

    final int months;

    Spacing(int months) {
      this.months = months;
    }
  }

  private MadeUpPrices() {}

  /** Makes prices with a volatility of 10%, under inflation of 4%. */
  static List<MarketPrice> of(Random random, int years, Spacing spacing, double halfLife) {
    List<MarketPrice> prices = new ArrayList<>();
    double kept = Math.pow(0.5, 1 / (12 * halfLife));
    double deviation = 0.1 * random.nextGaussian();
    for (int month = 0; month < 12 * years; month++) {
      deviation = kept * deviation + 0.1 * Math.sqrt(1 - kept * kept) * random.nextGaussian();
      if ((spacing == Spacing.IRREGULAR ? random.nextInt(spacing.months) : month % spacing.months)
          == 0) {
        prices.add(
            in(
                month,
                new Prices(90, 50, 18).times((1 + deviation) * Math.pow(1.04, month / 12.0))));
      }
    }
    return prices;
  }

  static MarketPrice in(int month, Prices prices) {
    return new MarketPrice(
        LocalDate.of(1980, 1, 1).plusMonths(month), prices, null, PriceSource.PERSON);
  }
}
