package org.quenda.results.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Json;

/**
 * Messages for other systems, stored with what they announce and then published at least once, in
 * order.
 */
public final class Announcements {
  private static final int MOST_AT_ONCE = 500;

  private record Stored(String id, Outbox.Outgoing message) {}

  private Announcements() {}

  public static void add(Handle transaction, String topic, String key, JsonNode message) {
    transaction.execute(
        "INSERT INTO announcement (topic, message_key, message) VALUES (?, ?, ?)",
        topic,
        key,
        Json.text(message));
  }

  /**
   * Publishes some, and says how many. If the publisher throws, or this process dies, they stay.
   */
  public static int publish(Jdbi jdbi, Consumer<List<Outbox.Outgoing>> publisher) {
    return jdbi.inTransaction(
        transaction -> {
          // Waits for another replica rather than skipping its rows, which would break the order.
          List<Stored> due =
              transaction
                  .select(
                      "SELECT id, topic, message_key, message FROM announcement WHERE id IN (SELECT id FROM announcement ORDER BY id LIMIT ?) ORDER BY id FOR UPDATE",
                      MOST_AT_ONCE)
                  .map(
                      (row, context) ->
                          new Stored(
                              row.getString(1),
                              new Outbox.Outgoing(
                                  row.getString(2), row.getString(3), row.getString(4))))
                  .list();
          if (!due.isEmpty()) {
            publisher.accept(due.stream().map(Stored::message).toList());
            transaction
                .createUpdate("DELETE FROM announcement WHERE id = ANY(?)")
                .bindArray(
                    0, Long.class, due.stream().map(stored -> Long.valueOf(stored.id())).toList())
                .execute();
          }
          return due.size();
        });
  }
}
