package org.quenda.simulator;

import java.util.Arrays;

/**
 * The felling of trees that were counted by diameter, in place of those that the model lays out.
 */
public final class CountedTrees {
  private CountedTrees() {}

  /**
   * Returns the felling today, for one hectare. Heights come from the species' curve.
   *
   * @param treesByClass trees per hectare in the 1 cm classes of {@link DiameterClasses}; not all 0
   */
  public static Cut felling(double[] treesByClass, MeasuredStand stand, Economics economics) {
    StandState state = stand.start();
    double trees = Arrays.stream(treesByClass).sum();
    double basalArea = StandState.K * DiameterClasses.sumOfSquaredDiameters(treesByClass);
    double dominantDiameter = dominantDiameter(treesByClass);
    Timber timber = Timber.of(treesByClass, state, dominantDiameter, economics.grades());
    return new Cut(
        state.age(),
        state.dominantHeight(),
        trees,
        basalArea,
        StandState.quadraticMeanDiameter(trees, basalArea),
        0,
        0,
        dominantDiameter,
        0,
        0,
        timber.logs(),
        timber.stemVolume(),
        timber.logs().worthAt(economics.pricesAt(state.age(), stand)),
        new CutCost(economics, stand.slopePercent()).of(timber.stemVolume(), trees));
  }

  private static double dominantDiameter(double[] treesByClass) {
    double counted = 0;
    double sum = 0;
    for (int j = treesByClass.length - 1; j >= 0; j--) {
      double taken = Math.min(treesByClass[j], DiameterClasses.DOMINANT_TREES - counted);
      counted += taken;
      sum += taken * DiameterClasses.diameter(j);
    }
    return sum / counted;
  }
}
