package org.quenda.results.programmes;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.quenda.planning.programme.ProgrammeStand;

/** The table {@code programme_stand}. A draft's stands have the positions 1, 2, 3 and so on. */
record DraftStandStore(Handle handle) {

  void add(String draftId, int firstPosition, List<ProgrammeStand> stands) {
    try (PreparedBatch batch =
        handle.prepareBatch(
            "INSERT INTO programme_stand (programme_id, place, stand_id, loss, content) VALUES (?, ?, ?, ?, ?)")) {
      int position = firstPosition;
      for (ProgrammeStand stand : stands) {
        batch
            .bind(0, draftId)
            .bind(1, position++)
            .bind(2, stand.id())
            .bind(3, stand.moved() ? Double.valueOf(stand.loss()) : null)
            .bind(4, ProgrammeJson.text(stand))
            .add();
      }
      batch.execute();
    }
  }

  List<ProgrammeStand> after(String draftId, long position, int limit) {
    return select(
        "programme_id = ? AND place > ? AND place <= ? ORDER BY place",
        draftId,
        position,
        position + limit);
  }

  /** Returns the stands that left their own optimum, those that lose most first. */
  List<ProgrammeStand> moved(String draftId, int skip, int limit) {
    return select(
        "programme_id = ? AND loss IS NOT NULL ORDER BY loss DESC, place LIMIT ? OFFSET ?",
        draftId,
        limit,
        skip);
  }

  Optional<ProgrammeStand> find(String draftId, String standId) {
    return select("programme_id = ? AND stand_id = ?", draftId, standId).stream().findFirst();
  }

  private List<ProgrammeStand> select(String condition, Object... values) {
    return handle
        .select("SELECT content FROM programme_stand WHERE " + condition, values)
        .mapTo(String.class)
        .map(json -> ProgrammeJson.read(json, ProgrammeStand.class))
        .list();
  }
}
