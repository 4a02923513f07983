package org.quenda.simulator;

import static java.lang.Math.pow;

import java.util.function.DoubleUnaryOperator;

/**
 * A tree's height from its diameter, on a curve through breast height and the dominant tree:
 * h<sup>e</sup> = 1.3<sup>e</sup> + (H<sup>e</sup> − 1.3<sup>e</sup>) · shape(d) / shape(D0).
 */
public record HeightCurve(double exponent, DoubleUnaryOperator shape) {
  public static final double BREAST_HEIGHT = 1.3;

  double height(double diameter, double dominantHeight, double dominantDiameter) {
    if (dominantHeight <= BREAST_HEIGHT) {
      return dominantHeight;
    }
    double share = shape.applyAsDouble(diameter) / shape.applyAsDouble(dominantDiameter);
    if (exponent == 1) {
      return BREAST_HEIGHT + (dominantHeight - BREAST_HEIGHT) * share;
    }
    double base = pow(BREAST_HEIGHT, exponent);
    return pow(base + (pow(dominantHeight, exponent) - base) * share, 1 / exponent);
  }
}
