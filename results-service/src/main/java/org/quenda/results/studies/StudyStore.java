package org.quenda.results.studies;

import java.time.Instant;
import java.time.ZoneOffset;
import org.jdbi.v3.core.Handle;

/** The table {@code study}: each study's definition, progress and tally. */
public final class StudyStore {
  private final Handle handle;

  public StudyStore(Handle handle) {
    this.handle = handle;
  }

  /** Counts the runs, of all studies, that have not yet entered the outbox. */
  public long countUnreleased() {
    return handle
        .select("SELECT COALESCE(SUM(total - released), 0) FROM study")
        .mapTo(Long.class)
        .one();
  }

  /**
   * Deletes one study that finished before this time and follows no market, with all its runs.
   *
   * @return 1, or 0 if there is no such study
   */
  public int deleteOneFinishedBefore(Instant time) {
    return handle.execute(
        "DELETE FROM study WHERE id IN (SELECT id FROM study WHERE answered_at < ? AND done + failed >= total AND market IS NULL LIMIT 1)",
        time.atOffset(ZoneOffset.UTC));
  }
}
