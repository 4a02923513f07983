package org.quenda.simulator;

import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.jspecify.annotations.Nullable;

/**
 * A stand's four figures, which need not be possible ones, and how well they fit each other (ours).
 * The bounds and spreads are set from the Scots pine and radiata plots of Spain's National Forest
 * Inventory.
 *
 * @param basalArea null if it was not measured
 */
record StandFigures(
    Species species, int age, double height, double trees, @Nullable Double basalArea) {
  // The basal area, as a multiple of the one that the species' equations expect.
  private static final double LEAST_STOCKING = 0.4;
  private static final double MOST_STOCKING = 2;

  /** In m²/ha. It is added to both basal areas, so that two small ones never differ by much. */
  private static final double SMALL_BASAL_AREA = 3;

  // The dominant height over the quadratic mean diameter, in the same unit.
  private static final double LEAST_SLENDERNESS = 33;
  private static final double USUAL_SLENDERNESS = 80;
  private static final double MOST_SLENDERNESS = 170;

  /** In m. Shorter trees can be very thin at breast height. */
  static final double SAPLING_HEIGHT = 5;

  // The distance between trees over their dominant height: the Hart–Becking index.
  private static final double LEAST_SPACING = 0.075;
  private static final double USUAL_SPACING = 0.2;

  // The standard deviations of the logarithms, among real stands.
  private static final double SITE_SPREAD = 0.27;
  private static final double TREES_SPREAD = 0.55;
  private static final double STOCKING_SPREAD = 0.25;
  private static final double SLENDERNESS_SPREAD = 0.3;

  private static final double SQUARE_METRES_PER_HA = 10_000;

  static StandFigures of(MeasuredStand stand) {
    return new StandFigures(
        stand.species(),
        max(1, stand.age()),
        stand.dominantHeight(),
        stand.treesPerHa(),
        stand.basalArea());
  }

  double siteIndex() {
    return species.heightAt(species.indexAge(), age, height);
  }

  /** Whether real stands hardly ever have such figures together. */
  boolean contradictEachOther() {
    if (species.dataRange().isFarFrom(siteIndex())
        || sqrt(SQUARE_METRES_PER_HA / trees) / height < LEAST_SPACING) {
      return true;
    }
    if (basalArea == null) {
      return false;
    }
    double stocking = stocking(basalArea);
    double slenderness = slenderness(basalArea);
    // Scattered trees are stout, and hold less than the equations expect.
    boolean closed = trees >= Warnings.SPARSE_TREES;
    return stocking > MOST_STOCKING
        || (height >= SAPLING_HEIGHT && slenderness > MOST_SLENDERNESS)
        || (closed && (stocking < LEAST_STOCKING || slenderness < LEAST_SLENDERNESS));
  }

  /** How far the figures lie from an ordinary stand's, as a sum of squared standard deviations. */
  double oddness() {
    Species.DataRange data = species.dataRange();
    double usualSite = (data.minSiteIndex() + data.maxSiteIndex()) / 2;
    double usualTrees =
        min(BareLand.USUAL_DENSITY, SQUARE_METRES_PER_HA / pow(USUAL_SPACING * height, 2));
    double oddness =
        deviation(siteIndex() / usualSite, SITE_SPREAD)
            + deviation(trees / usualTrees, TREES_SPREAD);
    return basalArea == null
        ? oddness
        : oddness
            + deviation(stocking(basalArea), STOCKING_SPREAD)
            + deviation(slenderness(basalArea) / USUAL_SLENDERNESS, SLENDERNESS_SPREAD);
  }

  private double stocking(double measured) {
    return (measured + SMALL_BASAL_AREA) / (expectedBasalArea() + SMALL_BASAL_AREA);
  }

  private double slenderness(double measured) {
    return 100 * height / StandState.quadraticMeanDiameter(trees, measured);
  }

  /** The species' estimate at the nearest age for which it has one, grown to the stand's age. */
  private double expectedBasalArea() {
    int at = min(max(age, species.startingAge()), species.oldestEstimatedAge());
    while (estimateAt(at) < species.leastEstimatedBasalArea() && at < Schedule.MAX_AGE) {
      at++;
    }
    return species.basalAreaAt(age, at, estimateAt(at));
  }

  private double estimateAt(int otherAge) {
    return species.estimatedBasalArea(
        otherAge, species.heightAt(otherAge, age, height), trees, siteIndex());
  }

  private static double deviation(double ratio, double spread) {
    return pow(log(ratio) / spread, 2);
  }
}
