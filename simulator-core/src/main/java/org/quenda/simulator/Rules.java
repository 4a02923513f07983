package org.quenda.simulator;

/** The two sets of rules by which a schedule is sought. */
public enum Rules {
  /** The highest value within hard {@link Limits}. */
  PRACTICE,
  /**
   * The published method for bare land: a fixed number of thinnings, and a penalty on heavy ones.
   */
  PAPER;

  /** The most thinnings that a search plans, under either set of rules. */
  public static final int MAX_THINNINGS = 6;
}
