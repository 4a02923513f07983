package org.quenda.results.programmes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;
import org.quenda.events.Request;
import org.quenda.events.ResultJson;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.PooledStand;
import org.quenda.planning.stand.EstateStand;
import org.quenda.results.estates.EstateJson;
import org.quenda.simulator.InvalidInputException;

/** The table {@code programme_pool}. Its run's lock covers its rows. */
record PoolStore(Handle handle, String runId) {

  /**
   * Counts a stand into a sweep if it has the answer to this request, and returns whether it has.
   */
  boolean reuse(long position, int sweep, String fingerprint, EstateStand known) {
    return handle.execute(
            "UPDATE programme_pool SET sweep = ?, stand = ? WHERE run_id = ? AND place = ? AND fingerprint = ? AND answer IS NOT NULL",
            sweep,
            EstateJson.write(known),
            runId,
            position,
            fingerprint)
        == 1;
  }

  /**
   * Replaces a stand's row with one that awaits an answer.
   *
   * @param failure why no request can be made, which then is the answer; or null
   */
  void put(
      long position,
      int sweep,
      String fingerprint,
      EstateStand known,
      @Nullable InvalidInputException failure) {
    handle.execute("DELETE FROM programme_pool WHERE run_id = ? AND place = ?", runId, position);
    handle.execute(
        "INSERT INTO programme_pool (run_id, place, sweep, fingerprint, stand, answer) VALUES (?, ?, ?, ?, ?, ?)",
        runId,
        position,
        sweep,
        fingerprint,
        EstateJson.write(known),
        failure == null ? null : Json.text(ResultJson.failure(known.id(), failure)));
  }

  /** Stores an answer if this sweep awaits it, and returns whether it did. */
  boolean answer(long position, int sweep, String fingerprint, Request request, String answer) {
    return handle.execute(
            "UPDATE programme_pool SET request = ?, answer = ? WHERE run_id = ? AND place = ? AND sweep = ? AND fingerprint = ? AND answer IS NULL",
            JsonBinding.write(request),
            answer,
            runId,
            position,
            sweep,
            fingerprint)
        == 1;
  }

  /** Deletes the pools of the stands that have left the estate. */
  void deleteBefore(int sweep) {
    handle.execute("DELETE FROM programme_pool WHERE run_id = ? AND sweep < ?", runId, sweep);
  }

  /** Returns a sweep's answered stands after a position, by their positions. */
  SortedMap<Long, PooledStand> after(long position, int sweep, int year, int limit) {
    SortedMap<Long, PooledStand> stands = new TreeMap<>();
    handle
        .select(
            "SELECT place, stand, request, answer FROM programme_pool WHERE run_id = ? AND place > ? AND sweep = ? AND answer IS NOT NULL ORDER BY run_id, place LIMIT ?",
            runId,
            position,
            sweep,
            limit)
        .map(
            (row, context) ->
                Map.entry(
                    row.getLong("place"),
                    read(
                        row.getString("stand"),
                        row.getString("request"),
                        row.getString("answer"),
                        year)))
        .forEach(entry -> stands.put(entry.getKey(), entry.getValue()));
    return stands;
  }

  private static PooledStand read(String stand, String request, String answer, int year) {
    EstateStand known = EstateJson.read(stand, EstateStand.class);
    JsonNode json = Json.parse(answer);
    return ResultJson.isFailure(json)
        ? new PooledStand(known, null, ResultJson.readFailure(json))
        : new PooledStand(
            known,
            new Plan(
                known,
                year,
                JsonBinding.read(request, Request.class),
                ResultJson.read(json),
                false),
            null);
  }
}
