package org.quenda.optimizer;

import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Grade;

/** The seed of a search, taken from what its problem means and from nothing else. */
final class Seed {
  private long hash;

  private Seed() {}

  static long of(BareLand land, Economics economics, int thinnings) {
    Seed seed = new Seed();
    seed.add(land.siteIndex());
    seed.add(land.plantingDensity());
    seed.add(economics.discountRatePercent());
    for (Grade grade : Grade.values()) {
      seed.add(economics.prices().of(grade));
    }
    seed.add(thinnings);
    return seed.hash;
  }

  private void add(double value) {
    // Adding 0 turns −0 into 0.
    hash = (hash ^ Double.doubleToLongBits(value + 0.0)) * 0x9e3779b97f4a7c15L;
    hash ^= hash >>> 32;
  }
}
