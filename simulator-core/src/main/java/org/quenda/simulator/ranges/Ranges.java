package org.quenda.simulator.ranges;

import java.util.ArrayList;
import java.util.List;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;

/**
 * The ranges of a schedule, in €/ha.
 *
 * @param value with all the cuts at their low, or all at their high, and with the schedule, the
 *     costs and the land value unchanged
 * @param revenues one for each cut, not discounted
 * @param tested false if any cut comes over 11 years after the measurement, or the stand is not of
 *     Scots or radiata pine
 */
public record Ranges(LikelyRange value, List<LikelyRange> revenues, boolean tested) {

  /**
   * Returns the ranges of a simulation.
   *
   * @param firstIsAgreed whether the first cut is sold for a fixed sum, and so has no range
   */
  public static Ranges of(
      Stand stand,
      Economics economics,
      Simulation simulation,
      Uncertainty uncertainty,
      boolean firstIsAgreed) {
    List<LikelyRange> revenues = new ArrayList<>();
    double low = simulation.value();
    double high = simulation.value();
    boolean tested = isTestedFor(stand);
    for (Cut cut : simulation.cuts()) {
      int years = cut.age() - stand.age();
      LikelyRange revenue =
          firstIsAgreed && revenues.isEmpty()
              ? LikelyRange.exactly(cut.revenue())
              : uncertainty.around(cut.revenue(), years);
      double weight = weightOf(years, economics);
      low += weight * (revenue.low() - cut.revenue());
      high += weight * (revenue.high() - cut.revenue());
      tested &= !uncertainty.isBeyondTheTests(years);
      revenues.add(revenue);
    }
    return new Ranges(new LikelyRange(low, high), List.copyOf(revenues), tested);
  }

  /** What a euro of revenue, so many years from today, adds to a stand's value. */
  public static double weightOf(int years, Economics economics) {
    return economics.discount(years) * economics.fire().survival(years);
  }

  /** Whether the errors were measured on trees like this stand's. */
  public static boolean isTestedFor(Stand stand) {
    return stand instanceof MeasuredStand && stand.species().hasTestedRanges();
  }
}
