package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Paged;
import org.quenda.http.Params;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.http.Version;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.planning.stand.NothingToCutException;
import org.quenda.planning.stand.RulesEdit;
import org.quenda.planning.stand.StandEvent;
import org.quenda.planning.stand.StandId;
import org.quenda.planning.stand.StandParts;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.pipeline.Outbox;
import org.quenda.simulator.message.Message;

/**
 * Reads an estate's stands, records their events and removes them. A change makes just that stand's
 * plan stale.
 */
@Singleton
public class Stands {
  public static final int HIGHEST_EVENT_NUMBER = 999_999_999;

  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;

  public Stands(Jdbi jdbi, Clock clock, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
  }

  public StandRecord get(String estate, String id) {
    return jdbi.withHandle(
        handle -> new StandStore(handle).get(new EstateStore(handle).get(estate), id).record());
  }

  /** Lists the stands in the order in which they were added. */
  public Paged<StandRecord> all(String estateName) {
    Estate estate = jdbi.withHandle(handle -> new EstateStore(handle).get(estateName));
    return (after, limit) ->
        jdbi.withHandle(
            handle -> new StandStore(handle).recordsAfter(estate, Params.after(after), limit));
  }

  /**
   * Makes a change to a stand if a precondition holds, with no other change in between. The
   * change's own transaction joins this one.
   *
   * @param versionOf gives the version of the stand that the precondition is about
   */
  public <T> T changeIf(
      String estateName,
      String id,
      Precondition precondition,
      Function<EstateStand, Version> versionOf,
      Supplier<T> change) {
    T outcome =
        jdbi.inTransaction(
            transaction -> {
              Estate estate = new EstateStore(transaction).lock(estateName);
              precondition.check(
                  new StandStore(transaction)
                      .find(estate, StandId.tidy(id))
                      .map(stand -> versionOf.apply(stand.record().current()))
                      .orElse(null));
              return change.get();
            });
    outbox.wake();
    return outcome;
  }

  public void remove(String estateName, String id) {
    jdbi.useTransaction(
        transaction -> {
          Estate estate = new EstateStore(transaction).lock(estateName);
          TrackedStand stand = new StandStore(transaction).get(estate, id);
          new StandChanges(transaction, estate).remove(stand).save();
        });
  }

  /**
   * Adds an event to a stand's log. The function makes it from the locked stand and the estate's
   * year.
   */
  public StandRecord record(
      String estate, String id, BiFunction<TrackedStand, Integer, StandEvent> makeEvent) {
    return inLocked(
        estate,
        (transaction, locked) -> {
          TrackedStand stand = new StandStore(transaction).get(locked, id);
          StandEvent event = makeEvent.apply(stand, locked.year());
          Estate reached = NewYear.reach(transaction, locked, yearDone(event), clock);
          try {
            StandRecord after = stand.record().with(event, reached.year(), clock.instant());
            return save(transaction, reached, stand.record(), after, event.asCause());
          } catch (NothingToCutException e) {
            throw Refusal.conflict("id", e.text());
          }
        });
  }

  /** Returns the year of something that has happened. That of a sold cut may lie ahead. */
  private static Stream<@Nullable Integer> yearDone(@Nullable StandEvent event) {
    return event == null || event instanceof StandEvent.CutLocked
        ? Stream.empty()
        : Stream.of(event.year());
  }

  /**
   * Records a cut. The order is of a measurement in the same year; if it is null, that came first.
   */
  public StandRecord recordCut(
      String estate, String id, DatedCut cut, @Nullable MeasurementOrder order) {
    return record(
        estate, id, (stand, today) -> StandEvent.CutMade.of(cut, order, stand.record().current()));
  }

  /** Locks a cut as sold, to be valued at market prices. */
  public StandRecord lock(String estate, String id, @Nullable DatedCut cut) {
    return lock(estate, id, cut, null);
  }

