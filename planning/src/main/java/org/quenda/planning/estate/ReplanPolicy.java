package org.quenda.planning.estate;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.plan.PriceLink;
import org.quenda.planning.plan.Revaluation;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.linear.PricePoint;
import org.quenda.simulator.linear.PriceRange;
import org.quenda.simulator.linear.PriceResponse;

/**
 * Decides whether a stale plan is kept as it is, searched again nearby, or searched again in full.
 */
public final class ReplanPolicy {

  /** What to do about one stale plan. */
  public sealed interface Decision {}

  /** No worker is needed: the last plan still holds, or no request can be made. */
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
    if (last != null && stillHolds(last, stand, request, pricing)) {
      return new Settled(stand.keptOutcome(pricing, last));
    }
    // The schedule of a stand with trees says nothing about bare land, nor one rotation's about the
    // next.
    return new Search(
        request.withReplan(
            stand
                .lastPlan()
                .filter(plan -> plan.isForSameKindAs(request.stand()))
                .map(plan -> replan(stand, plan, request))
                .orElse(null)));
  }

  /** Whether prices have moved so that an outcome needs a new search, on otherwise equal terms. */
  public static boolean isOutrun(PlanOutcome outcome, Pricing pricing) {
    Request last = outcome.request();
    if (last == null || outcome.link() != null) {
      return PriceWatch.of(outcome).callsForSearchAt(pricing.points());
    }
    try {
      Request next = pricing.requestFor(outcome.known());
      return !next.economics().equals(last.economics())
          || !Objects.equals(next.next(), last.next());
    } catch (InvalidInputException noRequestNow) {
      return true;
    }
  }

  /**
   * Whether a new request would differ from the last in no more than prices that its plan follows,
   * and growth errors, on which no search rests.
   */
  private static boolean stillHolds(
      PlanOutcome last, TrackedStand stand, Request request, Pricing pricing) {
    PriceLink link = last.link();
    if (last.request() == null || isOfEarlierEngine(last.result())) {
      return false;
    }
    Request asked = last.request().withGrowthErrors(request.growthErrors());
    if (link == null) {
      return asked.withReplan(null).equals(request);
    }
    return Revaluation.requestAt(asked, PricePoint.of(request.economics()))
            .withReplan(null)
            .equals(request)
        && pricing
            .linkFor(stand.record().current(), request, link.searchedAt())
            .filter(
                now ->
                    now.market().equals(link.market())
                        && now.ownCarbonPrice() == link.ownCarbonPrice())
            .isPresent()
        && (!link.ownCarbonPrice()
            || asked.economics().carbon().equals(request.economics().carbon()))
        && (stand.due() ? asked.withReplan(null).equals(request) : !isOutrun(last, pricing));
  }

  private static boolean isOfEarlierEngine(@Nullable Result result) {
    return result != null && !result.engineVersion().equals(Result.ENGINE_VERSION);
  }

  private static Replan replan(TrackedStand stand, Plan last, Request request) {
    PriceLink link = Objects.requireNonNull(stand.outcome()).link();
    PricePoint fullySearched =
        link == null ? PricePoint.of(last.request().economics()) : link.fullySearchedAt();
    boolean quick =
        !stand.isEditedSincePlanned()
            && !isOfEarlierEngine(last.result())
            && isNear(last.request(), request)
            && PriceRange.afterFullSearchAt(fullySearched)
                .contains(PricePoint.of(request.economics()));
    PriceResponse response = last.result().coefficients();
    return new Replan(
        last.scheduleAheadOf(request.stand()),
        !quick,
        quick && response != null ? response.landSchedule() : null);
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
    PlanOutcome outcome = pricing.revalued(((Settled) decision).outcome());
    if (outcome.request() == null) {
      throw Objects.requireNonNull(outcome.failure());
    }
    return outcome.request();
  }

  /**
   * Whether two requests for one stand differ in no more than the year and a small move of prices.
   */
  private static boolean isNear(Request last, Request next) {
    int yearsPassed = Math.max(0, next.stand().age() - last.stand().age());
    Restrictions was = last.restrictions();
    Restrictions is = next.restrictions();
    return areNear(last.limits(), next.limits(), yearsPassed)
        && was.use() == is.use()
        && was.prescribedCuts().equals(is.prescribedCuts())
        && areNear(was.usualLimits(), is.usualLimits(), yearsPassed)
        && areNear(last.next(), next.next())
        && areNear(last.economics(), next.economics());
  }

  /** Whether limits are the same, but for the years that a cut which is due has since waited. */
  private static boolean areNear(@Nullable Limits before, @Nullable Limits now, int yearsPassed) {
    if (before == null || now == null) {
      return before == null && now == null;
    }
    int yearsLeft = Math.max(0, before.overdueYears() - yearsPassed);
    return before.equals(now) || before.with(Limit.OVERDUE_YEARS, yearsLeft).equals(now);
  }

  private static boolean areNear(@Nullable NextStand before, @Nullable NextStand now) {
    if (before == null || now == null) {
      return before == null && now == null;
    }
    return before.land().equals(now.land())
        && before.limits().equals(now.limits())
        && areNear(before.economics(), now.economics());
  }

  private static boolean areNear(@Nullable Economics before, @Nullable Economics now) {
    if (before == null || now == null) {
      return before == null && now == null;
    }
    double carbonPrice = now.carbon().pricePerTonneCo2();
    return before
            .withPrices(now.prices())
            .withSpot(now.spot())
            .withCarbon(before.carbon().at(carbonPrice))
            .equals(now)
        && !Replan.isLargeMove(before.carbon().pricePerTonneCo2(), carbonPrice)
        && !Replan.isLargeMove(before.prices(), now.prices());
  }
}
