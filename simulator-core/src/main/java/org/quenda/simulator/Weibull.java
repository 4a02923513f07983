package org.quenda.simulator;

import static java.lang.Math.ceil;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.apache.commons.math3.special.Gamma.logGamma;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The distribution of a stand's diameters, in cm. */
public record Weibull(double scale, double shape) {
  /** The distribution with the stand's arithmetic and quadratic mean (Eqs. 5 to 7 of the paper). */
  static Weibull of(StandState stand) {
    double quadraticMean = stand.quadraticMeanDiameter();
    double gap =
        stand
            .species()
            .meanDiameterGap(stand.age(), stand.dominantHeight(), stand.trees(), stand.siteIndex());
    return byMoments(meanDiameter(quadraticMean, gap), quadraticMean);
  }

  /** Ours: the arithmetic mean is never below half of the quadratic mean. */
  public static double meanDiameter(double quadraticMean, double gap) {
    return max(quadraticMean - gap, quadraticMean / 2);
  }

  /** Solves Γ(1 + 2/c) / Γ(1 + 1/c)² = Dq² / d̄² for the shape c, to 1e-12 in 1/c. */
  public static Weibull byMoments(double mean, double quadraticMean) {
    double logRatio = 2 * log(quadraticMean / mean);
    double inverseShape =
        new BrentSolver(1e-14, 1e-12, 0)
            .solve(200, x -> logGamma(1 + 2 * x) - 2 * logGamma(1 + x) - logRatio, 1e-6, 2);
    return new Weibull(mean / exp(logGamma(1 + inverseShape)), 1 / inverseShape);
  }

  /** The share of the trees that are thinner than this. */
  double shareBelow(double diameter) {
    return -expm1(-pow(diameter / scale, shape));
  }

  /**
   * Ours: the number of 1 cm classes to use. About one tree in a thousand million lies beyond them.
   */
  int classes() {
    return (int) ceil(scale * pow(20.7, 1 / shape));
  }
}
