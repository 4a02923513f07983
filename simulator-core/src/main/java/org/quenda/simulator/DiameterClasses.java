package org.quenda.simulator;

import static java.lang.Math.min;
import static java.lang.Math.pow;

/** A stand's trees in 1 cm diameter classes. Class j, counted from 0, spans (j, j + 1] cm. */
public final class DiameterClasses {
  /** The dominant trees are this many of the thickest on a hectare. */
  public static final double DOMINANT_TREES = 100;

  private final double trees;
  private final Weibull weibull;

  /** The share of the trees below each class edge: 0 at the first edge and 1 at the last. */
  private final double[] shareBelow;

  /** Lays out a stand whose quadratic mean diameter is within {@link StandState#MAX_DIAMETER}. */
  public DiameterClasses(StandState stand) {
    trees = stand.trees();
    weibull = Weibull.of(stand);
    int count = weibull.classes();
    shareBelow = new double[count + 1];
    for (int edge = 1; edge < count; edge++) {
      shareBelow[edge] = weibull.shareBelow(edge);
    }
    shareBelow[count] = 1;
  }

  /** Ours: every tree of a class has the diameter of its middle. */
  public static double diameter(int j) {
    return j + 0.5;
  }

  Weibull weibull() {
    return weibull;
  }

  /** Trees per hectare in each class. */
  public double[] before() {
    return leftBy(0, 0);
  }

  /**
   * Trees per hectare left in each class by a cut that takes a share of every class, and then a
   * share of the rest from below (Eq. 8 of the paper).
   */
  public double[] leftBy(double systematic, double low) {
    double kept = 1 - low;
    double[] left = new double[shareBelow.length - 1];
    double lower = 0;
    for (int j = 0; j < left.length; j++) {
      double upper = low == 0 ? shareBelow[j + 1] : pow(shareBelow[j + 1], 1 / kept);
      left[j] = trees * (1 - systematic) * kept * (upper - lower);
      lower = upper;
    }
    return left;
  }

  /** Trees per hectare left in each class by a thinning. */
  double[] leftBy(Thinning thinning) {
    return leftBy(thinning.systematicPercent() / 100, thinning.lowPercent() / 100);
  }

  /**
   * Ours: the share of the basal area that is left by the cut that {@link #leftBy(double, double)}
   * describes.
   */
  public double basalAreaShareLeftBy(double systematic, double low) {
    return sumOfSquaredDiameters(leftBy(systematic, low)) / sumOfSquaredDiameters(before());
  }

  /** The mean diameter of the 100 thickest trees per hectare, or of all if there are fewer. */
  public double dominantDiameter() {
    double[] before = before();
    double counted = 0;
    double sum = 0;
    for (int j = before.length - 1; j >= 0 && counted < DOMINANT_TREES; j--) {
      double taken = min(before[j], DOMINANT_TREES - counted);
      counted += taken;
      sum += taken * diameter(j);
    }
    return sum / counted;
  }

  static double sumOfSquaredDiameters(double[] treesByClass) {
    double sum = 0;
    for (int j = 0; j < treesByClass.length; j++) {
      sum += treesByClass[j] * diameter(j) * diameter(j);
    }
    return sum;
  }
}
