package org.quenda.planning.lots;

import org.quenda.simulator.reserve.Reserve;
import org.quenda.simulator.reserve.SellingRule;
import org.quenda.planning.stand.DatedCut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FireAndCarbonCashFlow;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import java.util.List;
import org.quenda.simulator.message.Message;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Plan;
import org.quenda.simulator.Replan;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import java.util.function.Supplier;
import org.quenda.simulator.Warning;

/** The least offer for a cut this year, in €/ha, and the searches that it takes. */
final class CutValues {
  private final Plan plan;
  private final double volatilityPercent;
  private final Supplier<Result> waiting;

  /** The best plan that begins with the thinning; null for a felling. */
  private final @Nullable Supplier<Result> thinned;

  /** Starts the searches. */
  CutValues(Plan plan, DatedCut cut, double volatilityPercent, Searches searches) {
    this.plan = plan;
    this.volatilityPercent = volatilityPercent;
    Request near = nearThePlan(plan);
    waiting = searches.start(near.with(near.economics().withPriceVolatility(volatilityPercent)).including(Request.Extra.RESERVE));
    FixedCut now = cut.atAge(plan.stand().age());
    boolean planned = plan.schedule().hasCuts() && now.equals(FixedCut.firstOf(plan.schedule()));
    thinned = cut.isFelling() ? null : searches.start(near.withLockedCut(now).withReplan(planned ? near.replan() : null));
  }

  /** Returns a simulation that begins with the cut. */
  Simulation withCut() {
    return thinned != null
        ? thinned.get().simulation()
        : Simulator.simulate(plan.stand(), economics(), new Schedule(List.of(), plan.stand().age()));
  }

  /** Returns the least offer. */
  double leastOffer() {
    return thinned == null ? reserve().leastOffer() : reserve().withNoCutThisYear() - valueLeft(withCut(), economics());
  }

  /**
   * Returns the least offer with the schedules as they are, at any economics. A felling's selling
   * rule still chooses its year anew.
   */
  double leastOfferAt(Economics other) {
    Stand stand = plan.stand();
    Schedule later = reserve().schedule();
    if (thinned == null) {
      return SellingRule.of(stand, other.withPriceVolatility(volatilityPercent), waiting.get().easedLimits().over(plan.request().limits()), later).leastOffer();
    }
    return Simulator.simulate(stand, other, later).value() - valueLeft(Simulator.simulate(stand, other, withCut().schedule()), other);
  }

  /** The plan's economics, with its land value. */
  Economics economics() {
    return plan.following(plan.schedule()).economics();
  }

  /** Returns what the first cut of a simulation, which comes today, pays back for its carbon. */
  double carbonPayback(Simulation withCut, Economics economics) {
    return economics.carbon().isPaid() && plan.stand().hasGrowthModel()
        ? -new FireAndCarbonCashFlow(plan.stand(), economics, withCut).expectedCash()[0]
        : 0;
  }

  /** Whether the limits allow no waiting, and were eased to find a least offer. */
  List<Message> easings() {
    return waiting.get().warnings().stream().filter(warning -> warning.code().equals("limit-eased")).map(Warning::text).toList();
  }

  private Reserve reserve() {
    Reserve found = waiting.get().reserve();
    if (found == null) {
      throw new InvalidInputException("cuts", Message.of("lot-no-least-offer"));
    }
    return found;
  }

  private double valueLeft(Simulation withCut, Economics economics) {
    return withCut.value() - withCut.cuts().get(0).netRevenue() + carbonPayback(withCut, economics);
  }

  /** Returns the request for a quick search from the plan, with its land value as it is. */
  private static Request nearThePlan(Plan plan) {
    Request request = plan.request().without(Request.Extra.EXPLANATION).without(Request.Extra.COEFFICIENTS).withReplan(new Replan(plan.schedule(), false));
    Double land = plan.result().landValue();
    return land == null ? request : request.withNext(null).with(request.economics().withLandValue(land));
  }
}
