package org.quenda.planning.market;

/**
 * What became of the prices that were offered to a market.
 *
 * @param added accepted for a date that had no price
 * @param revised accepted in place of their date's earlier price
 * @param unchanged already known, or overruled by what a person did
 * @param held waiting for a person to confirm or reject them
 */
public record PriceCounts(int added, int revised, int unchanged, int held) {
  public static final PriceCounts NONE = new PriceCounts(0, 0, 0, 0);

  static final PriceCounts ONE_ADDED = new PriceCounts(1, 0, 0, 0);
  static final PriceCounts ONE_REVISED = new PriceCounts(0, 1, 0, 0);
  static final PriceCounts ONE_UNCHANGED = new PriceCounts(0, 0, 1, 0);
  static final PriceCounts ONE_HELD = new PriceCounts(0, 0, 0, 1);

  PriceCounts plus(PriceCounts other) {
    return new PriceCounts(
        added + other.added,
        revised + other.revised,
        unchanged + other.unchanged,
        held + other.held);
  }
}
