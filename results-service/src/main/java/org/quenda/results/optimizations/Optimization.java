package org.quenda.results.optimizations;

import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.simulator.InvalidInputException;

/**
 * A single request, and what has come of it.
 *
 * @param result null unless the status is {@code DONE}
 * @param error null unless the status is {@code FAILED}
 */
public record Optimization(
    String id,
    Status status,
    Request request,
    @Nullable Result result,
    @Nullable InvalidInputException error) {
  /** Whether a worker has answered, and how. */
  public enum Status {
    PENDING,
    DONE,
    FAILED
  }
}
