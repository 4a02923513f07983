package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.programmes.ProgrammeState.Status;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.simulator.message.Message;

/** Asks for an estate's programme, says how far it has come, and stops or drops it. */
@Singleton
public class Programmes {
  /** A larger estate takes minutes of the workers' time, and so is updated only when asked. */
  public static final int MOST_STANDS_KEPT_CURRENT = 2000;

  private final Jdbi jdbi;
  private final Outbox outbox;

  public Programmes(Jdbi jdbi, Outbox outbox) {
    this.jdbi = jdbi;
    this.outbox = outbox;
  }

  public ProgrammeState state(String estateName) {
    return jdbi.withHandle(handle -> stateOf(handle, new EstateReader(handle).get(estateName)));
  }

  /**
   * Starts work on a programme with these options, unless that very work is under way or done.
   *
   * @param precondition on the {@linkplain ProgrammeState#optionsVersion options} that are stored
   */
  public ProgrammeState ask(
      String estateName, ProgrammeOptions options, Precondition precondition) {
    ProgrammeState state =
        jdbi.inTransaction(
            transaction -> {
              Estate estate = new EstateReader(transaction).lock(estateName);
              ask(transaction, estate, options, precondition);
              return stateOf(transaction, estate);
            });
    outbox.wake();
    return state;
  }

  /** Stops any work on an estate's programme until it is asked for again. Its drafts stay. */
  public ProgrammeState cancel(String estateName) {
    return jdbi.inTransaction(
        transaction -> {
          Estate estate = new EstateReader(transaction).lock(estateName);
          RunStore runs = new RunStore(transaction);
          ProgrammeRun run = runs.lockFor(estate.id()).orElseThrow(Programmes::missing);
          if (run.status() == Status.POOLING || run.status() == Status.CHOOSING) {
            runs.setStatus(run.id(), Status.CANCELLED);
            Outbox.supersedeUnsent(transaction, run.id());
          }
          return stateOf(transaction, estate);
        });
  }

  /** Drops an estate's limits, any work on them, and every draft that was never approved. */
  public void remove(String estateName, Precondition precondition) {
    jdbi.useTransaction(
        transaction -> {
          Estate estate = new EstateReader(transaction).lock(estateName);
          RunStore runs = new RunStore(transaction);
          Optional<ProgrammeRun> run = runs.lockFor(estate.id());
          precondition.check(
              run.map(found -> ProgrammeJson.versionOf(found.options())).orElse(null));
          run.ifPresent(found -> runs.delete(found.id()));
          DraftStore drafts = new DraftStore(transaction);
          drafts.idsNotApproved(estate.id()).forEach(drafts::abandon);
        });
  }

  static Refusal missing() {
    return Refusal.notFound("name", Message.of("programme-missing"));
  }

  static ProgrammeState stateOf(Handle handle, Estate estate) {
    // The run is read first, so that one which has finished always comes with its draft.
    ProgrammeState.Work work =
        new RunStore(handle)
            .findFor(estate.id())
            .map(
                run ->
                    new ProgrammeState.Work(
                        run.options(), run.status(), run.stands(), run.pooled()))
            .orElse(null);
    return new ProgrammeState(
        work, new DraftStore(handle).all(estate), new ApprovalStore(handle).all(estate));
  }

  private static void ask(
      Handle transaction, Estate estate, ProgrammeOptions options, Precondition precondition) {
    EstateReader reader = new EstateReader(transaction);
    RunStore runs = new RunStore(transaction);
    ProgrammeRun run = runs.lockFor(estate.id()).orElse(null);
    precondition.check(run == null ? null : ProgrammeJson.versionOf(run.options()));
    if (reader.pricing(estate).isEmpty()) {
      throw Refusal.conflict("market", Pricing.noPricesIn(estate.settings().market()));
    }
    int stands = reader.count(estate).stands();
    if (stands == 0) {
      throw Refusal.conflict("name", Message.of("programme-needs-stands"));
    }
    Programme.requireFewEnough(stands, options.horizon(), Runtime.getRuntime().maxMemory());
    if (options.limitsOpenings() && !new ShapeStore(transaction, estate).hasAny()) {
      throw Refusal.conflict(
          "limits." + EstateLimit.MAX_OPENING.field(), Message.of("opening-needs-shapes"));
    }
    if (run == null) {
      String id = UUID.randomUUID().toString();
      runs.add(id, estate.id(), options);
      runs.startAnew(id, estate.revision(), stands);
      return;
    }
    boolean stopped = run.status() == Status.CANCELLED || run.status() == Status.FAILED;
    runs.setOptions(run.id(), options);
    if (stopped || !run.holdsFor(estate) || !run.options().hasSamePoolsAs(options)) {
      runs.startAnew(run.id(), estate.revision(), stands);
      Outbox.supersedeUnsent(transaction, run.id());
    } else if (run.status() != Status.POOLING && !run.options().equals(options)) {
      runs.setStatus(run.id(), Status.CHOOSING);
    }
  }
}
