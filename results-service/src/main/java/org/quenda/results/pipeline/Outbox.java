package org.quenda.results.pipeline;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.RequestJson;
import org.quenda.events.Topics;

/** The requests that have no result yet. Each is sent until it has one. */
@Singleton
public class Outbox {
  private static final Logger LOG = Logger.getLogger(Outbox.class);
  private static final int MOST_AT_ONCE = 256;

  /** The wait before sending a request again doubles at most this often. */
  private static final int MAX_DOUBLINGS = 6;

  /** A message on its way to Kafka. */
  public record Outgoing(String topic, String key, String message) {}

  private final Jdbi jdbi;
  private final Duration resendAfter;
  private final Semaphore news = new Semaphore(0);

  public Outbox(Jdbi jdbi, @ConfigProperty(name = "quenda.resend-after") Duration resendAfter) {
    this.jdbi = jdbi;
    this.resendAfter = resendAfter;
  }

  /** Adds requests, each under a new id of this service's own. With no batch they go ahead. */
  public void add(
      Handle transaction, Requester requester, @Nullable String batch, List<Requester.Work> work) {
    try (PreparedBatch insert =
        transaction.prepareBatch(
            "INSERT INTO outbox (id, kind, batch, subject, request) VALUES (?, ?, ?, ?, ?)")) {
      for (Requester.Work item : work) {
        String id = UUID.randomUUID().toString();
        if (batch == null) {
          LOG.infof(
              "The %s %s goes to the workers as the request %s",
              requester.kind(), item.subject(), id);
        }
        String request = Json.text(RequestJson.write(item.request().withId(id)));
        insert
            .bind(0, id)
            .bind(1, requester.kind())
            .bind(2, batch)
            .bind(3, item.subject())
            .bind(4, request)
            .add();
      }
      insert.execute();
    }
  }

  /** Ends, as superseded, those of a batch's requests that Kafka does not have yet. */
  public static void supersedeUnsent(Handle transaction, String batch) {
    List<String> unsent =
        transaction
            .select(
                "SELECT id FROM outbox WHERE batch = ? AND sends = 0 FOR UPDATE SKIP LOCKED", batch)
            .mapTo(String.class)
            .list();
    if (!unsent.isEmpty()) {
      transaction
          .createUpdate("DELETE FROM outbox WHERE id = ANY(?)")
          .bindArray(0, String.class, unsent)
          .execute();
    }
  }

  /**
   * If Kafka's topics have other ids than when last seen, makes all that was sent due again, and
   * says how many.
   */
  public int resendUnlessSentTo(String topicIds) {
    return jdbi.inTransaction(
        transaction ->
            transaction.execute(
                        "UPDATE release_lock SET topic_ids = ? WHERE topic_ids <> ?",
                        topicIds,
                        topicIds)
                    == 0
                ? 0
                : transaction.execute("UPDATE outbox SET due_at = 0, sends = 1 WHERE sends > 0"));
  }

  /** Says that there may be something to release or send. Call it after the commit. */
  public void wake() {
    news.release();
  }

  void awaitNews(Duration atMost) throws InterruptedException {
    if (news.tryAcquire(atMost.toMillis(), TimeUnit.MILLISECONDS)) {
      news.drainPermits();
    }
  }

  /**
   * Publishes some of the requests that are new or overdue, single ones first. If the publisher
   * throws, or this process dies, they stay due.
   *
   * @return how many
   */
  public int publishDue(Instant now, Consumer<List<Outgoing>> publisher) {
    return jdbi.inTransaction(
        transaction -> {
          List<Outgoing> due =
              transaction
                  .createQuery(
                      "SELECT id, batch, request FROM outbox WHERE due_at <= ? ORDER BY batch NULLS"
                          + " FIRST LIMIT ? FOR UPDATE SKIP LOCKED")
                  .bind(0, now.toEpochMilli())
                  .bind(1, MOST_AT_ONCE)
                  .map(
                      (row, context) ->
                          new Outgoing(
                              row.getString("batch") == null
                                  ? Topics.INTERACTIVE_REQUESTS
                                  : Topics.REQUESTS,
                              row.getString("id"),
                              row.getString("request")))
                  .list();
          if (!due.isEmpty()) {
            publisher.accept(due);
            transaction
                .createUpdate(
                    "UPDATE outbox SET due_at = CAST(? AS BIGINT) + CAST(? AS BIGINT) * POWER(2,"
                        + " LEAST(sends, ?)), sends = sends + 1 WHERE id = ANY(?)")
                .bind(0, now.toEpochMilli())
                .bind(1, resendAfter.toMillis())
                .bind(2, MAX_DOUBLINGS)
                .bindArray(3, String.class, due.stream().map(Outgoing::key).toList())
                .execute();
          }
          return due.size();
        });
  }
}
