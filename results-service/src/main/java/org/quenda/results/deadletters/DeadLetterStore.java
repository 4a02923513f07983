package org.quenda.results.deadletters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The table {@code dead_letter}, whose column {@code place} is a letter's id. */
public final class DeadLetterStore {
  private static final String SELECT = "SELECT place, created_at, content FROM dead_letter ";

  private final Handle handle;

  public DeadLetterStore(Handle handle) {
    this.handle = handle;
  }

  public long count() {
    return handle.select("SELECT COUNT(*) FROM dead_letter").mapTo(Long.class).one();
  }

  /** Removes some of the letters from before this time, and returns their number. */
  public int removeSomeBefore(Instant time) {
    return handle.execute(
        "DELETE FROM dead_letter WHERE place IN (SELECT place FROM dead_letter WHERE created_at < ? LIMIT 5000)",
        time.atOffset(ZoneOffset.UTC));
  }

  /** Adds a letter, unless one with the same content is there. */
  void add(String content) {
    handle.execute(
        "INSERT INTO dead_letter (fingerprint, content) VALUES (?, ?) ON CONFLICT DO NOTHING",
        UUID.nameUUIDFromBytes(content.getBytes(UTF_8)).toString(),
        content);
  }

  List<DeadLetter> page(long afterId, int limit) {
    return list(SELECT + "WHERE place > ? ORDER BY place LIMIT ?", afterId, limit);
  }

  /** Removes and returns a letter. A rollback puts it back. */
  Optional<DeadLetter> take(long id) {
    Optional<DeadLetter> letter =
        list(SELECT + "WHERE place = ? FOR UPDATE", id).stream().findFirst();
    handle.execute("DELETE FROM dead_letter WHERE place = ?", id);
    return letter;
  }

  private List<DeadLetter> list(String sql, Object... parameters) {
    return handle
        .select(sql, parameters)
        .map(
            (row, context) ->
                new DeadLetter(
                    row.getLong(1),
                    row.getObject(2, OffsetDateTime.class).toInstant(),
                    row.getString(3)))
        .list();
  }
}
