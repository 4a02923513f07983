package org.quenda.worker;

import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.optimizer.Explained;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Optimum;
import org.quenda.optimizer.Pools;
import org.quenda.optimizer.Problem;
import org.quenda.simulator.Stand;
import org.quenda.simulator.flows.PoolTerms;

/** Answers a request with its best schedule. */
public final class Planner {
  private Planner() {}

  /** Throws {@link InvalidInputException} if the request has no answer. */
  public static Result answer(Request request) {
    Problem problem =
        new Problem(
            request.stand(),
            request.economics(),
            request.rules(),
            request.limits(),
            request.thinnings(),
            request.schedule(),
            request.replan(),
            request.lockedCut(),
            request.restrictions(),
            request.next());
    Optimum optimum = Optimizer.optimize(problem);
    PoolTerms terms = request.pool();
    Explained explained = explain(request, problem, optimum);
    Result result =
        request
            .resultOf(
                optimum.simulation(),
                optimum.economics().landValue(),
                optimum.warnings(),
                explained == null ? null : explained.explanation(),
                optimum.easedLimits())
            .withCoefficients(explained == null ? null : explained.response())
            .withPool(terms == null ? null : Pools.of(problem, optimum, terms));
    result = request.addReserve(result, () -> Optimizer.reserve(problem, optimum));
    if (!request.include().contains(Request.Extra.TRIGGER)) {
      return result;
    }
    return result.withTrigger(
        request.nextLongRun() == null
            ? Optimizer.triggerPrice(problem, optimum)
            : Optimizer.triggerPrice(problem, optimum, request.nextLongRun()));
  }

  /** Returns null unless the request asks for an explanation or for coefficients. */
  private static @Nullable Explained explain(Request request, Problem problem, Optimum optimum) {
    Stand stand = request.stand();
    int custom = stand.hasGrowthModel() ? request.fellingAgeByCustom() : stand.startingAge();
    if (request.include().contains(Request.Extra.COEFFICIENTS)) {
      return Optimizer.explainAtAnyPrices(problem, optimum, custom);
    }
    return request.include().contains(Request.Extra.EXPLANATION)
        ? new Explained(Optimizer.explain(problem, optimum, custom), null)
        : null;
  }
}
