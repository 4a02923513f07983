package org.quenda.planning.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Stand;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.Uncertainty;

/**
 * The stands that are worth measuring before they are sold.
 *
 * @param stands how many there are
 * @param undated how many more have a cut ahead, but pass for newly measured only because their
 *     measurement came with no year
 * @param first those whose range a measurement would narrow most, the greatest first
 */
public record CutsToMeasure(int stands, int undated, List<Entry> first) {
  public static final CutsToMeasure NONE = new CutsToMeasure(0, 0, List.of());

  /** A cut is near if it comes within so many years, counting this one. */
  public static final int YEARS_AHEAD = 5;

  public static final int MOST_LISTED = 100;

  /** A measurement of this year or the last is fresh. */
  private static final int FRESH_YEARS = 1;

  /**
   * One stand. Sums are in euros for the whole of it.
   *
   * @param rangeIfMeasured about the same revenue, if the stand were measured this year
   * @param narrowing by how much that range is the narrower
   */
  public record Entry(
      String id,
      int year,
      boolean felling,
      boolean inProgramme,
      double revenue,
      LikelyRange range,
      LikelyRange rangeIfMeasured,
      double narrowing,
      Message reason) {}

  /** Adds a stand, if its cut is near, its measurement is old, and a new one would help. */
  public CutsToMeasure with(Plan plan, CutAhead cut) {
    int years = cut.year() - plan.year();
    if (plan.isForBareLand() || years >= YEARS_AHEAD) {
      return this;
    }
    Uncertainty now = PlanRanges.uncertaintyOf(plan);
    if (now.yearsSinceMeasurement() <= FRESH_YEARS) {
      return plan.assumesYear() ? new CutsToMeasure(stands, undated + 1, first) : this;
    }
    Uncertainty then = ifMeasuredToday(plan, now);
    double revenue = cut.revenue() * plan.hectares();
    LikelyRange range = now.around(revenue, years);
    LikelyRange narrower = then.around(revenue, years);
    double narrowing = (range.high() - range.low()) - (narrower.high() - narrower.low());
    if (narrowing < 1) {
      return this;
    }
    Entry entry =
        new Entry(
            plan.id(),
            cut.year(),
            cut.felling(),
            cut.inProgramme(),
            revenue,
            range,
            narrower,
            narrowing,
            reason(plan, now));
    return new CutsToMeasure(
        stands + 1,
        undated,
        Stream.concat(first.stream(), Stream.of(entry))
            .sorted(
                Comparator.comparingDouble(Entry::narrowing).reversed().thenComparing(Entry::id))
            .limit(MOST_LISTED)
            .toList());
  }

  /** The new measurement is taken to find what the model expects, and to be no worse than usual. */
  private static Uncertainty ifMeasuredToday(Plan plan, Uncertainty now) {
    return Uncertainty.of(
        plan.stand(),
        0,
        Math.min(now.atMeasurement(), Uncertainty.USUAL_SAMPLING_ERROR),
        Objects.requireNonNullElse(plan.request().growthErrors(), GrowthErrors.USUAL));
  }

  private static Message reason(Plan plan, Uncertainty now) {
    if (plan.known().isFelled()) {
      return Message.of("measure-since-regrown");
    }
    int year = plan.year() - now.yearsSinceMeasurement();
    Stand measured = plan.known().measurement().stand();
    Message reason;
    if (!(measured instanceof MeasuredStand trees)) {
      reason = Message.of("measure-by-table", "year", year);
    } else if (trees.basalArea() == null) {
      reason = Message.of("measure-no-basal-area", "year", year);
    } else if (GrowthErrors.isStocked(trees)) {
      reason = Message.of("measure-old", "year", year, "years", now.yearsSinceMeasurement());
    } else {
      reason =
          Message.of("measure-sparse", "year", year, "basalArea", GrowthErrors.STOCKED_BASAL_AREA);
    }
    return plan.doubts().isEmpty()
        ? reason
        : Message.sentences(List.of(reason, Message.of("measure-doubtful")));
  }
}
