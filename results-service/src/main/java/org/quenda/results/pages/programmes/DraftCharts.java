package org.quenda.results.pages.programmes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Point;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.Words;

/** The charts that set a programme beside what its stands would do alone. */
public record DraftCharts(Programme programme, Words words) {
  private static final int PLANNED_COLOUR = 0;
  private static final int ALONE_COLOUR = 1;

  public Chart volume() {
    Chart chart = byPeriod(Flow.VOLUME);
    addBand(chart, Flow.VOLUME, EstateLimit.EVEN_VOLUME);
    return chart;
  }

  public Chart cash() {
    Chart chart = byPeriod(Flow.CASH);
    addBand(chart, Flow.CASH, EstateLimit.EVEN_INCOME);
    Double least = programme.options().limits().get(EstateLimit.MIN_INCOME);
    if (least != null) {
      chart.add(name(EstateLimit.MIN_INCOME), Style.DASHED, 2, level(least));
    }
    return chart;
  }

  public Chart stock() {
    double today = periods().get(0).openingStock();
    Chart chart =
        byPeriod(Flow.STOCK)
            .noting(words.say("programme_stockToday", programme.year(), words.whole(today)));
    Double percent = programme.options().limits().get(EstateLimit.MIN_ENDING_STOCK);
    if (percent != null) {
      chart.add(
          name(EstateLimit.MIN_ENDING_STOCK),
          Style.DOTS,
          Chart.INK,
          List.of(new Point(periods().size() - 1, today * percent / 100)));
    }
    return chart;
  }

  public List<Chart> byDecade() {
    return Stream.of(Flow.values())
        .map(flow -> bars(flow, programme.alone().byDecade(), programme.planned().byDecade()))
        .toList();
  }

  private Chart byPeriod(Flow flow) {
    return bars(flow, programme.alone().byPeriod(programme.horizon()), periods());
  }

  private Chart bars(Flow flow, List<PeriodTotals> alone, List<PeriodTotals> planned) {
    return flow.chartOver(planned, words)
        .add(words.say("programme_alone"), Style.BARS, ALONE_COLOUR, flow.points(alone))
        .add(words.say("programme_title"), Style.BARS, PLANNED_COLOUR, flow.points(planned));
  }

  /** Draws the edges of an even flow, which lie about the mean of the programme's own periods. */
  private void addBand(Chart chart, Flow flow, EstateLimit limit) {
    Double percent = programme.options().limits().get(limit);
    double mean = periods().stream().mapToDouble(flow::in).average().orElseThrow();
    if (percent != null && mean > 0) {
      String name = words.say("programme_band", words.notation().typed(percent));
      chart.add(name, Style.DASHED, Chart.INK, level(mean * (1 + percent / 100)));
      chart.add(name, Style.DASHED, Chart.INK, level(mean * (1 - percent / 100)));
    }
  }

  private List<Point> level(double value) {
    return IntStream.range(0, periods().size()).mapToObj(i -> new Point(i, value)).toList();
  }

  private List<PeriodTotals> periods() {
    return programme.planned().byPeriod(programme.horizon());
  }

  private String name(EstateLimit limit) {
    return words.of(ProgrammeWords.name(limit));
  }
}
