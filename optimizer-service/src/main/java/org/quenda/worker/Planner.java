package org.quenda.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.events.ResultJson;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Optimum;
import org.quenda.optimizer.Problem;

/** Answers a request with its best schedule. */
public final class Planner {
  private Planner() {}

  /** Throws {@link InvalidInputException} if the request has no answer. */
  public static ObjectNode answer(Request request) {
    Optimum optimum =
        Optimizer.optimize(
            new Problem(
                request.stand(),
                request.economics(),
                request.rules(),
                request.limits(),
                request.thinnings(),
                request.schedule()));
    return ResultJson.write(
        new Result(request.id(), optimum.simulation(), null, optimum.warnings()));
  }
}
