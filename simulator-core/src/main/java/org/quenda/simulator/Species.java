package org.quenda.simulator;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.quenda.simulator.message.Message;

/**
 * Everything that differs between tree species. The plain and the tuned path both read it, so its
 * equations take and give bare numbers and allocate nothing.
 */
public interface Species {
  /** The species of a stand that names none. */
  @SuppressWarnings("ClassInitializationDeadlock") // No other code creates a ScotsPine.
  Species DEFAULT = new ScotsPine();

  /** Every species that can be simulated: the default, and each that is marked as a service. */
  List<Species> ALL =
      Stream.concat(
              Stream.of(DEFAULT),
              ServiceLoader.load(Species.class, Species.class.getClassLoader()).stream()
                  .map(ServiceLoader.Provider::get)
                  .sorted(Comparator.comparing(Species::id)))
          .toList();

  /** The species' name in a request, such as {@code scots-pine}. */
  String id();

  /** The species' name in English. */
  String name();

  /** The species' name in Quenda's other languages, by language code. */
  default Map<String, String> translatedNames() {
    return Map.of();
  }

  /** Whether the ranges of revenue were tested on remeasured plots of this species. */
  default boolean hasTestedRanges() {
    return false;
  }

  /** The publication that gives the species' growth model. */
  default String source() {
    return "a source that it does not name";
  }

  /**
   * The names by which users' files may call the species: in Latin, English, Spanish and Galician,
   * and its code in Spain's National Forest Inventory. A name that several species share raises a
   * question, to which the first by id is the assumed answer.
   */
  List<String> commonNames();

  /** How far the growth model is known to miss, where that is enough to warn of in every plan. */
  default Optional<Message> knownBias() {
    return Optional.empty();
  }

  /** The age at which an unthinned stand is customarily felled in the species' region. */
  int customaryFellingAge();

  /** The species' limits under the regime {@code conventional}. */
  default Limits conventionalLimits() {
    return Limits.conventional();
  }

  /**
   * The weight of the species' freshly felled logs, in t/m³. Ours: a round figure for any pine.
   * Loads of Scots pine sawlogs averaged 0.878, and varied with the season (Kozakiewicz, Tymendorf
   * and Trzciński 2021, Forests 12, 879).
   */
  default double greenDensity() {
    return 0.9;
  }

  /** The age whose dominant height is the site index. */
  int indexAge();

  /** The youngest age from which a stand is simulated. */
  int startingAge();

  /** No stand reaches this dominant height, in m. */
  double maxHeight();

  /** No stand reaches this basal area, in m²/ha. */
  double maxBasalArea();

  /** Dominant height at another age, earlier or later, in m. */
  double heightAt(int age, int fromAge, double fromHeight);

  /** Trees per hectare that survive to a later age. */
  double treesAt(int age, int fromAge, double fromTrees, double siteIndex);

  /** Basal area at another age, earlier or later, in m²/ha. */
  double basalAreaAt(int age, int fromAge, double fromBasalArea);

  /** Basal area where it was not measured, in m²/ha. */
  double estimatedBasalArea(int age, double dominantHeight, double trees, double siteIndex);

  /**
   * The least estimated basal area, in m²/ha, from which a stand can be simulated. A stand below it
   * starts at the first later age that reaches it.
   */
  default double leastEstimatedBasalArea() {
    return 0;
  }

  /** A stand measured at a greater age than this must give its basal area. */
  default int oldestEstimatedAge() {
    return Schedule.MAX_AGE;
  }

  /**
   * Dry biomass of a tree with its roots, in kg, from its diameter (cm) and height (m); NaN if it
   * is not known.
   */
  default double biomass(double d, double h) {
    return Double.NaN;
  }

  /** Whether the species has a {@link #biomass} equation, without which carbon is not counted. */
  default boolean hasBiomass() {
    return !Double.isNaN(biomass(1, 1));
  }

  /** How far the arithmetic mean diameter lies below the quadratic mean, in cm. */
  double meanDiameterGap(int age, double dominantHeight, double trees, double siteIndex);

  HeightCurve heightCurve();

  Taper taper();

  /** The ages at which a stand on this site is pruned, unless the costs name others. */
  List<Integer> pruningAges(double siteIndex);

  /** The stands for which the equations can be trusted. */
  DataRange dataRange();

  /** The planting densities for which they can be trusted. Ours: by default, the paper's. */
  default DensityRange plantingDensities() {
    return DensityRange.OF_THE_PAPER;
  }

  /** The trees planted per hectare, ends included, outside which a result carries a warning. */
  record DensityRange(double least, double most) {
    /** Those with which Pasalodos-Tato and Pukkala (2007) ran the Scots pine model. */
    static final DensityRange OF_THE_PAPER = new DensityRange(1000, 2500);

    /** Whether a density lies over a quarter beyond the range. */
    boolean isFarFrom(double trees) {
      return trees < least * (1 - DataRange.FAR_OUTSIDE)
          || trees > most * (1 + DataRange.FAR_OUTSIDE);
    }
  }

  /** The site indices and ages, ends included, outside which a result carries a warning. */
  record DataRange(double minSiteIndex, double maxSiteIndex, int minAge, int maxAge) {
    private static final double FAR_OUTSIDE = 0.25;

    /** Whether a site index lies over a quarter beyond the range. */
    boolean isFarFrom(double siteIndex) {
      return siteIndex < minSiteIndex * (1 - FAR_OUTSIDE)
          || siteIndex > maxSiteIndex * (1 + FAR_OUTSIDE);
    }
  }
}
