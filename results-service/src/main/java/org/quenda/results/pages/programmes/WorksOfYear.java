package org.quenda.results.pages.programmes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Params;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.results.pages.Form;
import org.quenda.results.programmes.Drafts;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * One page of the cuts and works that a draft plans for a calendar year.
 *
 * @param years all those of the draft's horizon
 * @param skipped how many of the estate's stands come before this page
 * @param next how many come before the next page; null on the last
 */
public record WorksOfYear(
    PeriodTotals totals,
    List<Integer> years,
    List<Line> lines,
    int skipped,
    @Nullable Integer next) {
  private static final int LINES_A_PAGE = 100;
  private static final int STANDS_AT_ONCE = 200;

  /** An operation in a whole stand. */
  public record Line(ProgrammeStand stand, Operation operation) {
    public double volume() {
      return operation.logs().total() * stand.hectares();
    }

    public double revenue() {
      return operation.revenue() * stand.hectares();
    }

    /** Returns the range of a cut's revenue, in euros; null for other work. */
    public @Nullable LikelyRange revenueRange() {
      LikelyRange perHectare = stand.revenueRangeOf(operation);
      return perHectare == null ? null : perHectare.times(stand.hectares());
    }

    /** Whether its sums are uncertain, as those of tending and of an agreed sale are not. */
    public boolean isEstimate() {
      LikelyRange range = revenueRange();
      return range != null && range.low() < range.high();
    }

    public double net() {
      return operation.net() * stand.hectares();
    }
  }

  /** Reads stands until the page is full, so that a large estate is never read whole. */
  static WorksOfYear read(Drafts drafts, String estateName, int number, Form query) {
    Programme programme = drafts.get(estateName, number);
    String givenYear = query.get("year");
    int year =
        givenYear == null
            ? programme.year()
            : Params.whole("year", givenYear, programme.year(), programme.lastYear());
    int skipped =
        Params.whole(
            "skip", Objects.requireNonNullElse(query.get("skip"), "0"), 0, Programme.MOST_STANDS);
    int fromToday = year - programme.year();
    PeriodTotals totals = programme.planned().years().get(fromToday);
    List<Integer> years =
        IntStream.rangeClosed(programme.year(), programme.lastYear()).boxed().toList();

    List<Line> lines = new ArrayList<>();
    for (int start = skipped; start < programme.extent().stands(); start += STANDS_AT_ONCE) {
      int position = start;
      for (ProgrammeStand stand : drafts.stands(estateName, number, start, STANDS_AT_ONCE)) {
        List<Line> ofStand =
            stand.operations().stream()
                .filter(operation -> operation.year() == fromToday)
                .map(operation -> new Line(stand, operation))
                .toList();
        if (!ofStand.isEmpty() && lines.size() >= LINES_A_PAGE) {
          return new WorksOfYear(totals, years, lines, skipped, position);
        }
        lines.addAll(ofStand);
        position++;
      }
    }
    return new WorksOfYear(totals, years, lines, skipped, null);
  }

  public int year() {
    return totals.firstYear();
  }

  public boolean hasCompartments() {
    return lines.stream().anyMatch(line -> !line.stand().compartment().isEmpty());
  }
}
