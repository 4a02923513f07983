package org.quenda.simulator.tuned;

import static java.lang.Math.log;
import static java.lang.Math.sqrt;

import org.quenda.simulator.Weibull;

/**
 * The Weibull fit by moments, interpolated over the coefficient of variation of the diameters. The
 * shape and the scale are within 1e-6 of {@link Weibull#byMoments}, relative, for shapes up to 30.
 */
final class WeibullTable {
  private static final int STEPS = 1024;

  /** The mean is at least half of the quadratic mean. */
  private static final double MAX_VARIATION = sqrt(3);

  private static final double[] SHAPE_TIMES_VARIATION = new double[STEPS + 2];
  private static final double[] LOG_SCALE_OVER_MEAN = new double[STEPS + 2];

  static {
    SHAPE_TIMES_VARIATION[0] = Math.PI / sqrt(6);
    for (int i = 1; i < STEPS + 2; i++) {
      double variation = MAX_VARIATION * i / STEPS;
      Weibull fit = Weibull.byMoments(1, sqrt(1 + variation * variation));
      SHAPE_TIMES_VARIATION[i] = fit.shape() * variation;
      LOG_SCALE_OVER_MEAN[i] = log(fit.scale());
    }
  }

  private WeibullTable() {}

  static double variation(double mean, double quadraticMean) {
    double ratio = quadraticMean / mean;
    return sqrt(ratio * ratio - 1);
  }

  static double shape(double variation) {
    return interpolate(SHAPE_TIMES_VARIATION, variation) / variation;
  }

  static double logScale(double mean, double variation) {
    return log(mean) + interpolate(LOG_SCALE_OVER_MEAN, variation);
  }

  private static double interpolate(double[] table, double variation) {
    double position = variation * (STEPS / MAX_VARIATION);
    int i = (int) position;
    return table[i] + (position - i) * (table[i + 1] - table[i]);
  }
}
