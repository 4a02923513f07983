package org.quenda.optimizer.internal;

import org.quenda.simulator.flows.Horizon;

/**
 * Divides a horizon into the spans of years for each of which a pool has a felling. A short horizon
 * has a span for each year, and a long one for each period or part of a period.
 */
public record YearSpans(Horizon horizon) {
  /** The span of every year after the horizon. */
  public static final int AFTER = -1;

  private static final int USUAL_COUNT = 15;

  /** Returns the span of a year that is counted from today. No span lies in two periods. */
  public int of(int year) {
    if (year >= horizon.years()) {
      return AFTER;
    }
    int perPeriod = Math.max(1, Math.min(horizon.periodYears(), USUAL_COUNT / horizon.periods()));
    return year * perPeriod / horizon.periodYears();
  }
}
