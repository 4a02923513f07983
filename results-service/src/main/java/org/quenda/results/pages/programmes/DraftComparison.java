package org.quenda.results.pages.programmes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Point;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.Words;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.simulator.message.Message;

/**
 * Two drafts side by side. They may differ in their first year, their horizon and their periods.
 */
public record DraftComparison(Side first, Side second, Words words) {

  /** One of the two drafts, under the name that the page gives it. */
  public record Side(String name, ProgrammeState.Draft draft, Programme programme) {
    public List<PeriodTotals> periods() {
      return programme.planned().byPeriod(programme.horizon());
    }

    public PeriodTotals total() {
      return programme.planned().over(programme.horizon());
    }

    /** Returns how the draft stands to a limit, or null if it does not have that one. */
    public @Nullable LimitOutcome outcomeOf(EstateLimit limit) {
      return draft.choice().limits().stream()
          .filter(outcome -> outcome.limit() == limit)
          .findFirst()
          .orElse(null);
    }
  }

  public List<Side> sides() {
    return List.of(first, second);
  }

  /** Returns the limits that either draft has. */
  public List<EstateLimit> limits() {
    return Stream.of(EstateLimit.values())
        .filter(limit -> first.outcomeOf(limit) != null || second.outcomeOf(limit) != null)
        .toList();
  }

  public Message nameOf(EstateLimit limit) {
    return ProgrammeWords.name(limit);
  }

  /** Whether the drafts' values may differ for other reasons than their limits. */
  public boolean restOnOtherData() {
    return first.programme().year() != second.programme().year()
        || first.draft().outdated() != second.draft().outdated()
        || Math.abs(first.draft().choice().valueAlone() - second.draft().choice().valueAlone())
            >= 0.5;
  }

  public List<Chart> byPeriod() {
    return charts(first.periods(), second.periods());
  }

  public List<Chart> byDecade() {
    return charts(first.programme().planned().byDecade(), second.programme().planned().byDecade());
  }

  private List<Chart> charts(List<PeriodTotals> ofFirst, List<PeriodTotals> ofSecond) {
    boolean sameYears = spans(ofFirst).equals(spans(ofSecond));
    return Stream.of(Flow.values())
        .map(flow -> sameYears ? bars(flow, ofFirst, ofSecond) : lines(flow, ofFirst, ofSecond))
        .toList();
  }

  private Chart bars(Flow flow, List<PeriodTotals> ofFirst, List<PeriodTotals> ofSecond) {
    return flow.chartOver(ofFirst, words)
        .add(first.name(), Style.BARS, 2, flow.points(ofFirst))
        .add(second.name(), Style.BARS, 0, flow.points(ofSecond));
  }

  /** Periods of other lengths can be compared only by what they cut and earn in a year. */
  private Chart lines(Flow flow, List<PeriodTotals> ofFirst, List<PeriodTotals> ofSecond) {
    String unit = flow == Flow.STOCK ? flow.unit() : words.say("programme_perYear", flow.unit());
    return new Chart(flow.title(words), Chart.Axis.YEAR, words.say("year"), unit)
        .add(first.name(), Style.LINE, 2, overYears(flow, ofFirst))
        .add(second.name(), Style.LINE, 0, overYears(flow, ofSecond))
        .noting(flow == Flow.STOCK ? "" : words.say("programme_perYear_note"));
  }

  private static List<Point> overYears(Flow flow, List<PeriodTotals> periods) {
    List<Point> points = new ArrayList<>();
    for (PeriodTotals period : periods) {
      if (flow == Flow.STOCK) {
        points.add(new Point(period.lastYear(), flow.in(period)));
      } else {
        double mean = flow.in(period) / (period.lastYear() - period.firstYear() + 1);
        IntStream.rangeClosed(period.firstYear(), period.lastYear())
            .forEach(year -> points.add(new Point(year, mean)));
      }
    }
    return points;
  }

  private static List<String> spans(List<PeriodTotals> periods) {
    return periods.stream().map(ProgrammeExtensions::span).toList();
  }
}
