package org.quenda.simulator;

import java.util.ArrayList;
import java.util.List;

/** A stand in one year, before any cut of that year. The stem volume is all that stands, in m³. */
public record StandYear(
    int age, double dominantHeight, double trees, double basalArea, double stemVolume) {
  /** Every year of a simulated schedule, from the starting age to the felling. */
  public static List<StandYear> of(Stand stand, Economics economics, Simulation simulation) {
    List<StandYear> years = new ArrayList<>();
    StandState from = stand.start();
    int age = from.age();
    for (Cut cut : simulation.cuts()) {
      for (; age <= cut.age(); age++) {
        StandState state = from.grownTo(age);
        double volume = Cut.felling(state, stand, economics).stemVolume();
        years.add(
            new StandYear(age, state.dominantHeight(), state.trees(), state.basalArea(), volume));
      }
      from = from.grownTo(cut.age()).reducedTo(cut.treesAfter(), cut.basalAreaAfter());
    }
    return years;
  }

  public double quadraticMeanDiameter() {
    return StandState.quadraticMeanDiameter(trees, basalArea);
  }
}
