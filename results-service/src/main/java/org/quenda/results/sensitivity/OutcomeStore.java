package org.quenda.results.sensitivity;

import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.JsonBinding;
import org.quenda.planning.sensitivity.Outcome;

/** The table {@code sensitivity_outcome}. Its run's lock covers its rows. */
record OutcomeStore(Handle handle, String runId) {
  /** Stores a step's outcome, which is null if the stand has no plan in the scenario. */
  void add(int step, @Nullable Outcome outcome) {
    handle.execute(
        "INSERT INTO sensitivity_outcome (run_id, step, content) VALUES (?, ?, CAST(? AS VARCHAR))",
        runId,
        step,
        outcome == null ? null : JsonBinding.write(outcome));
  }

  /** Returns the outcome of each step that a worker answered. */
  Map<Integer, Optional<Outcome>> byStep() {
    return handle
        .select("SELECT step, content FROM sensitivity_outcome WHERE run_id = ?", runId)
        .map(
            (row, context) ->
                Map.entry(
                    row.getInt("step"),
                    Optional.ofNullable(row.getString("content"))
                        .map(json -> JsonBinding.read(json, Outcome.class))))
        .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
  }
}
