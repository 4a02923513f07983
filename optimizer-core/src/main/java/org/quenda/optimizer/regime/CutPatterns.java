package org.quenda.optimizer.regime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.internal.FellingSpans;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.tuned.TunedSimulator;

/** Reads a stand's sketches against the terms of its pool. */
final class CutPatterns {
  /** A cut counts as reaching the least volume only by this much, for the tuned path's error. */
  private static final double MARGIN = 1e-3;

  private final int today;
  private final Horizon horizon;
  private final FellingSpans spans;
  private final double leastCut;

  /** At a euro for each m³, a cut's revenue is its volume of logs. Null with no least cut. */
  private final @Nullable TunedSimulator atUnitPrices;

  CutPatterns(Stand stand, Economics economics, PoolTerms terms) {
    today = stand.age();
    horizon = terms.horizon();
    spans = new FellingSpans(horizon);
    leastCut = terms.leastCut() * (1 + MARGIN);
    atUnitPrices =
        leastCut == 0
            ? null
            : new TunedSimulator(
                stand,
                Economics.of(economics.discountRatePercent(), new Prices(1, 1, 1))
                    .withLogs(economics.grades(), Economics.FULL_PRICE_PERCENT)
                    .withLandValue(0.0));
  }

  int periods() {
    return horizon.periods();
  }

  CutPattern of(Sketch sketch) {
    List<CutPattern.Thinned> thinnings = new ArrayList<>(2);
    for (int i = 0; i < sketch.thinnings() && isWithinHorizon(sketch.ages[i]); i++) {
      if (sketch.fixed[i] == null) {
        thinnings.add(
            new CutPattern.Thinned(
                horizon.periodOf(sketch.ages[i] - today), CutPattern.Weight.of(sketch.weight[i])));
      }
    }
    int year = Math.min(horizon.years(), sketch.ages[sketch.thinnings()] - today);
    return new CutPattern(thinnings, spans.of(year), horizon.periodOf(year));
  }

  /**
   * Returns the m³/ha by which a feasible sketch's smallest free cut within the horizon falls short
   * of the least cut, or 0.
   */
  double shortfall(Sketch sketch, boolean fellingIsFixed) {
    if (atUnitPrices == null) {
      return 0;
    }
    double smallest = leastCut;
    atUnitPrices.restart();
    for (int i = 0; i <= sketch.thinnings() && isWithinHorizon(sketch.ages[i]); i++) {
      atUnitPrices.growTo(sketch.ages[i]);
      if (i == sketch.thinnings()) {
        smallest = fellingIsFixed ? smallest : Math.min(smallest, atUnitPrices.revenueOf(1, 0));
        break;
      }
      Thinning fixed = sketch.fixed[i];
      if (fixed == null) {
        smallest =
            Math.min(
                smallest, atUnitPrices.revenueOf(sketch.systematicTaken[i], sketch.lowTaken[i]));
        atUnitPrices.thin(sketch.systematicTaken[i], sketch.lowTaken[i]);
      } else {
        atUnitPrices.thin(
            fixed.systematicPercent() / 100, Math.min(0.95, fixed.lowPercent() / 100));
      }
    }
    return leastCut - smallest;
  }

  private boolean isWithinHorizon(int age) {
    return age - today < horizon.years();
  }
}
