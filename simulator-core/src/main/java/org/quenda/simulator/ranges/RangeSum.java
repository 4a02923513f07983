package org.quenda.simulator.ranges;

/**
 * Adds up the ranges of many stands, or of their cuts. Their errors do not cancel in full, since
 * whole provinces were off by up to a fifth.
 */
public final class RangeSum {
  /** The share of the variance that all stands have in common. */
  private static final double SHARED = 0.2;

  private double total;
  private double below;
  private double belowSquared;
  private double above;
  private double aboveSquared;

  /**
   * Returns how far an estate's total may lie to one side.
   *
   * @param sum of the stands' distances to that end of their ranges
   */
  public static double distance(double sum, double sumOfSquares) {
    return Math.sqrt(Math.max(0, SHARED * sum * sum + (1 - SHARED) * sumOfSquares));
  }

  /** Adds one stand's figure and its range, in euros for the whole stand. */
  public void add(double euros, LikelyRange range) {
    double down = euros - range.low();
    double up = range.high() - euros;
    total += euros;
    below += down;
    belowSquared += down * down;
    above += up;
    aboveSquared += up * up;
  }

  public LikelyRange range() {
    return new LikelyRange(
        total - distance(below, belowSquared), total + distance(above, aboveSquared));
  }
}
