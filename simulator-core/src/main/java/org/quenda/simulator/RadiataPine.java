package org.quenda.simulator;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;

/**
 * <i>Pinus radiata</i> in Galicia: Castedo-Dorado et al. (2007) and Diéguez-Aranda et al. (2009),
 * as forpylib and SIMANFOR give them.
 */
@AutoService(Species.class)
public final class RadiataPine implements Species {
  private static final Limits CONVENTIONAL =
      Limits.conventional()
          .with(Limit.FIRST_THINNING_HEIGHT, 18)
          .with(Limit.MAX_THINNING_HEIGHT, 28)
          .with(Limit.MAX_THINNINGS, 3)
          .with(Limit.MIN_FELLING_AGE, 22)
          .with(Limit.MAX_FELLING_AGE, 38);

  private static final HeightCurve HEIGHT_CURVE = new HeightCurve(1.633, d -> 1 - exp(-0.0296 * d));
  private static final Taper TAPER =
      new Taper(4.851e-5, 1.883, 1.004, 8.702e-6, 3.302e-5, 2.899e-5, 0.06526, 0.6560);

  // The terms of the equations that depend on the age alone.
  private static final AgeTable LOG_SATURATION = new AgeTable(age -> log(1 - exp(-0.06738 * age)));
  private static final AgeTable MORTALITY = new AgeTable(age -> pow(1.053, age - 100));
  private static final AgeTable Z = new AgeTable(age -> pow(age, 0.9233));

  @Override
  public boolean hasTestedRanges() {
    return true;
  }

  @Override
  public String id() {
    return "radiata-pine";
  }

  @Override
  public String name() {
    return "Radiata pine";
  }

  @Override
  public Map<String, String> translatedNames() {
    return Map.of("es", "Pino radiata", "gl", "Piñeiro radiata");
  }

  @Override
  public List<String> commonNames() {
    return List.of(
        "Pinus radiata",
        "Pinus radiata D. Don",
        "Pinus insignis",
        "P. radiata",
        "radiata",
        "insignis",
        "Monterey pine",
        "pino insigne",
        "pino insignis",
        "pino de Monterrey",
        "piñeiro insigne",
        "piñeiro de Monterrei",
        "piñeiro de Monterrey",
        "28");
  }

  @Override
  public String source() {
    return "Castedo-Dorado et al. (2007) and Diéguez-Aranda et al. (2009)";
  }

  /** Ours: the sources give no customary age. */
  @Override
  public int customaryFellingAge() {
    return 35;
  }

  @Override
  public Limits conventionalLimits() {
    return CONVENTIONAL;
  }

  @Override
  public int indexAge() {
    return 20;
  }

  @Override
  public int startingAge() {
    return 10;
  }

  /**
   * Ours: the equations have no upper bound, so this limit and {@link #maxBasalArea} only catch
   * typing mistakes.
   */
  @Override
  public double maxHeight() {
    return 100;
  }

  @Override
  public double maxBasalArea() {
    return 200;
  }

  @Override
  public double leastEstimatedBasalArea() {
    return 5;
  }

  @Override
  public int oldestEstimatedAge() {
    return 15;
  }

  @Override
  public double estimatedBasalArea(int age, double dominantHeight, double trees, double siteIndex) {
    return -52.23 + 2.676 * age + 1.306 * siteIndex + 0.01008 * trees;
  }

  @Override
  public double heightAt(int age, int fromAge, double fromHeight) {
    double from = LOG_SATURATION.at(fromAge);
    double u = log(fromHeight) + 1.755 * from;
    double x = (u + sqrt(u * u - 4 * 12.44 * from)) / 2;
    return fromHeight * exp((LOG_SATURATION.at(age) - from) * (-1.755 + 12.44 / x));
  }

  @Override
  public double treesAt(int age, int fromAge, double fromTrees, double siteIndex) {
    return pow(pow(fromTrees, -0.3161) + MORTALITY.at(age) - MORTALITY.at(fromAge), -1 / 0.3161);
  }

  @Override
  public double basalAreaAt(int age, int fromAge, double fromBasalArea) {
    double z = Z.at(fromAge);
    double u = z * log(fromBasalArea) - 276.1;
    double x = (u + sqrt(4 * 1391 * z + u * u)) / (2 * z);
    return exp(x - (1391 / x - 276.1) / Z.at(age));
  }

  @Override
  public double meanDiameterGap(int age, double dominantHeight, double trees, double siteIndex) {
    return exp(0.1449 - 19.76 / age + 0.0001345 * trees + 0.03264 * siteIndex);
  }

  @Override
  public double biomass(double d, double h) {
    return 0.0123 * pow(d, 1.604) * pow(h, 1.413)
        + 0.0036 * pow(d, 2.656)
        + 1.938
        + 0.001065 * d * d * h
        + 0.0363 * pow(d, 2.609) * pow(h, -0.9417)
        + 0.0078 * pow(d, 1.961)
        + 0.0423 * pow(d, 1.714)
        + 0.06174 * pow(d, 2.144);
  }

  @Override
  public HeightCurve heightCurve() {
    return HEIGHT_CURVE;
  }

  @Override
  public Taper taper() {
    return TAPER;
  }

  @Override
  public List<Integer> pruningAges(double siteIndex) {
    return List.of(10, 20);
  }

  /** Ours: the site indices are those of nine tenths of the Galician inventory plots. */
  @Override
  public DataRange dataRange() {
    return new DataRange(10, 32, 15, 45);
  }

  /**
   * Ours: from the median to the 99th percentile of 468 Galician inventory plots aged 10 to 30. The
   * sparser half is not trusted, since the starting basal area barely depends on the trees.
   */
  @Override
  public DensityRange plantingDensities() {
    return new DensityRange(700, 2500);
  }

  @Override
  public String toString() {
    return id();
  }
}
