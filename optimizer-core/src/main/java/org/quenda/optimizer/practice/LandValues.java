package org.quenda.optimizer.practice;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;

/**
 * What a stand's land is worth once felled: its expectation value when replanted with 1,500 trees.
 *
 * <p>The full search runs only on a fixed grid of site index, slope, entry cost, fire risk and
 * carbon price, and is remembered. A stand adapts the schedules of the grid's nearest sites to its
 * own. So its land value is that of a real schedule, and does not depend on which stands came
 * before it.
 */
public final class LandValues {

  private static final double[] SLOPES = {5, 20, 50, 100};
  private static final int QUICK_SPACING = 3;
  private static final int MAX_POINTS_CACHED = 4096;

  private record GridPoint(BareLand land, Economics economics, Limits limits) {}

  private final Map<GridPoint, Finalists> nodes = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Returns the value of a stand's land, in €/ha. With {@code thorough} false it is quicker and
   * rougher: it uses every third site index of the grid, and changes only the ages of their
   * schedules.
   */
  public double of(Stand stand, Economics economics, Limits limits, boolean thorough) {
    Species species = stand.species();
    double site = min(stand.siteIndex(), Math.nextDown(species.maxHeight()));
    Economics longRun =
        Economics.of(economics.discountRatePercent(), economics.prices())
            .withPriceBasis(economics.priceBasis())
            .withLogs(economics.grades(), economics.thinningPricePercent())
            .withFire(economics.fire())
            .withCarbon(economics.carbon());
    Economics onTheGrid =
        longRun
            .withCosts(economics.costs().withEntry(nearestEntry(economics.costs().entry())))
            .withFire(nearest(economics.fire()))
            .withCarbon(nearest(economics.carbon()));
    int spacing = thorough ? 1 : QUICK_SPACING;
    List<Draft> similar =
        DoubleStream.of(spacing * floor(site / spacing), spacing * ceil(site / spacing))
            .map(node -> max(1, min(node, floor(species.maxHeight()))))
            .distinct()
            .mapToObj(
                node ->
                    new BareLand(
                        species, node, BareLand.USUAL_DENSITY, nearestSlope(stand.slopePercent())))
            .flatMap(land -> finalistsAt(new GridPoint(land, onTheGrid, limits)).get().stream())
            .toList();
    BareLand land = new BareLand(species, site, BareLand.USUAL_DENSITY, stand.slopePercent());
    return new PracticeSearch(land, longRun.withCosts(economics.costs()), limits, null)
        .adapt(similar, thorough)
        .value();
  }

  private synchronized Finalists finalistsAt(GridPoint node) {
    Finalists finalists = nodes.computeIfAbsent(node, Finalists::new);
    if (nodes.size() > MAX_POINTS_CACHED) {
      nodes.remove(nodes.keySet().iterator().next());
    }
    return finalists;
  }

  private static Fire nearest(Fire fire) {
    double risk = Math.rint(fire.annualProbabilityPercent() * 4) / 4;
    return risk == 0 ? Fire.NONE : new Fire(risk, 10 * Math.rint(fire.salvagePercent() / 10));
  }

  private static Carbon nearest(Carbon carbon) {
    double price = 2 * Math.rint(carbon.pricePerTonneCo2() / 2);
    return price == 0
        ? Carbon.NONE
        : new Carbon(price, 10 * Math.rint(carbon.releasePercent() / 10));
  }

  private static double nearestSlope(double slope) {
    return Arrays.stream(SLOPES)
        .boxed()
        .min(Comparator.comparingDouble(node -> abs(log((node + 3.3) / (slope + 3.3)))))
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

  /**
   * The best drafts at one point of the grid. The first thread that needs them runs the search,
   * while any others wait.
   */
  private static final class Finalists {
    private final GridPoint node;
    private @Nullable List<Draft> drafts;

    Finalists(GridPoint node) {
      this.node = node;
    }

    synchronized List<Draft> get() {
      if (drafts == null) {
        drafts = new PracticeSearch(node.land(), node.economics(), node.limits(), null).finalists();
      }
      return drafts;
    }
  }
}
