package org.quenda.simulator.reserve;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.quenda.simulator.Economics;
import org.quenda.simulator.Spot;

/**
 * Evenly spaced deviations of prices, and the chance of moving from one to another in a year: ε′ =
 * φ ε + σ √(1 − φ²) z.
 *
 * <p>Expectations are taken by the trapezoidal rule, which is all but exact for a smooth function
 * under a normal curve. {@link #positivePart} corrects it at the kinks.
 */
final class PriceGrid {
  /** Points in each standard deviation of one year's move. */
  private static final int DENSITY = 5;

  /** How many points a year's move can span on either side: six standard deviations. */
  private static final int REACH = 6 * DENSITY;

  /** The grid's width on either side, in standard deviations of the last year's prices. */
  private static final int WIDTH = 7;

  private final double persistence;
  private final double step;
  private final int middle;

  // From each point: the lowest point that prices can move to, and the chances from there up.
  private final int[] lowest;
  private final double[][] chances;

  /**
   * Lays out the deviations that prices can reach within some years. With no volatility that is 0
   * alone.
   */
  PriceGrid(Economics economics, int years) {
    Spot spot = economics.spot();
    double decay = log(2) / (spot == null ? Spot.DEFAULT_HALF_LIFE_YEARS : spot.halfLifeYears());
    double volatility = economics.priceVolatilityPercent() / 100;
    double yearly = sqrt(-expm1(-2 * decay));
    persistence = exp(-decay);
    step = volatility * yearly / DENSITY;
    middle =
        step == 0 ? 0 : (int) ceil(WIDTH * DENSITY * sqrt(-expm1(-2 * decay * years)) / yearly);
    lowest = new int[size()];
    chances = new double[size()][];
    for (int point = 0; point < size(); point++) {
      double mean = middle + persistence * (point - middle);
      lowest[point] = max(0, (int) ceil(mean - REACH));
      chances[point] =
          normal(lowest[point] - mean, min(size() - 1, (int) (mean + REACH)) - lowest[point] + 1);
    }
  }

  int size() {
    return 2 * middle + 1;
  }

  /** The share φ of a deviation that is expected to be left a year later. */
  double persistence() {
    return persistence;
  }

  double deviationAt(int point) {
    return (point - middle) * step;
  }

  /** Whether a deviation is so far within the grid that its ends do not matter. */
  boolean covers(double deviation) {
    return abs(deviation) <= middle * step / 2;
  }

  /** Reads a function between its points, at a deviation that the grid {@link #covers}. */
  double interpolate(double[] values, double deviation) {
    if (deviation == 0) {
      return values[middle];
    }
    double position = middle + deviation / step;
    int below = (int) position;
    return values[below] + (position - below) * (values[below + 1] - values[below]);
  }

  /** Returns, from each point, the expectation of a function of next year's deviation. */
  double[] expect(double[] nextYear) {
    double[] expected = new double[size()];
    for (int point = 0; point < expected.length; point++) {
      double[] row = chances[point];
      int first = lowest[point];
      double sum = 0;
      for (int i = 0; i < row.length; i++) {
        sum += row[i] * nextYear[first + i];
      }
      expected[point] = sum;
    }
    return expected;
  }

  /**
   * Returns max(0, f) in a form fit for {@link #expect}. The two points beside a root of f carry
   * the Euler–Maclaurin term for the kink between them.
   */
  static double[] positivePart(double[] f) {
    double[] part = new double[f.length];
    for (int i = 0; i < f.length; i++) {
      part[i] += max(0, f[i]);
      if (i + 1 < f.length && (f[i] > 0) != (f[i + 1] > 0)) {
        double root = f[i] / (f[i] - f[i + 1]);
        double missed = abs(f[i + 1] - f[i]) * (root * root - root + 1.0 / 6) / 2;
        part[i] += (1 - root) * missed;
        part[i + 1] += root * missed;
      }
    }
    return part;
  }

  /**
   * Returns the normal chances of some points in a row, the first of which lies so many points from
   * the mean.
   */
  private static double[] normal(double first, int count) {
    double variance = DENSITY * DENSITY;
    double[] row = new double[count];
    // The ratio of two neighbours' chances changes by a constant factor, which saves an exp for
    // each.
    double factor = exp(-1 / variance);
    double ratio = exp(-(first + 0.5) / variance);
    double chance = 1;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      row[i] = chance;
      sum += chance;
      chance *= ratio;
      ratio *= factor;
    }
    for (int i = 0; i < count; i++) {
      row[i] /= sum;
    }
    return row;
  }
}
