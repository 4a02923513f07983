package org.quenda.results.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.results.database.PagedQueries;

/** The record of who changed what. */
@Singleton
public class Audit {
  private static final Logger LOG = Logger.getLogger(Audit.class);
  private static final String VISIBLE =
      "SELECT place, content FROM audit WHERE (owner = ANY(?) OR (owner IS NULL AND CAST(? AS BOOLEAN)))"
          + " AND CAST(? AS VARCHAR) IN ('', kind) AND CAST(? AS VARCHAR) IN ('', name) AND place < ? ORDER BY place DESC LIMIT ?";

  private final Jdbi jdbi;
  private final Clock clock;

  Audit(Jdbi jdbi, Clock clock) {
    this.jdbi = jdbi;
    this.clock = clock;
  }

  /** Newest first, of what a user's groups own or owned. An empty kind or name stands for any. */
  public Listing.Source visibleTo(@Nullable User signedIn, String kind, String name) {
    User user = signedIn != null ? signedIn : User.NOBODY;
    return (after, limit) ->
        PagedQueries.items(
            jdbi,
            VISIBLE,
            row -> new Listing.Item(row.getString(1), row.getString(2)),
            user.groups().toArray(String[]::new),
            user.has(Role.ADMIN),
            kind,
            name,
            after == null ? Long.MAX_VALUE : Params.after(after),
            limit);
  }

  long add(User user, String kind, String name, @Nullable String group, ObjectNode call) {
    ObjectNode json =
        Json.object()
            .put("at", clock.instant().toString())
            .put("user", user.name())
            .put("subject", user.subject())
            .put("kind", kind)
            .put("name", name)
            .put("group", group)
            .setAll(call);
    LOG.infof("%s asks to change the %s %s", user.name(), kind, name);
    return jdbi.withHandle(
        handle ->
            handle
                .createUpdate("INSERT INTO audit (kind, name, owner, content) VALUES (?, ?, ?, ?)")
                .bind(0, kind)
                .bind(1, name)
                .bind(2, group)
                .bind(3, Json.text(json))
                .executeAndReturnGeneratedKeys("place")
                .mapTo(Long.class)
                .one());
  }

  void withdraw(long place) {
    jdbi.useHandle(handle -> handle.execute("DELETE FROM audit WHERE place = ?", place));
  }
}
