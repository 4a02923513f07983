package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.planning.stand.NewMeasurement;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.pipeline.Outbox;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Adds stands to an estate, and gives new measurements to those that it has, by their ids. */
@Singleton
public class StandImports {
  private static final int WRITTEN_AT_ONCE = 1000;

  /**
   * What an import did.
   *
   * @param felled the stands whose given trees are recorded as felled, so that no plan rests on
   *     them
   * @param badRows the rows that it could not take
   */
  public record Imported(
      int added, int updated, int unchanged, List<String> felled, List<BadRow> badRows) {
    private static final int MOST_NAMED = 10;

    /** Returns the note that names the felled stands, if there are any. */
    public Optional<Message> felledNote() {
      return felled.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Message.of(
                  "import-of-felled-trees",
                  "count",
                  felled.size(),
                  "stands",
                  felled.size() <= MOST_NAMED
                      ? felled
                      : Stream.concat(felled.stream().limit(MOST_NAMED), Stream.of("…")).toList()));
    }
  }

  /**
   * A recorded cut in the year of a stand's new measurement. Only the user knows which came first.
   */
  public record SameYearCut(String stand, DatedCut cut) {}

  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;

  public StandImports(Jdbi jdbi, Clock clock, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
  }

  /**
   * Adds or updates the stands of a file. One bad row does not stop the rest.
   *
   * @param order of each new measurement and a cut of its year; null to have it guessed. A
   *     measurement that the stand has had before keeps the order that it had then
   */
  public Imported putAll(String estate, List<EstateStand> given, @Nullable MeasurementOrder order) {
    return put(estate, given, measurement -> measurement.isRepeat() ? null : order);
  }

  /** Returns the cuts for which {@link #putAll} would use its order. */
  public List<SameYearCut> cutsToAskAbout(String estateName, List<EstateStand> given) {
    return jdbi.withHandle(
        handle -> {
          Estate estate = new EstateStore(handle).get(estateName);
          Map<String, Supplier<StandRecord>> stored = new StandStore(handle).recordsById(estate);
          List<SameYearCut> cuts = new ArrayList<>();
          for (EstateStand stand : given) {
            Optional.ofNullable(stored.get(stand.id()))
                .map(record -> new NewMeasurement(record.get(), stand.measurement(), estate.year()))
                .filter(measurement -> !measurement.isRepeat())
                .flatMap(NewMeasurement::cutToAskAbout)
                .ifPresent(cut -> cuts.add(new SameYearCut(stand.id(), cut)));
          }
          return cuts;
        });
  }

  private Imported put(
      String estateName,
      List<EstateStand> given,
      Function<NewMeasurement, @Nullable MeasurementOrder> orderOf) {
    Imported imported =
        jdbi.inTransaction(
            transaction ->
                put(transaction, new EstateStore(transaction).lock(estateName), given, orderOf));
    outbox.wake();
    return imported;
  }

  private Imported put(
      Handle transaction,
      Estate estate,
      List<EstateStand> given,
      Function<NewMeasurement, @Nullable MeasurementOrder> orderOf) {
    StandStore stands = new StandStore(transaction);
    Map<String, Supplier<StandRecord>> stored = stands.recordsById(estate);
    if (stored.size() + given.stream().filter(stand -> !stored.containsKey(stand.id())).count()
        > Estate.MOST_STANDS) {
      throw new InvalidInputException(
          SheetFile.WHOLE, Message.of("estate-too-many-stands", "most", Estate.MOST_STANDS));
    }
    long revision = new EstateStore(transaction).nextRevision(estate);
    Instant now = clock.instant();
    List<String> felled = new ArrayList<>();
    List<BadRow> badRows = new ArrayList<>();
    int added = 0;
    int updated = 0;
    for (int from = 0; from < given.size(); from += WRITTEN_AT_ONCE) {
      List<StandRecord> toAdd = new ArrayList<>();
      List<StandRecord> toUpdate = new ArrayList<>();
      for (EstateStand stand :
          given.subList(from, Math.min(given.size(), from + WRITTEN_AT_ONCE))) {
        Supplier<StandRecord> known = stored.get(stand.id());
        try {
          if (known == null) {
            toAdd.add(StandRecord.begin(stand, estate.year(), now));
            continue;
          }
          StandRecord before = known.get();
          NewMeasurement measurement =
              new NewMeasurement(before, stand.measurement(), estate.year());
          MeasurementOrder order = orderOf.apply(measurement);
          StandRecord after = before.updatedBy(stand, order, estate.year(), now);
          if (!after.equals(before)) {
            toUpdate.add(after);
          }
          if (measurement.isOfFelledTrees(order)) {
            felled.add(stand.id());
          }
        } catch (InvalidInputException e) {
          badRows.add(BadRow.of(stand.id(), stand.details().row(), e));
        }
      }
      stands.add(estate, toAdd, revision, Message.of("cause-added"));
      stands.update(estate, toUpdate, revision, Message.of("cause-record-edited"));
      added += toAdd.size();
      updated += toUpdate.size();
    }
    LedgerStore ledgers = new LedgerStore(transaction);
    ledgers.recountAndSave(estate, ledgers.open(estate));
    return new Imported(
        added, updated, given.size() - added - updated - badRows.size(), felled, badRows);
  }
}
