package org.quenda.planning.lots;

import java.util.ArrayList;
import java.util.List;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.DatedCut;
import org.quenda.simulator.Breach;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.message.Message;

/** What an owner should know before selling a cut. */
final class CutWarnings {
  private CutWarnings() {}

  /**
   * Returns the warnings about a cut this year.
   *
   * @param withCut a simulation that begins with it
   */
  static List<Message> of(DatedCut cut, Simulation withCut, OfferedStand stand, Plan plan) {
    List<Message> warnings = new ArrayList<>();
    for (Breach breach : Breach.all(plan.stand(), plan.request().limits(), withCut)) {
      // A cut that is overdue cannot come sooner than now.
      boolean overdue =
          breach.limit() == Limit.MAX_BASAL_AREA || breach.limit() == Limit.FIRST_THINNING_HEIGHT;
      if (!overdue && breach.ages().contains(plan.stand().age())) {
        warnings.add(
            Message.of(
                "lot-breaks-regime",
                "breach",
                new Breach(breach.limit(), List.of(plan.stand().age()), breach.how()).describe()));
      }
    }
    if (stand.programme() != null) {
      DatedCut approved = stand.programme().nextCut();
      if (approved == null) {
        warnings.add(Message.of("lot-not-in-programme"));
      } else if (approved.year() > cut.year() || !takeTheSame(approved, cut)) {
        warnings.add(Message.of("lot-departs-from-programme", "cut", approved.describe()));
      }
    }
    plan.doubts().forEach(doubt -> warnings.add(doubt.text()));
    if (plan.assumesYear()) {
      warnings.add(
          Message.of("lot-year-assumed", "year", plan.known().measurement().yearOr(plan.year())));
    }
    if (plan.restsOnMadeUpTable()) {
      warnings.add(Message.of("lot-made-up-table"));
    }
    return warnings;
  }

  /** Percentages count as the same if they are shown as the same. */
  private static boolean takeTheSame(DatedCut one, DatedCut other) {
    if (one instanceof DatedCut.DatedThinning first
        && other instanceof DatedCut.DatedThinning second) {
      return first.removal().equals(second.removal());
    }
    return one.isFelling() == other.isFelling();
  }
}
