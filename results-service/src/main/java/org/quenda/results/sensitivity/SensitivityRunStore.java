package org.quenda.results.sensitivity;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.JsonBinding;
import org.quenda.planning.estate.Estate;

/** The table {@code sensitivity_run}. A transaction locks a run after its estate. */
record SensitivityRunStore(Handle handle) {
  void add(SensitivityRun run) {
    handle.execute(
        "INSERT INTO sensitivity_run (id, estate_id, stand_id, releasing, content) VALUES (?, ?, CAST(? AS VARCHAR), TRUE, ?)",
        run.id(),
        run.estateId(),
        run.standId(),
        JsonBinding.write(run));
  }

  /** Finds a stand's run, or the estate's own if the id is null. */
  Optional<SensitivityRun> findFor(Estate estate, @Nullable String standId) {
    return standId == null
        ? select("estate_id = ? AND stand_id IS NULL", estate.id())
        : select("estate_id = ? AND stand_id = ?", estate.id(), standId);
  }

  Optional<SensitivityRun> find(String id) {
    return select("id = ?", id);
  }

  Optional<SensitivityRun> lock(String id) {
    return select("id = ? FOR UPDATE", id);
  }

  Optional<SensitivityRun> lockUnlessBusy(String id) {
    return select("id = ? FOR UPDATE SKIP LOCKED", id);
  }

  List<String> idsReleasing() {
    return handle
        .select("SELECT id FROM sensitivity_run WHERE releasing = TRUE")
        .mapTo(String.class)
        .list();
  }

  void save(SensitivityRun run) {
    handle.execute(
        "UPDATE sensitivity_run SET releasing = ?, content = ? WHERE id = ?",
        run.isReleasing(),
        JsonBinding.write(run),
        run.id());
  }

  void stopReleasing(String id) {
    handle.execute("UPDATE sensitivity_run SET releasing = FALSE WHERE id = ?", id);
  }

  void delete(String id) {
    handle.execute("DELETE FROM sensitivity_run WHERE id = ?", id);
  }

  private Optional<SensitivityRun> select(String condition, Object... values) {
    return handle
        .select("SELECT content FROM sensitivity_run WHERE " + condition, values)
        .mapTo(String.class)
        .findOne()
        .map(json -> JsonBinding.read(json, SensitivityRun.class));
  }
}
