package org.quenda.simulator;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.List;
import java.util.Map;

/** <i>Pinus sylvestris</i> in Galicia (Diéguez-Aranda et al., as the paper gives their model). */
final class ScotsPine implements Species {
  private static final Limits CONVENTIONAL =
      Limits.conventional()
          .with(Limit.FIRST_THINNING_HEIGHT, 14)
          .with(Limit.MAX_THINNING_HEIGHT, 26)
          .with(Limit.MAX_THINNINGS, 4)
          .with(Limit.MIN_FELLING_AGE, 45)
          .with(Limit.MAX_FELLING_AGE, 80);

  private static final double MAX_HEIGHT = 51.39191;
  private static final double MAX_BASAL_AREA = 92.39641;

  /** Ours: the paper prints no curve. The 5.5 is calibrated to the Galician volume equation. */
  private static final HeightCurve HEIGHT_CURVE = new HeightCurve(1, d -> exp(-5.5 / d));

  /** Diéguez-Aranda et al. (2009), as the SIMANFOR simulator tabulates them. */
  private static final Taper TAPER =
      new Taper(6.421e-5, 1.817, 1.001, 1.357e-5, 3.059e-5, 2.699e-5, 0.08199, 0.6237);

  private static final AgeTable MORTALITY = new AgeTable(age -> pow(age, 3.3079));

  @Override
  public boolean hasTestedRanges() {
    return true;
  }

  @Override
  public String id() {
    return "scots-pine";
  }

  @Override
  public String name() {
    return "Scots pine";
  }

  @Override
  public Map<String, String> translatedNames() {
    return Map.of("es", "Pino silvestre", "gl", "Piñeiro silvestre");
  }

  @Override
  public String source() {
    return "Pasalodos-Tato & Pukkala (2007), fitted on 91 Galician plots";
  }

  @Override
  public List<String> commonNames() {
    return List.of(
        "Pinus sylvestris",
        "Pinus sylvestris L.",
        "Pinus silvestris",
        "P. sylvestris",
        "sylvestris",
        "Scots",
        "Scotch pine",
        "pino albar",
        "silvestre",
        "piñeiro rubio",
        "21");
  }

  @Override
  public int customaryFellingAge() {
    return 75;
  }

  @Override
  public Limits conventionalLimits() {
    return CONVENTIONAL;
  }

  @Override
  public int indexAge() {
    return 40;
  }

  @Override
  public int startingAge() {
    return 10;
  }

  @Override
  public double maxHeight() {
    return 51.39;
  }

  @Override
  public double maxBasalArea() {
    return 92.39;
  }

  /** Eq. 1 of the paper. */
  @Override
  public double estimatedBasalArea(int age, double dominantHeight, double trees, double siteIndex) {
    return exp(-1.96989 - 19.2186 / age + 0.51707 * log(trees) + 0.944829 * log(dominantHeight));
  }

  /** Eq. 2 of the paper. */
  @Override
  public double heightAt(int age, int fromAge, double fromHeight) {
    return MAX_HEIGHT / (1 - (1 - MAX_HEIGHT / fromHeight) * pow((double) fromAge / age, 1.276885));
  }

  /** Eq. 3 of the paper. */
  @Override
  public double treesAt(int age, int fromAge, double fromTrees, double siteIndex) {
    double mortality = 1.1e-12 * siteIndex * (MORTALITY.at(age) - MORTALITY.at(fromAge));
    return pow(pow(fromTrees, -1.5896) + mortality, -1 / 1.5896);
  }

  /** Eq. 4 of the paper. */
  @Override
  public double basalAreaAt(int age, int fromAge, double fromBasalArea) {
    return MAX_BASAL_AREA
        * pow(fromBasalArea / MAX_BASAL_AREA, pow((double) fromAge / age, 1.368563));
  }

  /** Eq. 7 of the paper. */
  @Override
  public double meanDiameterGap(int age, double dominantHeight, double trees, double siteIndex) {
    return exp(-1.2942 + 0.000187 * trees + 0.0363 * dominantHeight);
  }

  /** Ruiz-Peinado et al. (2011): stem, thick, medium and thin branches with needles, and roots. */
  @Override
  public double biomass(double d, double h) {
    return 0.0154 * d * d * h
        + max(0, 0.540 - 0.0119 * h) * pow(max(0, d - 37.5), 2)
        + 0.0295 * pow(d, 2.742) * pow(h, -0.899)
        + 0.530 * pow(d, 2.199) * pow(h, -1.153)
        + 0.130 * d * d;
  }

  @Override
  public HeightCurve heightCurve() {
    return HEIGHT_CURVE;
  }

  @Override
  public Taper taper() {
    return TAPER;
  }

  /** The paper's ages for site indices 6, 12, 18 and 24. Ours: the nearest, and a tie goes up. */
  @Override
  public List<Integer> pruningAges(double siteIndex) {
    if (siteIndex < 9) {
      return List.of(40);
    }
    if (siteIndex < 15) {
      return List.of(20, 45);
    }
    return siteIndex < 21 ? List.of(15, 30) : List.of(10, 20);
  }

  @Override
  public DataRange dataRange() {
    return new DataRange(7, 24, 15, 60);
  }

  @Override
  public String toString() {
    return id();
  }
}
