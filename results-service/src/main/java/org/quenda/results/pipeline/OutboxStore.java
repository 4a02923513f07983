package org.quenda.results.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.Topics;

/** The table of requests that have no result yet. */
public final class OutboxStore {
  /** The wait before a request is sent again doubles at most this often. */
  private static final int MAX_DOUBLINGS = 6;

  /**
   * A row of the outbox.
   *
   * @param kind the {@link Requester#kind} of the feature that asked
   * @param request the JSON that is sent to the workers
   */
  record Pending(String id, String kind, @Nullable String batch, String subject, String request) {}

  private final Handle handle;

  public OutboxStore(Handle handle) {
    this.handle = handle;
  }

  /** Returns the text in which a request is stored, sent and compared. */
  public static String textOf(Request request) {
    return Json.text(RequestJson.write(request));
  }

  /** Counts the unanswered requests, sent or not. */
  public long count() {
    return handle.select("SELECT COUNT(*) FROM outbox").mapTo(Long.class).one();
  }

  /** Removes those of a batch's requests that Kafka does not have yet. It waits for no lock. */
  public void supersedeUnsent(String batch) {
    List<String> unsent =
        handle
            .select(
                "SELECT id FROM outbox WHERE batch = ? AND sends = 0 FOR UPDATE SKIP LOCKED", batch)
            .mapTo(String.class)
            .list();
    if (!unsent.isEmpty()) {
      remove(unsent);
    }
  }

  void add(List<Pending> requests) {
    try (PreparedBatch insert =
        handle.prepareBatch(
            "INSERT INTO outbox (id, kind, batch, subject, request) VALUES (?, ?, ?, ?, ?)")) {
      for (Pending row : requests) {
        insert
            .bind(0, row.id())
            .bind(1, row.kind())
            .bind(2, row.batch())
            .bind(3, row.subject())
            .bind(4, row.request())
            .add();
      }
      insert.execute();
    }
  }

  /** Locks and returns those of these requests that are still unanswered, in order of id. */
  List<Pending> lock(Collection<String> ids) {
    return handle
        .createQuery(
            "SELECT id, kind, batch, subject, request FROM outbox WHERE id = ANY(?) ORDER BY id FOR UPDATE")
        .bindArray(0, String.class, ids)
        .map(
            (row, context) ->
                new Pending(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    row.getString(4),
                    row.getString(5)))
        .list();
  }

  /** Locks and returns requests that are due, single ones first. It skips locked rows. */
  List<Outbox.Outgoing> lockDue(Instant now, int most) {
    return handle
        .select(
            "SELECT id, batch, request FROM outbox WHERE due_at <= ? ORDER BY batch NULLS FIRST LIMIT ? FOR UPDATE SKIP LOCKED",
            now.toEpochMilli(),
            most)
        .map(
            (row, context) ->
                new Outbox.Outgoing(
                    row.getString("batch") == null ? Topics.INTERACTIVE_REQUESTS : Topics.REQUESTS,
                    row.getString("id"),
                    row.getString("request")))
        .list();
  }

  /** Makes requests due again after a wait, which doubles each time that they are sent. */
  void markSent(List<String> ids, Instant now, Duration firstWait) {
    handle
        .createUpdate(
            "UPDATE outbox SET due_at = CAST(? AS BIGINT) + CAST(? AS BIGINT) * POWER(2, LEAST(sends, ?)), sends = sends + 1 WHERE id = ANY(?)")
        .bind(0, now.toEpochMilli())
        .bind(1, firstWait.toMillis())
        .bind(2, MAX_DOUBLINGS)
        .bindArray(3, String.class, ids)
        .execute();
  }

  /** Makes every request that was sent due at once, and returns their number. */
  int makeSentRequestsDue() {
    return handle.execute("UPDATE outbox SET due_at = 0, sends = 1 WHERE sends > 0");
  }

  /** Removes requests, and returns how many of them were there. */
  int remove(List<String> ids) {
    return handle
        .createUpdate("DELETE FROM outbox WHERE id = ANY(?)")
        .bindArray(0, String.class, ids)
        .execute();
  }

  Map<String, Integer> countByBatch() {
    return handle
        .select("SELECT batch, COUNT(*) FROM outbox WHERE batch IS NOT NULL GROUP BY batch")
        .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
