package org.quenda.simulator.flows;


/**
 * What one hectare yields and costs in each period of a {@link Horizon}, the next rotations
 * included. Volumes are of logs, in m³, and money is not discounted.
 */
public final class Flows {
  /** The flows that a period has. */
  public enum Kind {
    VOLUME,
    /** What the cuts earn, less their costs and the spending. */
    NET_CASH,
    /** On planting and tending. */
    SPENDING,
    /** The number of fellings, which times the stand's area is the area felled. */
    FELLINGS
  }

  private static final int KINDS = Kind.values().length;

  private final double[] byPeriod;
  private final double openingStock;
  private final double endingStock;
  private final double smallestCut;

  /**
   * Makes flows from their figures.
   *
   * @param byPeriod for each period in turn, one figure of each {@link Kind}
   */
  public Flows(double[] byPeriod, double openingStock, double endingStock, double smallestCut) {
    this.byPeriod = byPeriod.clone();
    this.openingStock = openingStock;
    this.endingStock = endingStock;
    this.smallestCut = smallestCut;
  }

  public int periods() {
    return byPeriod.length / KINDS;
  }

  public double of(Kind kind, int period) {
    return byPeriod[period * KINDS + kind.ordinal()];
  }

  /** Returns these flows with more net cash in one period. */
  public Flows plusCash(int period, double euros) {
    double[] changed = byPeriod.clone();
    changed[period * KINDS + Kind.NET_CASH.ordinal()] += euros;
    return new Flows(changed, openingStock, endingStock, smallestCut);
  }

  /** What stands today. */
  public double openingStock() {
    return openingStock;
  }

  /** What stands at the end of the horizon. */
  public double endingStock() {
    return endingStock;
  }

  /**
   * The volume of the smallest cut within the horizon that is neither sold nor prescribed; infinite
   * if there is none.
   */
  public double smallestCut() {
    return smallestCut;
  }
}
