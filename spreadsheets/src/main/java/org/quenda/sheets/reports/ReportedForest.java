package org.quenda.sheets.reports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quenda.planning.estate.ForestSums;
import org.quenda.planning.estate.ForestTotals;
import org.quenda.planning.estate.StandStock;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.RangeSum;

/** What all the lines of a report add up to, whether or not they have plans. */
public final class ReportedForest {
  private final ForestSums sums = new ForestSums();
  private final List<String> ownHeadings = new ArrayList<>();
  private final Set<String> headingsSeen = new HashSet<>();
  private final RangeSum trustedValue = new RangeSum();
  private int unreadRows;
  private int madeUpPlans;

  ReportedForest() {}

  static ReportedForest of(Supplier<Stream<ReportLine>> lines) {
    ReportedForest forest = new ReportedForest();
    try (Stream<ReportLine> all = lines.get()) {
      all.forEachOrdered(forest::add);
    }
    return forest;
  }

  void add(ReportLine line) {
    StandStock stock = line.stock();
    if (stock == null) {
      unreadRows++;
      return;
    }
    sums.add(stock);
    Plan plan = line.plan();
    madeUpPlans += plan != null && plan.restsOnMadeUpTable() ? 1 : 0;
    if (plan != null && plan.doubts().isEmpty()) {
      trustedValue.add(plan.worth(), PlanRanges.of(plan).value().times(plan.hectares()));
    }
    // A stand may lack some columns, so a new heading goes before the next that is already placed.
    List<String> fresh = new ArrayList<>();
    for (String heading : line.ownCells().keySet()) {
      if (headingsSeen.add(heading)) {
        fresh.add(heading);
      } else if (!fresh.isEmpty()) {
        ownHeadings.addAll(ownHeadings.indexOf(heading), fresh);
        fresh.clear();
      }
    }
    ownHeadings.addAll(fresh);
  }

  public ForestTotals totals() {
    return sums.totals();
  }

  /** The headings of the owner's own columns, in the order of the owner's file. */
  List<String> ownHeadings() {
    return ownHeadings;
  }

  /** How many rows could not be read as stands, and so are in no total. */
  int unreadRows() {
    return unreadRows;
  }

  /** How many plans rest on the made-up example table. */
  int madeUpPlans() {
    return madeUpPlans;
  }

  /**
   * The range of the value of the planned stands, less those that must be checked on the ground.
   */
  LikelyRange valueRange() {
    return trustedValue.range();
  }
}
