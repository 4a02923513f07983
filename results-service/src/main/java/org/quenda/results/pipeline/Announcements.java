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

  private Announcements() {}

  public static void add(Handle transaction, String topic, String key, JsonNode message) {
    new AnnouncementStore(transaction).add(topic, key, Json.text(message));
  }

  /**
   * Publishes the oldest announcements. If the publisher throws, or this process dies, they stay.
   *
   * @return the number of announcements published
   */
  public static int publish(Jdbi jdbi, Consumer<List<Outbox.Outgoing>> publisher) {
    return jdbi.inTransaction(
        transaction -> {
          List<Outbox.Outgoing> due = new AnnouncementStore(transaction).takeOldest(MOST_AT_ONCE);
          if (!due.isEmpty()) {
            publisher.accept(due);
          }
          return due.size();
        });
  }
}
