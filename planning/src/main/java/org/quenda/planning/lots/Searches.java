package org.quenda.planning.lots;

import java.util.function.Supplier;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.simulator.InvalidInputException;

/** Runs the searches for schedules, which this module cannot do itself. */
@FunctionalInterface
public interface Searches {
  /**
   * Starts a search. The supplier waits for its result, and throws {@link InvalidInputException} if
   * the request has none.
   */
  Supplier<Result> start(Request request);
}
