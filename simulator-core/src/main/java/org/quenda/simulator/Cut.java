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
  public static Cut of(StandState state, Thinning thinning, Stand stand, Economics economics) {
    return of(
        state, thinning.systematicPercent() / 100, thinning.lowPercent() / 100, stand, economics);
  }

  /** Simulates the felling of a stand in this state. */
  public static Cut felling(StandState state, Stand stand, Economics economics) {
    return of(state, 1, 0, stand, economics);
  }

  /**
   * Simulates a cut that takes a share of every class and then a share of the rest from below, each
   * from 0 to 1.
   */
  private static Cut of(
      StandState stand, double systematic, double low, Stand today, Economics economics) {
    DiameterClasses classes = new DiameterClasses(stand);
    double[] before = classes.before();
    double[] left = classes.leftBy(systematic, low);
    double[] removed = new double[before.length];
    Arrays.setAll(removed, j -> max(0, before[j] - left[j]));

    double treesAfter = stand.trees() * (1 - systematic) * (1 - low);
    double shareLeft =
        DiameterClasses.sumOfSquaredDiameters(left) / DiameterClasses.sumOfSquaredDiameters(before);
    double dominantDiameter = classes.dominantDiameter();
    Timber timber = Timber.of(removed, stand, dominantDiameter, economics.grades());
    double shareOfPrice = systematic == 1 ? 1 : economics.thinningPricePercent() / 100;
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
        shareOfPrice * timber.logs().worthAt(economics.pricesAt(stand.age(), today)),
        new CutCost(economics, today.slopePercent())
            .of(timber.stemVolume(), stand.trees() - treesAfter));
  }

  /** Makes the felling of a stand of which only the logs are known. */
  public static Cut ofLogs(int age, Volumes logs, double revenue, double cost) {
    return new Cut(age, 0, 0, 0, 0, 0, 0, 0, 0, 0, logs, logs.total(), revenue, cost);
  }

  /** False for a cut of which only the logs are known. Its figures of trees are then all 0. */
  public boolean hasTreeFigures() {
    return treesBefore > 0;
  }

  /** Returns the state of the stand just before this cut. */
  StandState stateBefore(Stand stand) {
    return new StandState(
        stand.species(), stand.siteIndex(), age, dominantHeight, treesBefore, basalAreaBefore);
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
