package org.quenda.planning.programme.choice;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.quenda.planning.programme.EstateLimit;

/** Seeded mixes of limits, near what some choice of an estate reaches. */
final class MadeUpLimits {
  private MadeUpLimits() {}

  /** Each limit is up to the given share tighter than the choice, or a tenth looser. */
  static Map<EstateLimit, Double> draw(
      SplittableRandom random, List<Candidate> estate, double tighter) {
    PlainSums some =
        new PlainSums(
            estate, estate.stream().map(stand -> random.nextInt(stand.options().size())).toList());
    List<EstateLimit> all = List.copyOf(EnumSet.complementOf(EnumSet.of(EstateLimit.MAX_OPENING)));
    Map<EstateLimit, Double> limits = new TreeMap<>();
    for (int count = random.nextInt(1, 7); count > 0; count--) {
      EstateLimit limit = all.get(random.nextInt(all.size()));
      double reached = Double.isFinite(some.reached(limit)) ? some.reached(limit) : 50;
      double change = Math.abs(reached) * random.nextDouble(-0.1, tighter);
      double value = reached + (PlainSums.isFloor(limit) ? change : -change);
      limits.put(limit, Math.max(limit.least(), Math.min(limit.most(), value)));
    }
    return limits;
  }
}
