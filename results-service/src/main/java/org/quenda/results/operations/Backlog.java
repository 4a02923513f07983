package org.quenda.results.operations;

import static java.lang.Math.max;

import org.jdbi.v3.core.Handle;

/**
 * The work that waits, in requests.
 *
 * @param unanswered ours that are in the outbox, sent or not
 * @param unreleased what batches hold back behind their window
 * @param lag what the workers have not finished on Kafka, which includes other systems' requests
 */
public record Backlog(long unanswered, long unreleased, long lag) {
  public static Backlog of(Handle handle, long lag) {
    return new Backlog(
        count(handle, "SELECT COUNT(*) FROM outbox"),
        count(handle, "SELECT COALESCE(SUM(total - released), 0) FROM study")
            + count(
                handle,
"""
SELECT COALESCE(SUM((SELECT COUNT(*) FROM stand s WHERE s.estate_id = e.id AND s.released < e.touched)), 0)
FROM estate e JOIN market m ON m.name = e.market
WHERE e.released < e.revision AND m.quote IS NOT NULL"""),
        lag);
  }

  /** Our requests on Kafka are in the outbox too, and count once. */
  public long total() {
    return max(unanswered, lag) + unreleased;
  }

  static long count(Handle handle, String sql) {
    return handle.select(sql).mapTo(Long.class).one();
  }
}
