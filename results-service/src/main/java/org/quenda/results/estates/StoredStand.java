package org.quenda.results.estates;

import static java.lang.Math.max;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Refusal;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.stands.StandRowJson;

/**
 * One stand of an estate as stored, with its plan if it has had an answer.
 *
 * @param touched the last revision that touched this stand alone, and {@code cause} what that was
 * @param planned the revision that its plan answers
 */
record StoredStand(
    long place,
    StandRow record,
    long touched,
    String cause,
    long planned,
    @Nullable StoredPlan plan) {
  static final String SELECT =
      "SELECT s.place, s.record, s.touched, s.cause, s.planned, p.content FROM stand s LEFT JOIN plan p ON p.estate_id = s.estate_id AND p.stand_id = s.id WHERE s.estate_id = ? ";

  private static final int PAGE = 500;

  static StoredStand of(ResultSet row) throws SQLException {
    String plan = row.getString("content");
    return new StoredStand(
        row.getLong("place"),
        StandRowJson.read(Json.parse(row.getString("record"))),
        row.getLong("touched"),
        row.getString("cause"),
        row.getLong("planned"),
        plan == null ? null : StoredPlan.read(Json.parse(plan)));
  }

  static Optional<StoredStand> find(Handle handle, Estate estate, String id) {
    return handle
        .select(SELECT + "AND s.id = ?", estate.id(), id)
        .map((row, context) -> of(row))
        .findOne();
  }

  static List<StoredStand> page(Handle handle, Estate estate, long after, int limit) {
    return handle
        .select(
            SELECT + "AND s.place > ? ORDER BY s.estate_id, s.place LIMIT ?",
            estate.id(),
            after,
            limit)
        .map((row, context) -> of(row))
        .list();
  }

  /** In the order that they were added, with few in memory at once. */
  static void forEach(Handle handle, Estate estate, Consumer<StoredStand> action) {
    for (List<StoredStand> page = page(handle, estate, 0, PAGE);
        !page.isEmpty();
        page = page(handle, estate, page.get(page.size() - 1).place(), PAGE)) {
      page.forEach(action);
    }
  }

  /** The id is as a user gave it. */
  static StoredStand get(Handle handle, Estate estate, String id) {
    return find(handle, estate, StandRow.tidy(id))
        .orElseThrow(() -> Refusal.notFound("id", "the estate has no stand with this id"));
  }

  /** Whether nothing has touched it since this revision. */
  boolean isUntouchedSince(long revision, Estate estate) {
    return revision >= max(touched, estate.touched());
  }

  boolean isCurrent(Estate estate) {
    return isUntouchedSince(planned, estate);
  }
}
