package org.quenda.results.access;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quenda.events.JsonBinding;
import org.quenda.http.Paged;

/** The SQL of the table {@code audit}, whose column {@code place} numbers the records in order. */
public final class AuditStore {
  private final Handle handle;

  public AuditStore(Handle handle) {
    this.handle = handle;
  }

  /** Stores a record, and returns its number. */
  long add(AuditRecord record) {
    return handle
        .createUpdate("INSERT INTO audit (kind, name, owner, content) VALUES (?, ?, ?, ?)")
        .bind(0, record.kind())
        .bind(1, record.name())
        .bind(2, record.group())
        .bind(3, JsonBinding.write(record))
        .executeAndReturnGeneratedKeys("place")
        .mapTo(Long.class)
        .one();
  }

  /** Removes some of the records from before this time, and returns their number. */
  public int removeSomeBefore(Instant time) {
    return handle.execute(
        "DELETE FROM audit WHERE place IN (SELECT place FROM audit WHERE created_at < ? LIMIT 5000)",
        time.atOffset(ZoneOffset.UTC));
  }

  void delete(long number) {
    handle.execute("DELETE FROM audit WHERE place = ?", number);
  }

  /**
   * Returns the records that a user may see and that come before a number, newest first. An empty
   * kind or name matches any.
   */
  List<Paged.Entry<AuditRecord>> visibleTo(
      User user, String kind, String name, long before, int limit) {
    return handle
        .select(
            "SELECT place, content FROM audit"
                + " WHERE (owner = ANY(?) OR (owner IS NULL AND CAST(? AS BOOLEAN)))"
                + " AND CAST(? AS VARCHAR) IN ('', kind) AND CAST(? AS VARCHAR) IN ('', name)"
                + " AND place < ? ORDER BY place DESC LIMIT ?",
            user.groups().toArray(String[]::new),
            user.has(Role.ADMIN),
            kind,
            name,
            before,
            limit)
        .map(
            (row, context) ->
                new Paged.Entry<>(
                    row.getString("place"),
                    JsonBinding.read(row.getString("content"), AuditRecord.class)))
        .list();
  }
}
