package org.quenda.results.estates;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.quenda.events.Json;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.planning.market.Quote;
import org.quenda.results.markets.MarketStore;
import org.quenda.results.pipeline.Outbox;

/**
 * An estate as stored. Whoever changes it, its stands or their plans locks its row first.
 *
 * @param year the calendar year that its plans count as today
 * @param revision raised by any change
 * @param touched the last revision that touched all its stands
 */
record Estate(
    String id,
    String name,
    EstateSettings settings,
    int year,
    long revision,
    long touched,
    Instant quietUntil,
    long optimizations) {
  static final String SELECT =
      "SELECT id, name, settings, plan_year, revision, touched, quiet_until, optimizations FROM estate ";

  static Estate of(ResultSet row) throws SQLException {
    return new Estate(
        row.getString("id"),
        row.getString("name"),
        EstateSettings.read(Json.parse(row.getString("settings"))),
        row.getInt("plan_year"),
        row.getLong("revision"),
        row.getLong("touched"),
        Instant.ofEpochMilli(row.getLong("quiet_until")),
        row.getLong("optimizations"));
  }

  static Optional<Estate> find(Handle handle, String condition, String value) {
    return handle.select(SELECT + condition, value).map((row, context) -> of(row)).findOne();
  }

  static Estate get(Handle handle, String name) {
    return find(handle, "WHERE name = ?", Params.name("name", name))
        .orElseThrow(() -> missing(name));
  }

  static Estate lock(Handle transaction, String name) {
    return find(transaction, "WHERE name = ? FOR UPDATE", Params.name("name", name))
        .orElseThrow(() -> missing(name));
  }

  /** Takes the next revision, for a change to some of its stands. */
  long revise(Handle transaction) {
    transaction.execute("UPDATE estate SET revision = revision + 1 WHERE id = ?", id);
    return revision + 1;
  }

  /**
   * Makes every plan stale. No work is released before the given time, in case more changes follow.
   */
  void touchAll(Handle transaction, Instant notBefore) {
    transaction.execute(
        "UPDATE estate SET revision = revision + 1, touched = revision + 1, quiet_until = ? WHERE id = ?",
        notBefore.toEpochMilli(),
        id);
    Outbox.supersedeUnsent(transaction, id);
  }

  Optional<Quote> quote(Handle handle) {
    return Optional.ofNullable(new MarketStore(handle).get(settings.market()).quote());
  }

  private static Refusal missing(String name) {
    return Refusal.notFound("name", "no estate is called " + name);
  }
}
