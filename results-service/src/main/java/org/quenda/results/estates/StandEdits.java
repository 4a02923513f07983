package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.planning.stand.NewMeasurement;
import org.quenda.planning.stand.RulesEdit;
import org.quenda.planning.stand.StandId;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.pipeline.Outbox;
import org.quenda.simulator.message.Message;

/** Adds one stand to an estate, or replaces its details and its measurement. */
@Singleton
public class StandEdits {
  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;

  public StandEdits(Jdbi jdbi, Clock clock, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
  }

  /**
   * Adds or replaces a stand. Returns a note if the trees that it gives are recorded as felled.
   *
   * @param order of the measurement and a cut of its year; null to have it guessed
   */
  public Optional<Message> put(
      String estateName, EstateStand given, @Nullable MeasurementOrder order) {
    return put(estateName, given, RulesEdit.setting(given.rules()), order);
  }

  /** The same, with an edit of a stored stand's rules that may also clear some. */
  public Optional<Message> put(
      String estateName, EstateStand given, RulesEdit rules, @Nullable MeasurementOrder order) {
    Optional<Message> note =
        jdbi.inTransaction(
            transaction -> {
              Estate estate = lockFor(transaction, estateName, given);
              Optional<StandRecord> stored =
                  new StandStore(transaction).find(estate, given.id()).map(TrackedStand::record);
              if (stored.isPresent()) {
                return replace(transaction, estate, stored.get(), given, rules, order);
              }
              insert(transaction, estate, given);
              return Optional.empty();
            });
    outbox.wake();
    return note;
  }

  /** Adds a stand, or refuses if the estate has one with that id. */
  public void add(String estateName, EstateStand given) {
    jdbi.useTransaction(
        transaction -> {
          Estate estate = lockFor(transaction, estateName, given);
          if (new StandStore(transaction).find(estate, given.id()).isPresent()) {
            throw Refusal.conflict("id", Message.of("estate-has-this-stand"));
          }
          insert(transaction, estate, given);
        });
    outbox.wake();
  }

  /** Locks an estate, which moves on to a new year if the stand was measured in it. */
  private Estate lockFor(Handle transaction, String estateName, EstateStand given) {
    return NewYear.reach(
        transaction,
        new EstateStore(transaction).lock(estateName),
        Stream.<@Nullable Integer>of(given.measurement().year()),
        clock);
  }

  private void insert(Handle transaction, Estate estate, EstateStand given) {
    StandId.checkNew(given.id());
    StandRecord record = StandRecord.begin(given, estate.year(), clock.instant());
    new StandChanges(transaction, estate).add(List.of(record), Message.of("cause-added")).save();
  }

  private Optional<Message> replace(
      Handle transaction,
      Estate estate,
      StandRecord before,
      EstateStand given,
      RulesEdit rules,
      @Nullable MeasurementOrder order) {
    StandRecord after = before.updatedBy(given, rules, order, estate.year(), clock.instant());
    after = after.withDetails(after.details().keepingColumnsOf(before.details()));
    if (!after.equals(before)) {
      boolean onlyRules =
          after.details().equals(before.details())
              && after.measurements().equals(before.measurements());
      Message cause =
          onlyRules ? Message.of("cause-rules-changed") : Message.of("cause-record-edited");
      new StandChanges(transaction, estate).update(List.of(after), cause).save();
    }
    if (!new NewMeasurement(before, given.measurement(), estate.year()).isOfFelledTrees(order)) {
      return Optional.empty();
    }
    return Optional.of(
        before.current().happenings().renewal() == null || before.current().isFelled()
            ? Message.of("import-of-felled-trees", "count", 1, "stands", given.id())
            : Message.of("import-before-renewal", "count", 1, "stands", given.id()));
  }
}
