package org.quenda.results.sensitivity;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.sensitivity.Outcome;
import org.quenda.planning.sensitivity.Sensitivity;
import org.quenda.planning.stand.StandId;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.programmes.Approvals;
import org.quenda.results.programmes.Drafts;
import org.quenda.results.sensitivity.SensitivityState.Status;
import org.quenda.simulator.message.Message;

/**
 * Starts, reads and drops the analysis of what a plan rests on. Each method is about one stand, or
 * about the whole estate if the stand's id is null.
 */
@Singleton
public class Sensitivities {
  private final Jdbi jdbi;
  private final Outbox outbox;
  private final CutsAhead cutsAhead;

  public Sensitivities(Jdbi jdbi, Outbox outbox, Approvals approvals, Drafts drafts) {
    this.jdbi = jdbi;
    this.outbox = outbox;
    cutsAhead = new CutsAhead(approvals, drafts);
  }

  /** Starts an analysis in the place of the last one, unless that still holds. */
  public SensitivityState start(String estateName, @Nullable String standId) {
    SensitivityState started =
        jdbi.inTransaction(transaction -> start(transaction, estateName, standId));
    outbox.wake();
    return started;
  }

  public Optional<SensitivityState> find(String estateName, @Nullable String standId) {
    return jdbi.withHandle(
        handle ->
            findRun(handle, new EstateReader(handle).get(estateName), standId)
                .map(run -> stateOf(handle, run)));
  }

  /**
   * Drops an analysis, running or not. {@code OutboxUpkeep} then drops the requests that were sent.
   */
  public void remove(String estateName, @Nullable String standId) {
    jdbi.useTransaction(
        transaction ->
            findRun(transaction, new EstateReader(transaction).lock(estateName), standId)
                .ifPresent(run -> drop(transaction, run)));
  }

  private SensitivityState start(Handle transaction, String estateName, @Nullable String standId) {
    EstateReader reader = new EstateReader(transaction);
    Estate estate = reader.lock(estateName);
    TrackedStand stand = standId == null ? null : stand(reader, estate, standId);
    if (reader.pricing(estate).isEmpty()) {
      throw Refusal.conflict("market", Pricing.noPricesIn(estate.settings().market()));
    }
    if (stand != null && stand.isCurrentIn(estate) && stand.lastPlan().isEmpty()) {
      throw Refusal.conflict("id", Message.of("sensitivity-stand-has-no-plan"));
    }
    Integer programme = stand == null ? cutsAhead.versionInForce(estate) : null;
    SensitivityRun last = findRun(transaction, estate, standId).orElse(null);
    if (last != null) {
      if (last.holds(reader) && Objects.equals(last.programme(), programme)) {
        return stateOf(transaction, last);
      }
      drop(transaction, last);
    }
    SensitivityRun run = SensitivityRun.start(estate, stand == null ? null : stand.id(), programme);
    new SensitivityRunStore(transaction).add(run);
    return stateOf(transaction, run);
  }

  private static Optional<SensitivityRun> findRun(
      Handle handle, Estate estate, @Nullable String standId) {
    return new SensitivityRunStore(handle)
        .findFor(
            estate, standId == null ? null : stand(new EstateReader(handle), estate, standId).id());
  }

  private static TrackedStand stand(EstateReader reader, Estate estate, String id) {
    return reader
        .findStand(estate, StandId.tidy(id))
        .orElseThrow(() -> Refusal.notFound("id", Message.of("estate-has-no-such-stand")));
  }

  private static void drop(Handle transaction, SensitivityRun run) {
    new SensitivityRunStore(transaction).delete(run.id());
    Outbox.supersedeUnsent(transaction, run.id());
  }

  private static SensitivityState stateOf(Handle handle, SensitivityRun run) {
    Sensitivity found = run.isComplete() ? findings(handle, run) : null;
    Status whileItHolds = found == null ? Status.RUNNING : Status.FINISHED;
    // A run that was dropped since it was read has lost its outcomes, and would show no change.
    boolean dropped = found != null && new SensitivityRunStore(handle).find(run.id()).isEmpty();
    return new SensitivityState(
        !dropped && run.holds(new EstateReader(handle)) ? whileItHolds : Status.OUTDATED,
        run.surveyed() ? run.steps() : 0,
        run.done(),
        dropped ? null : found);
  }

  private static Sensitivity findings(Handle handle, SensitivityRun run) {
    Map<Integer, Optional<Outcome>> answered = new OutcomeStore(handle, run.id()).byStep();
    return Sensitivity.of(
        run.year(),
        run.survey(),
        run.scenarios(),
        step -> answered.getOrDefault(step, Optional.of(run.pickAt(step).now())));
  }
}
