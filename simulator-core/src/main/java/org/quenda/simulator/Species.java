package org.quenda.simulator;

import java.util.List;

/**
 * Everything that differs between tree species. The plain and the tuned path both read it, so its
 * equations take and give bare numbers and allocate nothing.
 */
public interface Species {
  /** The species of a stand that names none. */
  Species DEFAULT = new ScotsPine();

  /** Every species that can be simulated. */
  List<Species> ALL = List.of(DEFAULT);

  /** Its name in a request, such as {@code scots-pine}. */
  String id();

  /** Its name in a sentence. */
  String name();

  /**
   * What people call it in their files: in Latin, English, Spanish and Galician, and its code in
   * Spain's inventory.
   */
  List<String> commonNames();

  /** The age at which its region's custom is to fell it, unthinned. */
  int customaryFellingAge();

  /** The age whose dominant height is the site index. */
  int indexAge();

  /** The age from which a planted stand is simulated. */
  int startingAge();

  /** No stand reaches this dominant height, in m. */
  double maxHeight();

  /** No stand reaches this basal area, in m²/ha. */
  double maxBasalArea();

  /** Dominant height at another age, earlier or later, in m. */
  double heightAt(int age, int fromAge, double fromHeight);

  /** Trees per hectare that survive to a later age. */
  double treesAt(int age, int fromAge, double fromTrees, double siteIndex);

  /** Basal area at a later age, in m²/ha. */
  double basalAreaAt(int age, int fromAge, double fromBasalArea);

  /** Basal area where it was not measured, in m²/ha. */
  double estimatedBasalArea(int age, double dominantHeight, double trees, double siteIndex);

  /** How far the arithmetic mean diameter lies below the quadratic mean, in cm. */
  double meanDiameterGap(int age, double dominantHeight, double trees, double siteIndex);

  HeightCurve heightCurve();

  Taper taper();

  /** The ages at which a stand on this site is pruned, unless the costs name others. */
  List<Integer> pruningAges(double siteIndex);

  /** The stands that the equations were fitted on. */
  DataRange dataRange();

  /** The site indices and ages, ends included, outside which a result carries a warning. */
  record DataRange(double minSiteIndex, double maxSiteIndex, int minAge, int maxAge) {}
}
