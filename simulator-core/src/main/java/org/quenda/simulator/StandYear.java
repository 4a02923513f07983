package org.quenda.simulator;

import java.util.List;

/**
 * A stand in one year, before any cut of that year. The stem volume is all that stands, in m³, and
 * the CO2 stock is in tonnes, or 0 for a species with no biomass equation.
 */
public record StandYear(
    int age,
    double dominantHeight,
    double trees,
    double basalArea,
    double stemVolume,
    double co2Stock) {
  /** Makes a year with a CO2 stock of 0. */
  public StandYear(
      int age, double dominantHeight, double trees, double basalArea, double stemVolume) {
    this(age, dominantHeight, trees, basalArea, stemVolume, 0);
  }

  /** Every year of a simulated schedule, from the starting age to the felling. */
  public static List<StandYear> of(Stand stand, Economics economics, Simulation simulation) {
    return simulation.everyYear(stand).stream()
        .map(
            state ->
                new StandYear(
                    state.age(),
                    state.dominantHeight(),
                    state.trees(),
                    state.basalArea(),
                    Cut.felling(state, stand, economics).stemVolume(),
                    stand.species().hasBiomass() ? Carbon.stockOf(state) : 0))
        .toList();
  }

  public double quadraticMeanDiameter() {
    return StandState.quadraticMeanDiameter(trees, basalArea);
  }
}
