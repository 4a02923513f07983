package org.quenda.results.programmes;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.results.programmes.ProgrammeState.Status;

/** The table {@code programme_run}. A transaction locks a run after its estate. */
record RunStore(Handle handle) {

  void add(String id, String estateId, ProgrammeOptions options) {
    handle.execute(
        "INSERT INTO programme_run (id, estate_id, options, status) VALUES (?, ?, ?, ?)",
        id,
        estateId,
        ProgrammeJson.text(options),
        Status.POOLING.name());
  }

  Optional<ProgrammeRun> findFor(String estateId) {
    return select("WHERE estate_id = ?", estateId).stream().findFirst();
  }

  Optional<ProgrammeRun> lockFor(String estateId) {
    return select("WHERE estate_id = ? FOR UPDATE", estateId).stream().findFirst();
  }

  Optional<ProgrammeRun> lock(String id) {
    return select("WHERE id = ? FOR UPDATE", id).stream().findFirst();
  }

  Optional<ProgrammeRun> lockUnlessBusy(String id) {
    return select("WHERE id = ? FOR UPDATE SKIP LOCKED", id).stream().findFirst();
  }

  /** Returns the runs whose every stand has its pool, the longest unclaimed first. */
  List<ProgrammeRun> readyToChoose() {
    return select("WHERE status = ? ORDER BY claimed_at, id", Status.CHOOSING.name());
  }

  /** Returns the runs that still hold for their estates, and have stands yet to take up. */
  List<String> idsWithUnreleasedStands() {
    return handle
        .select(
            "SELECT r.id FROM programme_run r JOIN estate e ON e.id = r.estate_id WHERE r.status = 'POOLING' AND r.released < r.stands AND r.revision = e.revision")
        .mapTo(String.class)
        .list();
  }

  /**
   * Returns the runs that must start anew because their estates have changed: those that await
   * pools or a choice, and the finished ones of estates up to this size.
   */
  List<ProgrammeRun> outdated(int mostStands) {
    return select(
        "r WHERE revision <> (SELECT e.revision FROM estate e WHERE e.id = r.estate_id) AND (status = 'POOLING' OR (status = 'CHOOSING' AND claim IS NULL) OR (status = 'FINISHED' AND stands <= ?))",
        mostStands);
  }

  boolean awaitsPools(String id) {
    return handle
        .select("SELECT 1 FROM programme_run WHERE id = ? AND status = 'POOLING'", id)
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }

  void setOptions(String id, ProgrammeOptions options) {
    handle.execute(
        "UPDATE programme_run SET options = ? WHERE id = ?", ProgrammeJson.text(options), id);
  }

  /** Starts the next sweep over an estate's stands. */
  void startAnew(String id, long revision, int stands) {
    handle.execute(
        "UPDATE programme_run SET revision = ?, stands = ?, sweep = sweep + 1, released = 0, last_released = 0, pooled = 0 WHERE id = ?",
        revision,
        stands,
        id);
    setStatus(id, stands == 0 ? Status.CHOOSING : Status.POOLING);
  }

  /** Sets a run's status, and so ends any choice that is under way. */
  void setStatus(String id, Status status) {
    handle.execute(
        "UPDATE programme_run SET status = ?, claim = NULL, claimed_at = 0, tries = 0 WHERE id = ?",
        status.name(),
        id);
  }

  void markReleased(String id, int stands, long lastPosition) {
    handle.execute(
        "UPDATE programme_run SET released = released + ?, last_released = ? WHERE id = ?",
        stands,
        lastPosition,
        id);
  }

  /** Counts more stands as pooled. Once all are, the run is ready for its choice. */
  void countPooled(ProgrammeRun locked, int more) {
    handle.execute("UPDATE programme_run SET pooled = pooled + ? WHERE id = ?", more, locked.id());
    if (locked.pooled() + more >= locked.stands()) {
      setStatus(locked.id(), Status.CHOOSING);
    }
  }

  void claim(String id, String claim, Instant now) {
    handle.execute(
        "UPDATE programme_run SET claim = ?, claimed_at = ?, tries = tries + 1 WHERE id = ?",
        claim,
        now.toEpochMilli(),
        id);
  }

  /** Renews a claim, and returns whether it still holds. */
  boolean renew(String id, String claim, Instant now) {
    return handle.execute(
            "UPDATE programme_run SET claimed_at = ? WHERE id = ? AND claim = ?",
            now.toEpochMilli(),
            id,
            claim)
        == 1;
  }

  void delete(String id) {
    handle.execute("DELETE FROM programme_run WHERE id = ?", id);
  }

  private List<ProgrammeRun> select(String condition, Object value) {
    return handle
        .select(
            "SELECT id, estate_id, options, status, revision, sweep, stands, last_released, pooled, claim, claimed_at, tries FROM programme_run "
                + condition,
            value)
        .map(
            (row, context) ->
                new ProgrammeRun(
                    row.getString("id"),
                    row.getString("estate_id"),
                    ProgrammeJson.readOptions(row.getString("options")),
                    Status.valueOf(row.getString("status")),
                    row.getLong("revision"),
                    row.getInt("sweep"),
                    row.getInt("stands"),
                    row.getLong("last_released"),
                    row.getInt("pooled"),
                    row.getString("claim"),
                    row.getLong("claimed_at"),
                    row.getInt("tries")))
        .list();
  }
}
