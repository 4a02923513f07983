package org.quenda.results.pipeline;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Drops the requests of estates, studies, trials and programmes that are gone, and shortens the
 * waits that a clock which was set back has lengthened.
 *
 * <p>A deletion cannot drop its own requests for certain: it holds its estate's or study's lock, so
 * by the lock order it may not wait for a row of the outbox.
 */
@Singleton
public class OutboxUpkeep implements Chore {
  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;
  private final Failures failures;
  private final List<Requester> requesters;

  public OutboxUpkeep(
      Jdbi jdbi, Clock clock, Outbox outbox, Failures failures, @All List<Requester> requesters) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
    this.failures = failures;
    this.requesters = requesters;
  }

  @Override
  public String task() {
    return "tidy the outbox";
  }

  @Override
  public Duration pause() {
    return Duration.ofSeconds(1);
  }

  @Override
  public void run() {
    jdbi.useHandle(
        handle -> {
          if (new OutboxStore(handle).isEmpty()) {
            return;
          }
          handle.useTransaction(
              transaction ->
                  new OutboxStore(transaction).restartWaitsFromTheFuture(clock.instant()));
          for (Requester requester : requesters) {
            for (String batch : new OutboxStore(handle).batchesOf(requester.kind())) {
              dropIfUnwanted(handle, requester, batch);
            }
          }
        });
  }

  private void dropIfUnwanted(Handle handle, Requester requester, String batch) {
    String task = "look up the " + requester.kind() + " " + batch;
    try {
      if (!requester.wantsAnswers(handle, batch)) {
        handle.useTransaction(transaction -> new OutboxStore(transaction).drop(batch));
        outbox.wake();
      }
      failures.succeeded(task);
    } catch (RuntimeException e) {
      failures.failed(task, e);
    }
  }
}
