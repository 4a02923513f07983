package org.quenda.planning.estate;

import java.util.Arrays;
import org.quenda.events.Request;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Replan;

/**
 * Decides whether a stale plan is kept as it is, searched again nearby, or searched again in full.
 */
public final class ReplanPolicy {
  /**
   * A search near the last schedule is enough, unless a long-run price has moved by more than this
   * share.
   */
  private static final double LARGE_MOVE = 0.25;

  /** What to do about one stale plan. */
  public sealed interface Decision {}

  /** No worker is needed: the last request would be the same again, or no request can be made. */
  public record Settled(PlanOutcome outcome) implements Decision {}

  /** A worker must answer this request. */
  public record Search(Request request) implements Decision {}

  private ReplanPolicy() {}

  public static Decision decide(TrackedStand stand, Pricing pricing) {
    Request request;
    try {
      request = pricing.requestFor(stand.record().current());
    } catch (InvalidInputException e) {
      return new Settled(stand.nextOutcome(pricing, null, null, e));
    }
    PlanOutcome last = stand.outcome();
    if (last != null && last.request() != null && last.request().withReplan(null).equals(request)) {
      return new Settled(stand.nextOutcome(pricing, last.request(), last.result(), last.failure()));
    }
    // The schedule of a stand with trees says nothing about bare land, nor the other way round.
    return new Search(
        request.withReplan(
            stand
                .lastPlan()
                .filter(plan -> plan.stand().getClass() == request.stand().getClass())
                .map(
                    plan ->
                        new Replan(
                            plan.scheduleAheadOf(request.stand()),
                            stand.isEditedSincePlanned() || !isNear(plan.request(), request)))
                .orElse(null)));
  }

  /**
   * Whether two requests for one stand differ in no more than the year and a small move of prices.
   */
  private static boolean isNear(Request last, Request next) {
    Economics before = last.economics();
    Economics now = next.economics();
    double carbonPrice = now.carbon().pricePerTonneCo2();
    return last.limits().equals(next.limits())
        && before
            .withPrices(now.prices())
            .withSpot(now.spot())
            .withCarbon(before.carbon().at(carbonPrice))
            .equals(now)
        && isSmallMove(before.carbon().pricePerTonneCo2(), carbonPrice)
        && Arrays.stream(Grade.values())
            .allMatch(grade -> isSmallMove(before.prices().of(grade), now.prices().of(grade)));
  }

  private static boolean isSmallMove(double from, double to) {
    return Math.abs(to - from) <= LARGE_MOVE * from;
  }
}
