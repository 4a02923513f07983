package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Listing;
import org.quenda.http.Refusal;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.pipeline.Outbox;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.stands.StandRowJson;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Schedule;

/** Adds, edits and removes an estate's stands. Each change makes just those stands' plans stale. */
@Singleton
public class Stands {
  private static final int MAX_STANDS = 200_000;
  private static final int BATCH = 1000;
  private static final String UPDATE =
      "UPDATE stand SET record = ?, cause = ?, touched = ?, released = 0 WHERE estate_id = ? AND id = ?";

  /** What an import did, and the rows that it could not take. */
  public record Imported(int added, int updated, int unchanged, List<BadRow> badRows) {}

  private final Jdbi jdbi;
  private final Outbox outbox;

  public Stands(Jdbi jdbi, Outbox outbox) {
    this.jdbi = jdbi;
    this.outbox = outbox;
  }

  /** Adds stands, or updates them by id. What was recorded of a stand stays. */
  public Imported put(String estateName, List<StandRow> given) {
    Imported imported =
        jdbi.inTransaction(
            transaction -> put(transaction, Estate.lock(transaction, estateName), given));
    outbox.wake();
    return imported;
  }

  /** Adds or updates one stand, or throws. */
  public void put(String estateName, StandRow given) {
    for (BadRow refused : put(estateName, List.of(given)).badRows()) {
      throw new InvalidInputException(refused.column(), refused.message());
    }
  }

  public boolean has(String estate, String id) {
    return jdbi.withHandle(
        handle -> StoredStand.find(handle, Estate.get(handle, estate), id).isPresent());
  }

  public StandRow get(String estate, String id) {
    return jdbi.withHandle(
        handle -> StoredStand.get(handle, Estate.get(handle, estate), id).record());
  }

  public void remove(String estateName, String id) {
    jdbi.useTransaction(
        transaction -> {
          Estate estate = Estate.lock(transaction, estateName);
          StoredStand stand = StoredStand.get(transaction, estate, id);
          Ledger ledger = Ledger.open(transaction, estate);
          ledger.remove(transaction, stand);
          transaction.execute(
              "DELETE FROM stand WHERE estate_id = ? AND id = ?", estate.id(), stand.record().id());
          estate.revise(transaction);
          ledger.recount(transaction);
        });
  }

  /** The cut's "age" is its calendar year, as for a lock. */
  public StandRow recordCut(String estate, String id, FixedCut cut) {
    return change(
        estate,
        id,
        "the " + ChangeWords.kindOf(cut) + " of " + cut.age() + " was recorded",
        (stand, today) -> Records.withCut(stand.record(), cut, today));
  }

  public StandRow undoCut(String estate, String id, int year) {
    return change(
        estate,
        id,
        "the cut of " + year + " was taken off the record",
        (stand, today) -> Records.withoutCut(stand.record(), year));
  }

  /** With no cut given, locks the next one of the stand's plan, as it was last shown. */
  public StandRow lock(String estate, String id, @Nullable FixedCut cut) {
    return change(
        estate,
        id,
        "its next cut was locked",
        (stand, today) ->
            Records.withLock(stand.record(), cut != null ? cut : nextCutOf(stand), today));
  }

  public StandRow unlock(String estate, String id) {
    return change(
        estate,
        id,
        "its next cut was unlocked",
        (stand, today) -> Records.locking(stand.record(), null));
  }

  Listing.Source all(String estateName) {
    String estate = jdbi.withHandle(handle -> Estate.get(handle, estateName).id());
    String sql =
        "SELECT place, record FROM stand WHERE estate_id = ? AND place > ? ORDER BY estate_id, place LIMIT ?";
    return PagedQueries.byNumber(jdbi, sql, estate);
  }

  private static FixedCut nextCutOf(StoredStand stand) {
    Plan plan =
        Optional.ofNullable(stand.plan())
            .filter(stored -> stand.planned() >= stand.touched())
            .flatMap(stored -> stored.plan(false))
            .orElseThrow(
                () ->
                    Refusal.conflict(
                        "id",
                        "the stand has no plan for its present record yet. Wait for it, or give the cut."));
    Schedule schedule = plan.simulation().schedule();
    return FixedCut.firstOf(schedule).at(plan.yearAt(schedule.firstAge()));
  }

  private StandRow change(
      String estateName,
      String id,
      String cause,
      BiFunction<StoredStand, Integer, StandRow> change) {
    StandRow changed =
        jdbi.inTransaction(
            transaction -> {
              Estate estate = Estate.lock(transaction, estateName);
              StoredStand stand = StoredStand.get(transaction, estate, id);
              StandRow record = change.apply(stand, estate.year());
              if (!record.equals(stand.record())) {
                transaction.execute(
                    UPDATE,
                    text(record),
                    cause,
                    estate.revise(transaction),
                    estate.id(),
                    record.id());
                Ledger.open(transaction, estate).recount(transaction);
              }
              return record;
            });
    outbox.wake();
    return changed;
  }

  private static Imported put(Handle transaction, Estate estate, List<StandRow> given) {
    Map<String, String> stored = new HashMap<>();
    transaction
        .select("SELECT id, record FROM stand WHERE estate_id = ?", estate.id())
        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
        .forEach(entry -> stored.put(entry.getKey(), entry.getValue()));
    if (stored.size() + given.stream().filter(row -> !stored.containsKey(row.id())).count()
        > MAX_STANDS) {
      throw new InvalidInputException(
          SheetFile.WHOLE, "would take the estate past the limit of 200,000 stands");
    }
    long place =
        transaction
            .select("SELECT COALESCE(MAX(place), 0) FROM stand WHERE estate_id = ?", estate.id())
            .mapTo(Long.class)
            .one();
    long revision = estate.revise(transaction);
    List<BadRow> badRows = new ArrayList<>();
    int added = 0;
    int updated = 0;
    try (PreparedBatch insert =
            transaction.prepareBatch(
                "INSERT INTO stand (record, cause, touched, estate_id, id, place) VALUES (?, ?, ?, ?, ?, ?)");
        PreparedBatch update = transaction.prepareBatch(UPDATE)) {
      for (StandRow row : given) {
        StandRow before =
            Optional.ofNullable(stored.get(row.id()))
                .map(Json::parse)
                .map(StandRowJson::read)
                .orElse(null);
        try {
          // A stand keeps its first row's number, so that sorting a file is no change.
          StandRow record =
              Records.updated(
                  before, before == null ? row : row.inRow(before.row()), estate.year());
          if (before == null) {
            insert.add(
                text(record), "it was added", revision, estate.id(), row.id(), place + ++added);
          } else if (!record.equals(before)) {
            update.add(text(record), "its record was edited", revision, estate.id(), row.id());
            updated++;
          }
        } catch (InvalidInputException e) {
          badRows.add(BadRow.of(row.id(), row.row(), e));
        }
        if (insert.size() + update.size() == BATCH) {
          insert.execute();
          update.execute();
        }
      }
      insert.execute();
      update.execute();
    }
    Ledger.open(transaction, estate).recount(transaction);
    return new Imported(added, updated, given.size() - added - updated - badRows.size(), badRows);
  }

  private static String text(StandRow record) {
    return Json.text(StandRowJson.write(record));
  }
}
