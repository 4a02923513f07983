package org.quenda.simulator.internal;

import org.quenda.simulator.message.Message;

/**
 * A number with its noun, such as "1 year" or "5 years". The cores' English bundle cannot form a
 * plural, so the singular has a code of its own.
 */
public final class Counts {
  private Counts() {}

  public static Message years(int count) {
    return count == 1 ? Message.of("count-one-year") : Message.of("count-years", "count", count);
  }

  public static Message treesPerHectare(double count) {
    return count == 1
        ? Message.of("count-one-tree-per-hectare")
        : Message.of("count-trees-per-hectare", "count", count);
  }

  public static Message thinnings(int count) {
    return count == 1
        ? Message.of("count-one-thinning")
        : Message.of("count-thinnings", "count", count);
  }

  public static Message observations(long count) {
    return count == 1
        ? Message.of("count-one-observation")
        : Message.of("count-observations", "count", count);
  }
}
