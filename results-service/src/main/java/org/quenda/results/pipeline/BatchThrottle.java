package org.quenda.results.pipeline;

import static java.lang.Math.max;
import static java.lang.Math.min;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Jdbi;

/**
 * Lets batch work into the outbox a little at a time, in equal shares, so that Kafka never holds a
 * long queue and a small batch never waits behind a large one. The window is the most batch
 * requests that may be unanswered at one time.
 */
@Singleton
public class BatchThrottle {
  private record Batch(Requester requester, String id, int unanswered) {}

  /** Keeps a transaction short, since single requests wait for the same thread. */
  private static final int MOST_AT_ONCE = 256;

  private final Jdbi jdbi;
  private final Outbox outbox;
  private final List<Requester> requesters;
  private final int window;

  public BatchThrottle(
      Jdbi jdbi,
      Outbox outbox,
      @All List<Requester> requesters,
      @ConfigProperty(name = "quenda.batch-window") int window) {
    this.jdbi = jdbi;
    this.outbox = outbox;
    this.requesters = requesters;
    this.window = window;
  }

  /** Releases work if a quarter of the window is free, which keeps transactions few. */
  public void fill() {
    jdbi.useTransaction(
        transaction -> {
          Map<Requester, List<String>> batches = new LinkedHashMap<>();
          requesters.forEach(
              requester -> batches.put(requester, requester.openBatches(transaction)));
          if (batches.values().stream().allMatch(List::isEmpty)) {
            return;
          }
          new ReleaseLockStore(transaction).lock();
          Map<String, Integer> unanswered = new OutboxStore(transaction).countByBatch();
          int room = window - unanswered.values().stream().mapToInt(Integer::intValue).sum();
          if (room * 4 < window) {
            return;
          }
          List<Batch> open = fewestUnansweredFirst(batches, unanswered);
          for (Batch batch : open) {
            int most =
                min(min(room, MOST_AT_ONCE), max(1, window / open.size()) - batch.unanswered());
            if (most > 0) {
              List<Requester.Work> work = batch.requester().release(transaction, batch.id(), most);
              outbox.add(transaction, batch.requester(), batch.id(), work);
              room -= work.size();
            }
          }
        });
  }

  private static List<Batch> fewestUnansweredFirst(
      Map<Requester, List<String>> batches, Map<String, Integer> unanswered) {
    List<Batch> open = new ArrayList<>();
    batches.forEach(
        (requester, ids) ->
            ids.forEach(id -> open.add(new Batch(requester, id, unanswered.getOrDefault(id, 0)))));
    // If there are more batches than the window has room for, chance gives each its turn.
    Collections.shuffle(open);
    open.sort(Comparator.comparingInt(Batch::unanswered));
    return open;
  }
}
