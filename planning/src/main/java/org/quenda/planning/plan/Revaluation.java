package org.quenda.planning.plan;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.market.Quote;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.EasedFellingAge;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Use;
import org.quenda.simulator.linear.PriceCoefficients;
import org.quenda.simulator.linear.PricePoint;
import org.quenda.simulator.linear.PriceResponse;
import org.quenda.simulator.management.Alternatives;
import org.quenda.simulator.management.InternalRate;

/**
 * Values a stored plan at its market's newest prices, with no search. The schedule and the
 * alternatives are simulated again. What took a search to find comes from its coefficients.
 */
public final class Revaluation {
  /** The next cut may move to any age at which it loses less than this share of the value. */
  private static final double TOLERATED_LOSS = 0.01;

  private final Plan old;
  private final PriceResponse response;
  private final PricePoint prices;
  private final Request request;

  private Revaluation(Plan old, PriceResponse response, PricePoint prices) {
    this.old = old;
    this.response = response;
    this.prices = prices;
    request =
        requestAt(old.request(), prices)
            .withReplan(new Replan(old.schedule(), false, response.landSchedule()));
  }

  /**
   * Returns an outcome at other prices of its market. It is returned as it is where only a search
   * can value it: if it has no coefficients, or carbon has come to be paid or ceased to be.
   *
   * @param quote that the prices come from
   */
  public static PlanOutcome of(PlanOutcome outcome, Quote quote, PricePoint ofMarket) {
    PriceLink link = outcome.link();
    Request last = outcome.request();
    if (last == null) {
      return outcome.at(quote, null, null);
    }
    if (link == null) {
      return outcome;
    }
    PricePoint prices = link.forStand(ofMarket);
    if (requestAt(last, prices).equals(last)) {
      return outcome.at(quote, last, outcome.result());
    }
    Plan plan = outcome.plan(false).orElse(null);
    PriceResponse response = plan == null ? null : plan.result().coefficients();
    if (plan == null
        || response == null
        || (prices.carbon() > 0) != last.economics().carbon().isPaid()) {
      return outcome;
    }
    try {
      Revaluation revalued = new Revaluation(plan, response, prices);
      return outcome.at(quote, revalued.request, revalued.result());
    } catch (InvalidInputException absurdPrices) {
      // The search that such prices call for reports the error.
      return outcome;
    }
  }

  /** Returns a request at other prices, for its stand and for the one that is to follow. */
  public static Request requestAt(Request request, PricePoint prices) {
    NextStand next = request.next();
    return request
        .with(prices.in(request.economics()))
        .withNext(
            next == null || next.economics() == null
                ? next
                : new NextStand(next.land(), next.limits(), prices.in(next.economics())));
  }

  private Result result() {
    Economics economics = request.economics();
    Double landValue = valueOf(response.landValue());
    if (landValue != null) {
      // The coefficients go on below 0 until the search that this calls for has been made.
      boolean mayBeLeftBare = response.landSchedule() != null && !economics.mustReplant();
      landValue = mayBeLeftBare ? Math.max(0, landValue) : landValue;
      economics = economics.withFoundLandValue(landValue);
    }
    Simulation best =
        old.use() == Use.RETAIN
            ? old.result().simulation()
            : Simulator.simulate(old.stand(), economics, old.schedule());
    Result was = old.result();
    return new Result(
        was.id(),
        best,
        was.landValue() == null ? null : landValue,
        was.warnings(),
        explanation(economics, best),
        List.of(),
        null,
        List.of(),
        List.of(),
        was.engineVersion(),
        was.easedLimits(),
        response);
  }

  private Explanation explanation(Economics economics, Simulation best) {
    Explanation was = Objects.requireNonNull(old.result().explanation());
    Schedule schedule = best.schedule();
    EasedFellingAge eased = was.easedFellingAge();
    Double easedGain = valueOf(response.easedGain());
    return new Explanation(
        schedule.hasCuts() ? furthestNextCut(-1) : was.earliestAge(),
        schedule.hasCuts() ? furthestNextCut(1) : was.latestAge(),
        schedule.hasFelling()
            ? Alternatives.compare(
                old.stand(), economics, best, request.fellingAgeByCustom(), old.limits())
            : List.of(),
        schedule.hasFelling() && old.stand() instanceof BareLand land
            ? InternalRate.of(land, economics, best)
            : null,
        eased == null || easedGain == null
            ? null
            : new EasedFellingAge(
                eased.limit(), eased.easedTo(), eased.fellingAge(), Math.max(0, easedGain)),
        valueOf(response.restrictionCost()),
        was.limitsReached());
  }

  /** Goes no further than the rivals that were kept, so that it names no age that loses more. */
  private int furthestNextCut(int direction) {
    double tolerated = TOLERATED_LOSS * Math.abs(response.objective().at(prices));
    int age = old.schedule().firstAge();
    while (hasRivalAt(age + direction, tolerated)) {
      age += direction;
    }
    return age;
  }

  private boolean hasRivalAt(int nextCutAge, double mostLoss) {
    return response.rivals().stream()
        .anyMatch(
            rival ->
                Objects.equals(rival.nextCutAge(), nextCutAge)
                    && rival.lead().at(prices) < mostLoss);
  }

  private @Nullable Double valueOf(@Nullable PriceCoefficients sum) {
    return sum == null ? null : sum.at(prices);
  }
}
