package org.quenda.launcher.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * How a way of deciding did against the fixed year, over some cases. Gains are percentages of the
 * fixed year's value.
 *
 * @param low the 10th percentile
 * @param high the 90th percentile
 * @param lostPercent the share of the cases in which it did worse
 * @param meanEuros the mean gain in €/ha
 */
record Spread(
    double mean,
    double median,
    double low,
    double high,
    double worst,
    double lostPercent,
    double meanEuros) {
  /** A loss below this, in €/ha, is rounding. */
  private static final double LEAST_LOSS = 0.5;

  /** Takes at least one case, each of which has a {@link Case#gainPercent}. */
  static Spread of(Way way, List<Case> cases) {
    double[] gains =
        cases.stream().mapToDouble(each -> Objects.requireNonNull(each.gainPercent(way))).toArray();
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return new Spread(
        Arrays.stream(gains).average().orElseThrow(),
        percentile.evaluate(gains, 50),
        percentile.evaluate(gains, 10),
        percentile.evaluate(gains, 90),
        Arrays.stream(gains).min().orElseThrow(),
        100.0 * cases.stream().filter(each -> each.gain(way) < -LEAST_LOSS).count() / cases.size(),
        cases.stream().mapToDouble(each -> each.gain(way)).average().orElseThrow());
  }
}
