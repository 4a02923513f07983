package org.quenda.results.pipeline;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** The table of messages that wait to be published for other systems. */
public final class AnnouncementStore {
  private record Row(long id, Outbox.Outgoing message) {}

  private final Handle handle;

  public AnnouncementStore(Handle handle) {
    this.handle = handle;
  }

  /** Adds a message. Call it in the transaction that stores what the message announces. */
  public void add(String topic, String key, String json) {
    handle.execute(
        "INSERT INTO announcement (topic, message_key, message) VALUES (?, ?, ?)",
        topic,
        key,
        json);
  }

  /** Removes and returns the oldest messages, in order. A rollback puts them back. */
  List<Outbox.Outgoing> takeOldest(int most) {
    // Waits for another replica rather than skipping its rows, which would break the order.
    List<Row> oldest =
        handle
            .select(
                "SELECT id, topic, message_key, message FROM announcement WHERE id IN (SELECT id FROM announcement ORDER BY id LIMIT ?) ORDER BY id FOR UPDATE",
                most)
            .map(
                (row, context) ->
                    new Row(
                        row.getLong(1),
                        new Outbox.Outgoing(row.getString(2), row.getString(3), row.getString(4))))
            .list();
    if (!oldest.isEmpty()) {
      handle
          .createUpdate("DELETE FROM announcement WHERE id = ANY(?)")
          .bindArray(0, Long.class, oldest.stream().map(Row::id).toList())
          .execute();
    }
    return oldest.stream().map(Row::message).toList();
  }
}
