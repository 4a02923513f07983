package org.quenda.planning.programme;

import java.util.List;
import java.util.stream.IntStream;
import org.quenda.simulator.flows.Horizon;

/**
 * What an estate's stands do together.
 *
 * @param years one for each year from today, to the end of the horizon or of the {@link #DECADES},
 *     whichever is later
 */
public record Forecast(List<PeriodTotals> years) {
  /** Ten even years can hide a later shortage, so a forecast always covers this many decades. */
  public static final int DECADES = 6;

  /** Returns how many years a forecast covers. */
  public static int yearsFor(Horizon horizon) {
    return Math.max(horizon.years(), 10 * DECADES);
  }

  public List<PeriodTotals> byYear(Horizon horizon) {
    return years.subList(0, horizon.years());
  }

  public List<PeriodTotals> byPeriod(Horizon horizon) {
    return inSpansOf(horizon.periodYears(), horizon.periods());
  }

  public List<PeriodTotals> byDecade() {
    return inSpansOf(10, DECADES);
  }

  /** Returns the whole horizon as one. */
  public PeriodTotals over(Horizon horizon) {
    return inSpansOf(horizon.years(), 1).get(0);
  }

  private List<PeriodTotals> inSpansOf(int length, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                years.subList(i * length, (i + 1) * length).stream()
                    .reduce(PeriodTotals::plus)
                    .orElseThrow())
        .toList();
  }
}
