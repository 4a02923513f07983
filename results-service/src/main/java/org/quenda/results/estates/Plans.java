package org.quenda.results.estates;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.results.database.PagedQueries;
import org.quenda.sheets.plans.Line;
import org.quenda.sheets.plans.PlanFormat;
import org.quenda.sheets.plans.Spool;
import org.quenda.sheets.plans.Terms;
import org.quenda.sheets.stands.BadRow;

/** Reads an estate's plans and their history. */
@Singleton
public class Plans {
  /** One page of a search, and whether another follows. */
  public record Found(List<StandPlan> stands, boolean more) {}

  private final Jdbi jdbi;

  public Plans(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** A line for each stand, in the order that they were added. */
  public Listing.Source all(String name) {
    jdbi.useHandle(handle -> Estate.get(handle, name));
    return (after, limit) ->
        jdbi.withHandle(
            handle -> {
              Estate estate = Estate.get(handle, name);
              return StoredStand.page(handle, estate, Params.after(after), limit).stream()
                  .map(
                      stand ->
                          new Listing.Item(
                              Long.toString(stand.place()),
                              Json.text(StandPlan.of(estate, stand).toJson())))
                  .toList();
            });
  }

  public ObjectNode of(String name, String id) {
    return get(name, id).toJson();
  }

  public StandPlan get(String name, String id) {
    return jdbi.withHandle(
        handle -> {
          Estate estate = Estate.get(handle, name);
          return StandPlan.of(estate, StoredStand.get(handle, estate, id));
        });
  }

  public Found search(String name, StandSearch search) {
    return jdbi.withHandle(
        handle -> {
          Estate estate = Estate.get(handle, name);
          Ledger.of(handle, estate); // Indexes the stands of an estate that has no ledger yet.
          List<String> ids = search.ids(handle, estate);
          return new Found(
              ids.stream()
                  .limit(search.limit())
                  .flatMap(id -> StoredStand.find(handle, estate, id).stream())
                  .map(stand -> StandPlan.of(estate, stand))
                  .toList(),
              ids.size() > search.limit());
        });
  }

  /** Oldest first: of one stand, or for a null id of all. */
  public Listing.Source changes(String name, @Nullable String id) {
    Estate estate = jdbi.withHandle(handle -> Estate.get(handle, name));
    String stand =
        id == null
            ? ""
            : jdbi.withHandle(handle -> StoredStand.get(handle, estate, id).record().id());
    String sql =
        "SELECT place, content FROM plan_change WHERE estate_id = ? AND stand_id "
            + (id == null ? "<>" : "=")
            + " ? AND place > ? ORDER BY estate_id, place LIMIT ?";
    return PagedQueries.byNumber(jdbi, sql, estate.id(), stand);
  }

  /** The request that finds a stand's trigger price, on its estate's present terms. */
  public Request triggerRequest(String name, String id) {
    return jdbi.withHandle(
        handle -> {
          Estate estate = Estate.get(handle, name);
          return pricing(handle, estate)
              .requestFor(StoredStand.get(handle, estate, id).record())
              .including(Request.Extra.TRIGGER);
        });
  }

  /**
   * Writes the plans as {@code quenda plan} does. They are copied to a file first, so that all
   * sheets agree while prices move.
   */
  public void export(String name, PlanFormat format, OutputStream out) throws IOException {
    Estate estate = jdbi.withHandle(handle -> Estate.get(handle, name));
    Terms terms = jdbi.withHandle(handle -> pricing(handle, estate).terms());
    try (Spool spool = new Spool()) {
      jdbi.useHandle(
          handle -> StoredStand.forEach(handle, estate, stand -> spool.add(line(estate, stand))));
      format.write(
          spool.report(
              name,
              terms,
              List.of("The prices are those of the market " + estate.settings().market() + ".")),
          out);
    }
  }

  /** Throws unless the estate exists and its market has prices. */
  void requirePrices(String name) {
    jdbi.useHandle(handle -> pricing(handle, Estate.get(handle, name)));
  }

  private static Pricing pricing(Handle handle, Estate estate) {
    return Pricing.of(handle, estate)
        .orElseThrow(
            () ->
                Refusal.conflict(
                    "market", "the market " + estate.settings().market() + " has no prices yet"));
  }

  private static Line line(Estate estate, StoredStand stand) {
    StoredPlan plan = stand.plan();
    return plan != null
        ? plan.line(!stand.isCurrent(estate))
        : Line.of(new BadRow(stand.record().id(), stand.record().row(), "plan", "is not made yet"));
  }
}
