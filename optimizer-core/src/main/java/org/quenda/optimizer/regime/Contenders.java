package org.quenda.optimizer.regime;

import java.util.ArrayList;
import java.util.List;
import org.quenda.optimizer.internal.YearSpans;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.tuned.TunedSimulator;

/** Measures a stand's sketches against the terms of its pool. */
final class Contenders {
  /** A cut counts as reaching the least volume only by this much, for the tuned path's error. */
  private static final double MARGIN = 1e-3;

  private final int today;
  private final boolean fellingIsFixed;
  private final Horizon horizon;
  private final YearSpans spans;
  private final double leastCut;

  /** At a euro for each m³, a cut's revenue is its volume of logs. */
  private final TunedSimulator atUnitPrices;

  Contenders(Bounds bounds, Economics economics, PoolTerms terms) {
    today = bounds.stand.age();
    fellingIsFixed = bounds.fixed.fellingAge() != null;
    horizon = terms.horizon();
    spans = new YearSpans(horizon);
    leastCut = terms.leastCut() * (1 + MARGIN);
    atUnitPrices =
        new TunedSimulator(
            bounds.stand,
            Economics.of(economics.discountRatePercent(), new Prices(1, 1, 1))
                .withLogs(economics.grades(), Economics.FULL_PRICE_PERCENT)
                .withLandValue(0.0));
  }

  /** Measures a sketch that is feasible. */
  Contender of(Sketch sketch) {
    int last = sketch.thinnings();
    List<CutPattern.Thinned> thinnings = new ArrayList<>(2);
    double[] volumes = new double[horizon.periods()];
    double smallest = leastCut;
    atUnitPrices.restart();
    for (int i = 0; i <= last && sketch.ages[i] - today < horizon.years(); i++) {
      atUnitPrices.growTo(sketch.ages[i]);
      Thinning fixed = i < last ? sketch.fixed[i] : null;
      if (fixed != null) {
        atUnitPrices.thin(
            fixed.systematicPercent() / 100, Math.min(0.95, fixed.lowPercent() / 100));
      } else if (i < last || !fellingIsFixed) {
        int period = horizon.periodOf(sketch.ages[i] - today);
        double systematic = i < last ? sketch.systematicTaken[i] : 1;
        double low = i < last ? sketch.lowTaken[i] : 0;
        double volume = atUnitPrices.revenueOf(systematic, low);
        volumes[period] += volume;
        smallest = Math.min(smallest, volume);
        if (i < last) {
          atUnitPrices.thin(systematic, low);
          thinnings.add(
              new CutPattern.Thinned(
                  period,
                  spans.of(sketch.ages[i] - today),
                  CutPattern.Weight.of(sketch.weight[i])));
        }
      }
    }
    int year = Math.min(horizon.years(), sketch.ages[last] - today);
    CutPattern pattern = new CutPattern(thinnings, spans.of(year), horizon.periodOf(year));
    return new Contender(sketch, pattern, volumes, leastCut == 0 ? 0 : leastCut - smallest);
  }
}
