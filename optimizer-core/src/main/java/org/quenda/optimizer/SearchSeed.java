package org.quenda.optimizer;

import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Grade;

/**
 * The random seed of a search. It depends only on the problem's numbers, so the same problem gets
 * the same answer on any thread or machine.
 */
final class SearchSeed {
  private long hash;

  private SearchSeed() {}

  static long of(BareLand land, Economics economics, int thinnings) {
    SearchSeed seed = new SearchSeed();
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
