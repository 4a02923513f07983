package org.quenda.planning.estate;

import java.util.Objects;
import org.quenda.events.Request;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Replan;

/**
 * Decides whether a stale plan is kept as it is, searched again nearby, or searched again in full.
 */
public final class ReplanPolicy {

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
   * Returns the request whose answer is a stand's plan at these prices: the one that its current
   * plan answers, or the one that is about to be made.
   *
   * @throws InvalidInputException if no request can be made
   */
  public static Request requestBehindPlan(TrackedStand stand, Pricing pricing) {
    Decision decision = decide(stand, pricing);
    if (decision instanceof Search search) {
      return search.request();
    }
    PlanOutcome outcome = ((Settled) decision).outcome();
    if (outcome.request() == null) {
      throw Objects.requireNonNull(outcome.failure());
    }
    return outcome.request();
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
        && !Replan.isLargeMove(before.carbon().pricePerTonneCo2(), carbonPrice)
        && !Replan.isLargeMove(before.prices(), now.prices());
  }
}
