package org.quenda.simulator;

import static java.lang.Math.max;

import java.util.Arrays;

/**
 * A thinning or the felling, as simulated. Diameters describe the stand before it; volumes are what
 * it removes; money is not discounted.
 */
public record Cut(
    int age,
    double dominantHeight,
    double treesBefore,
    double basalAreaBefore,
    double quadraticMeanDiameter,
    double weibullScale,
    double weibullShape,
    double dominantDiameter,
    double treesAfter,
    double basalAreaAfter,
    Volumes volumeByGrade,
    double stemVolume,
    double revenue,
    double cost) {

  /** Simulates a thinning of a stand that is at its age. */
  public static Cut of(
      StandState stand, Thinning thinning, Economics economics, double slopePercent) {
    return of(
        stand,
        thinning.systematicPercent() / 100,
        thinning.lowPercent() / 100,
        economics,
        slopePercent);
  }

  /** Simulates the cut that takes these shares, each 0 to 1, of a stand. A felling is (1, 0). */
  static Cut of(
      StandState stand, double systematic, double low, Economics economics, double slopePercent) {
    DiameterClasses classes = new DiameterClasses(stand);
    double[] before = classes.before();
    double[] left = classes.leftBy(systematic, low);
    double[] removed = new double[before.length];
    Arrays.setAll(removed, j -> max(0, before[j] - left[j]));

    double treesAfter = stand.trees() * (1 - systematic) * (1 - low);
    double shareLeft =
        DiameterClasses.sumOfSquaredDiameters(left) / DiameterClasses.sumOfSquaredDiameters(before);
    double dominantDiameter = classes.dominantDiameter();
    Timber timber = Timber.of(removed, stand, dominantDiameter);
    return new Cut(
        stand.age(),
        stand.dominantHeight(),
        stand.trees(),
        stand.basalArea(),
        stand.quadraticMeanDiameter(),
        classes.weibull().scale(),
        classes.weibull().shape(),
        dominantDiameter,
        treesAfter,
        stand.basalArea() * shareLeft,
        timber.logs(),
        timber.stemVolume(),
        timber.logs().worthAt(economics.prices()),
        new CutCost(economics, slopePercent).of(timber.stemVolume(), stand.trees() - treesAfter));
  }

  /** The percentage of the basal area that the cut removes. */
  public double intensityPercent() {
    return 100 * (1 - basalAreaAfter / basalAreaBefore);
  }

  /** The percentage of the trees that the cut removes. */
  public double treesRemovedPercent() {
    return 100 * (1 - treesAfter / treesBefore);
  }

  public double netRevenue() {
    return revenue - cost;
  }
}
