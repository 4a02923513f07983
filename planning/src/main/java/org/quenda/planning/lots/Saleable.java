package org.quenda.planning.lots;

import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.StandDetails;
import org.quenda.planning.stand.StandEvent;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;

/** Decides whether a stand can be sold as a lot asks, and which thinning is meant. */
final class Saleable {
  private Saleable() {}

  /** Throws unless the stand has trees that are free to be cut in this way. It needs no plan. */
  static void requireFree(EstateStand known, LotCut.Kind kind) {
    if (!known.hasTrees()) {
      throw refusal(Message.of("lot-stand-bare"));
    }
    if (known.use() == Use.RETAIN) {
      throw refusal(Message.of("lot-stand-retained"));
    }
    if (known.use() == Use.THIN_ONLY && kind == LotCut.Kind.FELLING) {
      throw refusal(Message.of("lot-stand-thin-only"));
    }
    if (known.lockedCut() != null) {
      throw refusal(Message.of("lot-stand-sold", "cut", known.lockedCut().describe()));
    }
    if (kind == LotCut.Kind.THINNING && !known.measurement().stand().hasGrowthModel()) {
      throw refusal(Message.of("lot-stand-cannot-be-thinned"));
    }
  }

  /** Throws unless the stand's trees stand today, and are old enough for a cut. */
  static void requireGrown(Stand today) {
    if (today.isBare()) {
      throw refusal(Message.of("lot-stand-bare"));
    }
    if (today.age() < today.startingAge()) {
      throw refusal(Message.of("lot-stand-too-young", "age", today.startingAge()));
    }
  }

  /** Returns the cut with its percentages settled, and with no area if it takes the whole stand. */
  static LotCut settle(LotCut asked, OfferedStand stand, Plan plan) {
    EstateStand known = stand.known();
    LotCut cut = asked.isOpen() ? plannedThinning(asked, stand, plan) : asked;
    DatedCut dated = cut.in(stand.year());
    if ((dated.isFelling() ? known.firstYearToFell() : known.firstYearToThin()) > stand.year()) {
      throw refusal(Message.of("lot-stand-cut-this-year"));
    }
    new StandEvent.CutLocked(dated).check(known, stand.year());
    return new LotCut(
        cut.stand(),
        cut.kind(),
        partOf(known, cut.areaHa()),
        cut.systematicPercent(),
        cut.lowPercent());
  }

  private static @Nullable Double partOf(EstateStand known, @Nullable Double areaHa) {
    Double whole = known.details().areaHa();
    if (whole == null) {
      throw refusal(Message.of("lot-stand-needs-area"));
    }
    if (areaHa != null && areaHa >= whole + StandDetails.LEAST_AREA_HA / 2) {
      throw refusal(Message.of("lot-area-too-large", "area", whole));
    }
    // A split must leave a stand behind.
    return areaHa == null || whole - areaHa < StandDetails.LEAST_AREA_HA ? null : areaHa;
  }

  private static LotCut plannedThinning(LotCut asked, OfferedStand stand, Plan plan) {
    if (stand.programme() != null
        && stand.programme().nextCut() instanceof DatedCut.DatedThinning approved) {
      return asked.thinning(approved.systematicPercent(), approved.lowPercent());
    }
    if (plan.nextCut() instanceof DatedCut.DatedThinning planned) {
      return asked.thinning(planned.systematicPercent(), planned.lowPercent());
    }
    throw refusal(Message.of("lot-plan-has-no-thinning"));
  }

  private static InvalidInputException refusal(Message reason) {
    return new InvalidInputException("cuts", reason);
  }
}
