package org.quenda.simulator;

import java.util.ArrayList;
import java.util.List;

/** Work that yields no timber, at a stand age, with its cost per hectare. */
public record Tending(int age, Kind kind, double cost) {
  /** The kinds of tending. */
  public enum Kind {
    PLANTING,
    CLEANING,
    PRUNING
  }

  /**
   * Lists the tending that falls after a stand's age today. The caller leaves out any that falls
   * after the felling.
   */
  public static List<Tending> ahead(Stand stand, Costs costs) {
    List<Tending> work = new ArrayList<>();
    List<Integer> pruningAges = costs.pruningAges();
    if (pruningAges == null) {
      pruningAges = stand.species().pruningAges(stand.siteIndex());
    }
    costs
        .cleaningAges()
        .forEach(age -> work.add(new Tending(age, Kind.CLEANING, costs.cleaning())));
    pruningAges.forEach(age -> work.add(new Tending(age, Kind.PRUNING, costs.pruning())));
    work.removeIf(tending -> tending.age() <= stand.age());
    if (stand instanceof BareLand land) {
      // Eq. 12 of the paper.
      work.add(
          0,
          new Tending(
              0, Kind.PLANTING, costs.planting() + costs.seedling() * land.plantingDensity()));
    }
    return work;
  }
}
