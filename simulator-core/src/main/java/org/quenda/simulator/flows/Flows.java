package org.quenda.simulator.flows;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

  // Most figures are 0, and an estate holds the flows of 600,000 schedules. So only the others are
  // kept, and each has a bit at its place: the first 64 places in one word, and the rest in
  // another.
  private final long earlyPlaces;
  private final long latePlaces;
  private final double[] figures;

  private final int periods;
  private final double openingStock;
  private final double endingStock;
  private final double smallestCut;

  /**
   * Makes flows from their figures.
   *
   * @param byPeriod for each period in turn, one figure of each {@link Kind}
   */
  public Flows(double[] byPeriod, double openingStock, double endingStock, double smallestCut) {
    periods = byPeriod.length / KINDS;
    if (byPeriod.length % KINDS != 0 || periods > Horizon.MOST_PERIODS) {
      throw new IllegalArgumentException("No horizon has " + byPeriod.length + " figures");
    }
    long[] places = new long[2];
    double[] kept = new double[byPeriod.length];
    int count = 0;
    for (int place = 0; place < byPeriod.length; place++) {
      if (byPeriod[place] != 0) {
        places[place / Long.SIZE] |= bitAt(place);
        kept[count++] = byPeriod[place];
      }
    }
    earlyPlaces = places[0];
    latePlaces = places[1];
    figures = Arrays.copyOf(kept, count);
    this.openingStock = openingStock;
    this.endingStock = endingStock;
    this.smallestCut = smallestCut;
  }

  public int periods() {
    return periods;
  }

  public double of(Kind kind, int period) {
    return figureAt(placeOf(kind, Objects.checkIndex(period, periods)));
  }

  /** Returns these flows with more net cash in one period. */
  public Flows plusCash(int period, double euros) {
    double[] changed = byPeriod();
    changed[placeOf(Kind.NET_CASH, period)] += euros;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flows flows
        && periods == flows.periods
        && earlyPlaces == flows.earlyPlaces
        && latePlaces == flows.latePlaces
        && Arrays.equals(figures, flows.figures)
        && Double.compare(openingStock, flows.openingStock) == 0
        && Double.compare(endingStock, flows.endingStock) == 0
        && Double.compare(smallestCut, flows.smallestCut) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(earlyPlaces, latePlaces, Arrays.hashCode(figures), endingStock);
  }

  @Override
  public String toString() {
    return "Flows"
        + Arrays.toString(byPeriod())
        + ", stock "
        + openingStock
        + " to "
        + endingStock
        + ", smallest cut "
        + smallestCut;
  }

  /** Returns the index of a figure among those that the constructor takes. */
  @SuppressWarnings("EnumOrdinal") // The constructor takes the kinds in their order.
  static int placeOf(Kind kind, int period) {
    return period * KINDS + kind.ordinal();
  }

  private double[] byPeriod() {
    double[] all = new double[periods * KINDS];
    Arrays.setAll(all, this::figureAt);
    return all;
  }

  private double figureAt(int place) {
    boolean isEarly = place < Long.SIZE;
    long places = isEarly ? earlyPlaces : latePlaces;
    long bit = bitAt(place);
    return (places & bit) == 0
        ? 0
        : figures[Long.bitCount(places & (bit - 1)) + (isEarly ? 0 : Long.bitCount(earlyPlaces))];
  }

  private static long bitAt(int place) {
    return 1L << (place % Long.SIZE);
  }
}
