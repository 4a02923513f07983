package org.quenda.simulator;

import static java.lang.Math.pow;
import static org.quenda.simulator.StandState.K;

/** The shape of a stem: the segmented model of Fang et al. (2000), in its own symbols. */
public final class Taper {
  private final double a0;
  private final double a1;
  private final double a2;
  private final double b1;
  private final double b2;
  private final double b3;
  private final double p1;
  private final double p2;
  private final double alpha1;
  private final double alpha2;
  private final double r1;
  private final double form;
  private final double uAtP1;
  private final double uAtP2;

  Taper(double a0, double a1, double a2, double b1, double b2, double b3, double p1, double p2) {
    this.a0 = a0;
    this.a1 = a1;
    this.a2 = a2;
    this.b1 = b1;
    this.b2 = b2;
    this.b3 = b3;
    this.p1 = p1;
    this.p2 = p2;
    alpha1 = pow(1 - p1, K / b1 - K / b2);
    alpha2 = pow(1 - p2, K / b2 - K / b3);
    r1 = pow(1 - p1, K / b1);
    double r2 = pow(1 - p2, K / b2);
    form = b1 * (1 - r1) + b2 * (r1 - alpha1 * r2) + b3 * alpha1 * r2;
    uAtP1 = pow(1 - p1, K / b1 - 1);
    uAtP2 = alpha1 * pow(1 - p2, K / b2 - 1);
  }

  /** Volume over bark, in m³, of a stem with this diameter (cm) and height (m). */
  public double volume(double diameter, double height) {
    return a0 * pow(diameter, a1) * pow(height, a2);
  }

  /** The power of the height in {@link #volume}. */
  public double heightExponent() {
    return a2;
  }

  /** The relative height, 0 to 1, at which a stem narrows to the top diameter (cm). */
  public double relativeHeightAt(double top, double height, double volume) {
    double u = top * top * height * form / volume;
    if (u >= 1) {
      return 0;
    }
    if (u >= uAtP1) {
      return 1 - pow(u, 1 / (K / b1 - 1));
    }
    if (u >= uAtP2) {
      return 1 - pow(u / alpha1, 1 / (K / b2 - 1));
    }
    return 1 - pow(u / (alpha1 * alpha2), 1 / (K / b3 - 1));
  }

  /** The share of a stem's volume that lies below the relative height q. */
  public double shareBelow(double q) {
    if (q <= p1) {
      return b1 * (1 - pow(1 - q, K / b1)) / form;
    }
    if (q <= p2) {
      return (b1 * (1 - r1) + b2 * (r1 - alpha1 * pow(1 - q, K / b2))) / form;
    }
    return 1 - b3 * alpha1 * alpha2 * pow(1 - q, K / b3) / form;
  }
}
