package org.quenda.results.studies;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;
import org.quenda.events.Request;
import org.quenda.events.ResultJson;
import org.quenda.http.Paged;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.pipeline.Requester;
import org.quenda.studies.Grid;
import org.quenda.studies.Run;

/** The table {@code study_run}: the request and the answer of each run that has been answered. */
record RunStore(Handle handle) {
  static Paged<StoredRun> inOrderOfNumber(Jdbi jdbi, String studyId) {
    return PagedQueries.inOrderOfNumber(
        jdbi,
        "SELECT run, request, result FROM study_run WHERE study_id = ? AND run > ? ORDER BY study_id, run LIMIT ?",
        RunStore::storedRun,
        studyId);
  }

  /** Stores answers, each of which has its run's number as its subject. */
  void add(String studyId, List<Requester.Answer> answers) {
    try (PreparedBatch insert =
        handle.prepareBatch(
            "INSERT INTO study_run (study_id, run, request, result) VALUES (?, ?, ?, ?)")) {
      for (Requester.Answer answer : answers) {
        int run = Integer.parseInt(answer.subject());
        Request request = answer.request().withId(Grid.runId(run));
        insert.add(studyId, run, JsonBinding.write(request), answer.resultWithId(request.id()));
      }
      insert.execute();
    }
  }

  /** Finds a run, unless it failed or has no answer yet. */
  Optional<Run> findSuccessful(String studyId, int run) {
    return handle
        .select(
            "SELECT request, result FROM study_run WHERE study_id = ? AND run = ?", studyId, run)
        .map((row, context) -> storedRun(row))
        .findOne()
        .flatMap(RunStore::successful);
  }

  private static Optional<Run> successful(StoredRun stored) {
    JsonNode result = Json.parse(stored.result());
    return ResultJson.isFailure(result)
        ? Optional.empty()
        : Optional.of(
            Run.of(JsonBinding.read(stored.request(), Request.class), ResultJson.read(result)));
  }

  private static StoredRun storedRun(ResultSet row) throws SQLException {
    return new StoredRun(row.getString("request"), row.getString("result"));
  }
}
