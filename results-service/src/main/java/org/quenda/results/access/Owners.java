package org.quenda.results.access;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Refusal;
import org.quenda.results.database.PagedQueries;

/** Stores which group has which name. */
@Singleton
public class Owners {
  private static final String WHICH = " WHERE kind = ? AND name = ?";
  private static final String INSERT =
      "INSERT INTO ownership (kind, name, owner) VALUES (?, ?, ?) ON CONFLICT DO NOTHING";

  private final Jdbi jdbi;

  Owners(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** Frees the names of this kind that nothing has any more. */
  public static void freeUnused(Handle handle, Kind kind) {
    handle.execute(
        "DELETE FROM ownership WHERE kind = ? AND name NOT IN (SELECT name FROM " + kind.id() + ")",
        kind.id());
  }

  /** Empty if the name is free. */
  Optional<Owner> of(Kind kind, String name) {
    return jdbi.withHandle(
        handle ->
            handle
                .select("SELECT owner, open_to_all FROM ownership" + WHICH, kind.id(), name)
                .map((row, context) -> new Owner(row.getString(1), row.getBoolean(2)))
                .findOne()
                .or(() -> exists(handle, kind, name) ? Optional.of(Owner.NONE) : Optional.empty()));
  }

  /** Keeps a free name for a group, and says who has it then: another may have been first. */
  Owner claim(Kind kind, String name, String group) {
    jdbi.useHandle(handle -> handle.execute(INSERT, kind.id(), name, group));
    return of(kind, name).orElse(new Owner(group, false));
  }

  /** After a call that may have created or removed something, or failed to. */
  void settle(Kind kind, String name, @Nullable String group) {
    jdbi.useHandle(
        handle -> {
          if (!exists(handle, kind, name)) {
            handle.execute("DELETE FROM ownership" + WHICH, kind.id(), name);
          } else if (group != null) {
            // A failed call beside this one may have freed the name.
            handle.execute(INSERT, kind.id(), name, group);
          }
        });
  }

  void give(Kind kind, String name, String group, boolean open) {
    jdbi.useTransaction(
        transaction -> {
          transaction.execute(INSERT, kind.id(), name, group);
          transaction.execute(
              "UPDATE ownership SET owner = ?, open_to_all = ?" + WHICH,
              group,
              open,
              kind.id(),
              name);
        });
  }

  /** Refuses, naming neither, if an estate or study of another group than this follows a market. */
  void requireNoOtherFollower(String market, @Nullable String group) {
    for (Kind kind : List.of(Kind.ESTATE, Kind.STUDY)) {
      String sql =
          "SELECT 1 FROM "
              + kind.id()
              + " f JOIN ownership o ON o.kind = ? AND o.name = f.name WHERE (f.market = ? OR f.id IN (SELECT estate_id FROM species_market WHERE market = ?)) AND o.owner <> ? LIMIT 1";
      if (!PagedQueries.items(
              jdbi, sql, row -> 1, kind.id(), market, market, Objects.requireNonNullElse(group, ""))
          .isEmpty()) {
        throw Refusal.conflict("market", "another group follows it");
      }
    }
  }

  List<String> namesFor(User user, Kind kind, @Nullable String after, int limit) {
    return PagedQueries.items(
        jdbi,
        "SELECT t.name FROM "
            + kind.id()
            + " t LEFT JOIN ownership o ON o.kind = ? AND o.name = t.name"
            + " WHERE (o.owner = ANY(?) OR o.open_to_all OR (o.owner IS NULL AND CAST(? AS BOOLEAN))) AND t.name > ? ORDER BY t.name LIMIT ?",
        row -> row.getString(1),
        kind.id(),
        user.groups().toArray(String[]::new),
        user.has(Role.ADMIN),
        PagedQueries.nameAfter(after),
        limit);
  }

  private static boolean exists(Handle handle, Kind kind, String name) {
    return handle
        .select("SELECT 1 FROM " + kind.id() + " WHERE name = ?", name)
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }
}
