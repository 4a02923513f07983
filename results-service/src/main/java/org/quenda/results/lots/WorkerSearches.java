package org.quenda.results.lots;

import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.lots.Searches;
import org.quenda.results.optimizations.Optimization;
import org.quenda.results.optimizations.Optimizations;
import org.quenda.simulator.message.Message;

/**
 * Has the workers answer one person's searches, on the interactive topic. An answer is kept, so a
 * lot that is valued again on the same terms takes no search.
 */
final class WorkerSearches implements Searches {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

  private final Optimizations optimizations;
  private final String scope;
  private final long startedAt = System.nanoTime();
  private final Map<String, Result> answers = new HashMap<>();

  WorkerSearches(Optimizations optimizations, Estate estate) {
    this.optimizations = optimizations;
    scope = "lots of " + estate.id();
  }

  @Override
  public Supplier<Result> start(Request request) {
    String id = optimizations.acceptOnce(scope, request);
    return () -> answers.computeIfAbsent(id, unused -> await(id, request));
  }

  private Result await(String id, Request request) {
    while (System.nanoTime() - startedAt < PATIENCE.toNanos()
        && !Thread.currentThread().isInterrupted()) {
      Optimization search = optimizations.lookUp(id).orElse(null);
      if (search == null) {
        // An old answer has just expired.
        var unused = optimizations.acceptOnce(scope, request);
      } else if (search.error() != null) {
        throw search.error();
      } else if (search.result() != null) {
        return search.result();
      }
      LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
    }
    throw new Refusal(
        Response.Status.SERVICE_UNAVAILABLE,
        "cuts",
        Message.of("lot-workers-silent", "seconds", PATIENCE.toSeconds()));
  }
}