  /**
   * Locks a cut as sold. If none is given, that is the next cut of the stand's last plan.
   *
   * @param netSum agreed for the whole stand, in euros; null to value the cut at market prices
   */
  public StandRecord lock(
      String estate, String id, @Nullable DatedCut cut, @Nullable Double netSum) {
    return record(
        estate,
        id,
        (stand, today) ->
            new StandEvent.CutLocked(cut != null ? cut : nextPlannedCut(stand), netSum));
  }

  /**
   * Records an event on a stand, or on a part that is split off for it. Returns the stand that has
   * the event, which is then the new one.
   *
   * @param part null for the whole stand
   * @param event null to do no more than split the stand
   */
  public StandRecord recordOn(
      String estateName, String id, StandParts.@Nullable Part part, @Nullable StandEvent event) {
    return inLocked(
        estateName,
        (transaction, estate) -> {
          StandRecord whole = new StandStore(transaction).get(estate, id).record();
          return event != null && (part == null || part.isAllOf(whole))
              ? record(estateName, id, (stand, today) -> event)
              : new StandSplits(
                      transaction, NewYear.reach(transaction, estate, yearDone(event), clock))
                  .split(whole, Objects.requireNonNull(part), event, clock.instant());
        });
  }

  public StandRecord unlock(String estate, String id) {
    return record(estate, id, (stand, today) -> new StandEvent.CutUnlocked(today));
  }

  public StandRecord editRules(String estate, String id, RulesEdit edit) {
    return record(
        estate,
        id,
        (stand, today) -> StandEvent.RulesSet.of(edit, stand.record().current().rules(), today));
  }

  /**
   * Undoes the entry of a stand's log that has this number. If that joins two parts, it returns the
   * whole stand.
   */
  public StandRecord undo(String estate, String id, int number) {
    return undo(
        estate,
        id,
        record ->
            record
                .entry(number)
                .orElseThrow(
                    () -> Refusal.notFound("event", Message.of("stand-has-no-such-event"))));
  }

  public StandRecord undoCut(String estate, String id, int year) {
    return undo(
        estate,
        id,
        record ->
            record
                .entryOfCutIn(year)
                .orElseThrow(
                    () ->
                        Refusal.notFound("year", Message.of("stand-has-no-cut-in", "year", year))));
  }

  private StandRecord undo(
      String estateName, String id, Function<StandRecord, StandRecord.Entry> findEntry) {
    return inLocked(
        estateName,
        (transaction, estate) -> {
          StandRecord record = new StandStore(transaction).get(estate, id).record();
          StandRecord.Entry entry = findEntry.apply(record);
          return new StandSplits(transaction, estate)
              .undo(record, entry)
              .orElseGet(
                  () ->
                      save(
                          transaction,
                          estate,
                          record,
                          record.without(entry),
                          entry.event().asUndoneCause()));
        });
  }

  private static DatedCut nextPlannedCut(TrackedStand stand) {
    DatedCut next =
        stand
            .lastPlan()
            .filter(plan -> !stand.isEditedSincePlanned())
            .orElseThrow(() -> Refusal.conflict("id", Message.of("stand-awaits-plan-to-lock")))
            .nextCut();
    if (next == null) {
      throw Refusal.conflict("id", Message.of("plan-has-no-cut-to-lock"));
    }
    return next;
  }

  /** Stores a stand's record if it has changed. The cause is named if its advice then changes. */
  private static StandRecord save(
      Handle transaction, Estate estate, StandRecord before, StandRecord after, Message cause) {
    if (!after.equals(before)) {
      new StandChanges(transaction, estate).update(List.of(after), cause).save();
    }
    return after;
  }

  /** Makes a change in a transaction that has locked the estate, and then has it planned. */
  private StandRecord inLocked(String estateName, BiFunction<Handle, Estate, StandRecord> change) {
    StandRecord changed =
        jdbi.inTransaction(
            transaction ->
                change.apply(
                    transaction,
                    NewYear.reach(
                        transaction,
                        new EstateStore(transaction).lock(estateName),
                        Stream.empty(),
                        clock)));
    outbox.wake();
    return changed;
  }
}
