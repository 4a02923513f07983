package org.quenda.results.optimizations;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.results.optimizations.Optimization.Status;
import org.quenda.results.pipeline.OutboxStore;
import org.quenda.results.pipeline.Requester;

/** The table of single optimisations. */
public final class OptimizationStore {
  /** A row, as the API replies with it: the result, or the failure, is the worker's own JSON. */
  record Stored(
      String id,
      Status status,
      @JsonRawValue String request,
      @JsonRawValue @Nullable String result) {
    Optimization read() {
      return new Optimization(
          id,
          status,
          RequestJson.read(Json.parse(request)),
          result != null && status == Status.DONE ? ResultJson.read(Json.parse(result)) : null,
          result != null && status == Status.FAILED
              ? ResultJson.readFailure(Json.parse(result))
              : null);
    }
  }

  private final Handle handle;

  public OptimizationStore(Handle handle) {
    this.handle = handle;
  }

  /** Removes some of the answered optimisations from before this time, and returns their number. */
  public int removeSomeAnsweredBefore(Instant time) {
    return handle.execute(
        "DELETE FROM optimization WHERE id IN (SELECT id FROM optimization WHERE created_at < ? AND status <> 'pending' LIMIT 5000)",
        time.atOffset(ZoneOffset.UTC));
  }

  /**
   * As {@link #removeSomeAnsweredBefore}, but only those that pages asked for, and will ask for
   * again if they need them. Their ids are made from their requests, and so are UUIDs of version 3.
   */
  public int removeSomeCachedBefore(Instant time) {
    return handle.execute(
        "DELETE FROM optimization WHERE id IN (SELECT id FROM optimization WHERE id LIKE '________-____-3%' AND created_at < ? AND status <> 'pending' LIMIT 5000)",
        time.atOffset(ZoneOffset.UTC));
  }

  /** Adds a pending optimisation, and returns false if one already has this id. */
  boolean addIfAbsent(String id, @Nullable String asker, Request request) {
    return handle.execute(
            "INSERT INTO optimization (id, asker, status, request) VALUES (?, CAST(? AS VARCHAR), 'pending', ?) ON CONFLICT DO NOTHING",
            id,
            asker,
            OutboxStore.textOf(request))
        > 0;
  }

  /** Finds an optimisation of this asker's, or of anyone's if the asker is null. */
  Optional<Stored> find(String id, @Nullable String asker) {
    String byId = "SELECT status, request, result FROM optimization WHERE id = ?";
    return (asker == null
            ? handle.select(byId, id)
            : handle.select(byId + " AND asker = ?", id, asker))
        .map(
            (row, context) ->
                new Stored(
                    id,
                    Status.valueOf(row.getString("status").toUpperCase(Locale.ROOT)),
                    row.getString("request"),
                    row.getString("result")))
        .findOne();
  }

  /** Stores an answer. Its result gets the id that the asker gave the request, if there is one. */
  void finish(Requester.Answer answer) {
    String id = answer.subject();
    String givenId =
        find(id, null).map(stored -> RequestJson.idOf(Json.parse(stored.request()))).orElse(id);
    handle.execute(
        "UPDATE optimization SET status = ?, result = ? WHERE id = ?",
        answer.result() == null ? "failed" : "done",
        answer.resultWithId(givenId),
        id);
  }
}
