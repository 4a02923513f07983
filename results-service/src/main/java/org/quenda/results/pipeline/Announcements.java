package org.quenda.results.pipeline;

import java.util.List;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.JsonBinding;

/**
 * Messages for other systems, stored with what they announce and then published at least once, in
 * order.
 */
public final class Announcements {
  private static final int MOST_AT_ONCE = 500;

  private Announcements() {}

  /** Adds a message, bound to JSON, in the transaction that stores what it announces. */
  public static void add(Handle transaction, String topic, String key, Object message) {
    new AnnouncementStore(transaction).add(topic, key, JsonBinding.write(message));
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
