package org.quenda.planning.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quenda.events.Request;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.plan.Scenario.Factor;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Use;

/** The scenarios that a plan is tried in, and the request for each. */
public final class Scenarios {
  private Scenarios() {}

  /**
   * Returns the scenarios, factor by factor and from low to high.
   *
   * @param ratePercent the present discount rate, which is never lowered by more than half
   */
  public static List<Scenario> around(double ratePercent) {
    double down = Math.min(1, ratePercent / 2);
    return Stream.of(
            of(Factor.PRICES, -20, -10, 10, 20),
            of(Factor.RATE, -down, -down / 2, 0.5, 1),
            of(Factor.LAND_VALUE, -50, -25, 25, 50),
            of(Factor.FIRE, 0, 1, 2))
        .flatMap(Function.identity())
        .toList();
  }

  /**
   * Returns the search that an estate would make if the assumption did change: a full one, which
   * keeps the present schedule unless another is worth clearly more. So a near tie does not show as
   * a change of advice. It is empty if the scenario changes nothing for this stand.
   */
  public static Optional<Request> searchFor(Plan plan, Scenario scenario) {
    if (isFixed(plan)
        || (scenario.factor() == Factor.LAND_VALUE
            && Objects.requireNonNullElse(plan.result().landValue(), 0.0) == 0)) {
      return Optional.empty();
    }
    Request request = scenario.requestFor(plan);
    if (request.equals(plan.request().withReplan(null))) {
      return Optional.empty();
    }
    for (Request.Extra extra : plan.request().include()) {
      request = request.without(extra);
    }
    return Optional.of(request.withReplan(new Replan(plan.schedule(), true)));
  }

  /** Whether no scenario can move a plan, since its stand is retained and has no cut. */
  static boolean isFixed(Plan plan) {
    return plan.use() == Use.RETAIN && plan.cuts().isEmpty();
  }

  private static Stream<Scenario> of(Factor factor, double... amounts) {
    return Arrays.stream(amounts).mapToObj(amount -> new Scenario(factor, amount));
  }
}
