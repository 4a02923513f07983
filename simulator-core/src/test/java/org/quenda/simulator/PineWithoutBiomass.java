package org.quenda.simulator;

import java.util.List;
import java.util.Map;

/** A made-up species that grows as Scots pine does, and has no biomass equation. */
final class PineWithoutBiomass implements Species {
  @Override
  public String id() {
    return "pine-without-biomass";
  }

  @Override
  public String name() {
    return "Unweighed pine";
  }

  @Override
  public Map<String, String> translatedNames() {
    return Map.of("es", "Pino sin pesar", "gl", "Piñeiro sen pesar");
  }

  @Override
  public List<String> commonNames() {
    return List.of("Pinus imponderata");
  }

  @Override
  public int customaryFellingAge() {
    return DEFAULT.customaryFellingAge();
  }

  @Override
  public int indexAge() {
    return DEFAULT.indexAge();
  }

  @Override
  public int startingAge() {
    return DEFAULT.startingAge();
  }

  @Override
  public double maxHeight() {
    return DEFAULT.maxHeight();
  }

  @Override
  public double maxBasalArea() {
    return DEFAULT.maxBasalArea();
  }

  @Override
  public double heightAt(int age, int fromAge, double fromHeight) {
    return DEFAULT.heightAt(age, fromAge, fromHeight);
  }

  @Override
  public double treesAt(int age, int fromAge, double fromTrees, double siteIndex) {
    return DEFAULT.treesAt(age, fromAge, fromTrees, siteIndex);
  }

  @Override
  public double basalAreaAt(int age, int fromAge, double fromBasalArea) {
    return DEFAULT.basalAreaAt(age, fromAge, fromBasalArea);
  }

  @Override
  public double estimatedBasalArea(int age, double dominantHeight, double trees, double siteIndex) {
    return DEFAULT.estimatedBasalArea(age, dominantHeight, trees, siteIndex);
  }

  @Override
  public double meanDiameterGap(int age, double dominantHeight, double trees, double siteIndex) {
    return DEFAULT.meanDiameterGap(age, dominantHeight, trees, siteIndex);
  }

  @Override
  public HeightCurve heightCurve() {
    return DEFAULT.heightCurve();
  }

  @Override
  public Taper taper() {
    return DEFAULT.taper();
  }

  @Override
  public List<Integer> pruningAges(double siteIndex) {
    return DEFAULT.pruningAges(siteIndex);
  }

  @Override
  public DataRange dataRange() {
    return DEFAULT.dataRange();
  }
}
