package org.quenda.simulator;

import static java.lang.Math.pow;

/** Ours: today's prices, whose difference from the long-run ones halves every so many years. */
public record Spot(Prices prices, double halfLifeYears) {
  public static final double DEFAULT_HALF_LIFE_YEARS = 2;

  public Spot {
    prices.check("economics.spot.prices");
    Require.positive("economics.spot.halfLifeYears", halfLifeYears);
  }

  /** The prices so many years from today. */
  Prices in(int years, Prices longRun) {
    double left = pow(0.5, years / halfLifeYears);
    return Prices.of(grade -> longRun.of(grade) + (prices.of(grade) - longRun.of(grade)) * left);
  }

  /** What is left of the difference so many years from today, as the spot prices of that day. */
  public Spot after(int years, Prices longRun) {
    return new Spot(in(years, longRun), halfLifeYears);
  }
}
