package org.quenda.results.pages.programmes;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Words;

/** A figure that the charts show for each period. */
enum Flow {
  VOLUME("programme_volume", "m³", PeriodTotals::volume),
  CASH("programme_cash", "€", PeriodTotals::netCash),
  STOCK("programme_stock", "m³", PeriodTotals::closingStock);

  private final String key;
  private final String unit;

  @SuppressWarnings("ImmutableEnumChecker") // Each function only reads a figure.
  private final ToDoubleFunction<PeriodTotals> figure;

  Flow(String key, String unit, ToDoubleFunction<PeriodTotals> figure) {
    this.key = key;
    this.unit = unit;
    this.figure = figure;
  }

  double in(PeriodTotals period) {
    return figure.applyAsDouble(period);
  }

  String title(Words words) {
    return words.say(key);
  }

  String unit() {
    return unit;
  }

  /** Returns a chart with a place for each of the periods, and no series yet. */
  Chart chartOver(List<PeriodTotals> periods, Words words) {
    return new Chart(title(words), Chart.Axis.NAMED, words.say("programme_years"), unit)
        .naming(periods.stream().map(ProgrammeExtensions::span).toList());
  }

  /** Returns a point for each period, at its position. */
  List<Chart.Point> points(List<PeriodTotals> periods) {
    return IntStream.range(0, periods.size())
        .mapToObj(i -> new Chart.Point(i, in(periods.get(i))))
        .toList();
  }
}
