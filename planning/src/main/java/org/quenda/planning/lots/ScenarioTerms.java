package org.quenda.planning.lots;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Scenario;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableRotations;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.linear.PriceResponse;

/**
 * A plan's economics in each scenario, with a land value. The replanting that gave the plan its
 * land value is valued again, and not searched for again.
 */
final class ScenarioTerms {
  private final Plan plan;

  /** Null where the land value was given, or comes from a yield table. */
  private final @Nullable Supplier<Schedule> replanting;

  /** Starts a search for the replanting, if the plan did not keep it. */
  ScenarioTerms(Plan plan, Searches searches) {
    this.plan = plan;
    Request request = plan.request();
    PriceResponse coefficients = plan.result().coefficients();
    Schedule kept = coefficients == null ? null : coefficients.landSchedule();
    if (isGiven(request) || !landOf(request).hasGrowthModel()) {
      replanting = null;
    } else if (kept != null) {
      replanting = () -> kept;
    } else {
      NextStand next = request.next();
      Supplier<Result> found =
          searches.start(
              Request.toPlan(
                      plan.id(),
                      landOf(request),
                      economicsOfLand(request),
                      next == null ? request.limits() : next.limits())
                  .without(Request.Extra.EXPLANATION));
      replanting = () -> found.get().simulation().schedule();
    }
  }

  /** Returns the economics of a scenario, which is empty if that changes nothing. */
  Optional<Economics> in(Scenario scenario) {
    Request request = scenario.requestFor(plan);
    if (request.equals(plan.request().withReplan(null))) {
      return Optional.empty();
    }
    // A stand that is never felled has no land value.
    return Optional.of(
        isGiven(request) || plan.result().landValue() == null
            ? request.economics()
            : request.economics().withLandValue(landValue(request)));
  }

  private double landValue(Request request) {
    Stand land = landOf(request);
    Economics economics = economicsOfLand(request);
    double value =
        land instanceof TableStand byTable
            ? new TableRotations(byTable, economics).landValue()
            : Simulator.simulate(land, economics, Objects.requireNonNull(replanting).get()).value();
    return request.economics().mustReplant() ? value : Math.max(0, value);
  }

  private static boolean isGiven(Request request) {
    return request.economics().landValue() != null && request.next() == null;
  }

  private static Stand landOf(Request request) {
    if (request.next() != null) {
      return request.next().land();
    }
    return request.stand().hasGrowthModel() ? BareLand.under(request.stand()) : request.stand();
  }

  private static Economics economicsOfLand(Request request) {
    NextStand next = request.next();
    Economics own = next == null ? null : next.economics();
    return Objects.requireNonNullElse(own, request.economics()).withLandValue(null).withSpot(null);
  }
}
