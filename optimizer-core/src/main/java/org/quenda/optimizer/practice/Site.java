package org.quenda.optimizer.practice;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.exp;
import static java.lang.Math.floor;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.rint;
import static org.quenda.simulator.CutCost.SLOPE_OFFSET;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Limits;

/**
 * Bare land with the terms on which it is planted, and its neighbours on the two grids of {@link
 * LandValues}. The coarse grid rounds the site index, slope, entry cost, fire risk and carbon
 * price. The fine one rounds only the site index and the slope.
 */
record Site(BareLand land, Economics economics, Limits limits) {
  private static final double[] COARSE_SLOPES = {5, 20, 50, 100};
  private static final double FINE_METRES = 0.25;

  /** The cost of felling is a power of the offset slope, so slopes are spaced by its logarithm. */
  private static final double FINE_SLOPES_PER_LOG = 3;

  /** Returns the one or two nearest sites whose site indices are multiples of some metres. */
  Stream<Site> onCoarseGrid(int metres) {
    return siteIndicesAround(metres).mapToObj(this::coarseAt).distinct();
  }

  Site nearestOnCoarseGrid() {
    return coarseAt(rint(land.siteIndex()));
  }

  /** Returns the one or two nearest sites of the fine grid. */
  Stream<Site> onFineGrid() {
    double steps = rint(FINE_SLOPES_PER_LOG * log(land.slopePercent() + SLOPE_OFFSET));
    double slope = max(0, min(100, exp(steps / FINE_SLOPES_PER_LOG) - SLOPE_OFFSET));
    return siteIndicesAround(FINE_METRES)
        .mapToObj(siteIndex -> new Site(landAt(siteIndex, slope), economics, limits))
        .distinct();
  }

  /** False for an entry cost per stand, which comes to a cost per hectare that few others share. */
  boolean hasCommonEntryCost() {
    return economics.costs().entry() == nearestEntry(economics.costs().entry());
  }

  private DoubleStream siteIndicesAround(double metres) {
    double steps = land.siteIndex() / metres;
    return DoubleStream.of(metres * floor(steps), metres * ceil(steps));
  }

  private Site coarseAt(double siteIndex) {
    return new Site(
        landAt(siteIndex, nearestSlope(land.slopePercent())),
        economics
            .withCosts(economics.costs().withEntry(nearestEntry(economics.costs().entry())))
            .withFire(nearest(economics.fire()))
            .withCarbon(nearest(economics.carbon())),
        limits);
  }

  private BareLand landAt(double siteIndex, double slope) {
    double greatest = floor(Math.nextDown(land.species().maxHeight()));
    return new BareLand(
        land.species(), max(1, min(siteIndex, greatest)), land.plantingDensity(), slope);
  }

  private static Fire nearest(Fire fire) {
    double risk = rint(fire.annualProbabilityPercent() * 4) / 4;
    return risk == 0 ? Fire.NONE : new Fire(risk, 10 * rint(fire.salvagePercent() / 10));
  }

  private static Carbon nearest(Carbon carbon) {
    double price = 2 * rint(carbon.pricePerTonneCo2() / 2);
    return price == 0 ? Carbon.NONE : new Carbon(price, 10 * rint(carbon.releasePercent() / 10));
  }

  private static double nearestSlope(double slope) {
    return Arrays.stream(COARSE_SLOPES)
        .boxed()
        .min(
            Comparator.comparingDouble(
                node -> abs(log((node + SLOPE_OFFSET) / (slope + SLOPE_OFFSET)))))
        .orElseThrow();
  }

  /**
   * Rounds an entry cost to the grid, which holds 0 and the default cost times each power of two.
   */
  private static double nearestEntry(double entry) {
    double standard = Costs.DEFAULT.entry();
    return entry < standard / 8
        ? 0
        : Math.scalb(standard, (int) min(20, Math.round(log(entry / standard) / log(2))));
  }
}
