package org.quenda.simulator;

import static java.lang.Math.sqrt;

import org.quenda.simulator.message.Message;

/** A stand at one age: all that its further growth depends on. */
public record StandState(
    Species species,
    double siteIndex,
    int age,
    double dominantHeight,
    double trees,
    double basalArea) {

  /** The basal area, in m², of a stem 1 cm thick. */
  public static final double K = Math.PI / 40_000;

  /** Beyond this quadratic mean diameter, in cm, a stand has outgrown the model. */
  public static final double MAX_DIAMETER = 200;

  /** A plantation at its starting age, with no tree lost since planting. */
  static StandState young(Species species, double siteIndex, double trees, String treesField) {
    int age = species.startingAge();
    return estimated(
        species,
        siteIndex,
        age,
        species.heightAt(age, species.indexAge(), siteIndex),
        trees,
        treesField);
  }

  /**
   * Returns a state with an estimated basal area. If the estimate at this age is too small to use,
   * the state is at the first later age with a usable one, and has the same trees.
   */
  static StandState estimated(
      Species species, double siteIndex, int age, double height, double trees, String field) {
    double basalArea = species.estimatedBasalArea(age, height, trees, siteIndex);
    if (basalArea < species.leastEstimatedBasalArea()) {
      return estimated(
          species, siteIndex, age + 1, species.heightAt(age + 1, age, height), trees, field);
    }
    if (basalArea >= species.maxBasalArea()) {
      throw new InvalidInputException(
          field,
          Message.of(
              "stand-estimated-too-dense",
              "age",
              age,
              "basalArea",
              Figures.toTenths(basalArea),
              "species",
              Message.species(species),
              "most",
              species.maxBasalArea()));
    }
    return new StandState(species, siteIndex, age, height, trees, basalArea);
  }

  /** This stand at the same or a later age, with no cut between. */
  public StandState grownTo(int laterAge) {
    if (laterAge == age) {
      return this;
    }
    return new StandState(
        species,
        siteIndex,
        laterAge,
        species.heightAt(laterAge, age, dominantHeight),
        species.treesAt(laterAge, age, trees, siteIndex),
        species.basalAreaAt(laterAge, age, basalArea));
  }

  /** Returns this stand after a cut that leaves these trees and this basal area. */
  public StandState reducedTo(double treesLeft, double basalAreaLeft) {
    return new StandState(species, siteIndex, age, dominantHeight, treesLeft, basalAreaLeft);
  }

  /** Returns this stand after a thinning. The stand must already be at the thinning's age. */
  public StandState thinnedBy(Thinning thinning) {
    if (quadraticMeanDiameter() > MAX_DIAMETER) {
      throw new InvalidInputException(
          "stand.treesPerHa", Message.of("stand-too-sparse-to-thin", "age", age));
    }
    double systematic = thinning.systematicPercent() / 100;
    double low = thinning.lowPercent() / 100;
    return reducedTo(
        trees * (1 - systematic) * (1 - low),
        basalArea * new DiameterClasses(this).basalAreaShareLeftBy(systematic, low));
  }

  public double quadraticMeanDiameter() {
    return quadraticMeanDiameter(trees, basalArea);
  }

  /** The diameter, in cm, of the tree of mean basal area (Eq. 6 of the paper). */
  public static double quadraticMeanDiameter(double trees, double basalArea) {
    return sqrt(basalArea / (K * trees));
  }
}
