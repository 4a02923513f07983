package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.planning.estate.Estate;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.pipeline.Chore;
import org.quenda.results.pipeline.Outbox;

/**
 * Starts a programme anew once its estate has changed and come to rest, and deletes dropped drafts.
 */
@Singleton
public class ProgrammeUpkeep implements Chore {
  /** How long an estate must stay unchanged, so that a series of edits or prices is one change. */
  public static final Duration REST = Duration.ofSeconds(2);

  private record Seen(long revision, Instant since) {}

  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;
  private Map<String, Seen> seenByRun = Map.of();

  public ProgrammeUpkeep(Jdbi jdbi, Clock clock, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
  }

  @Override
  public String task() {
    return "keep programmes current";
  }

  @Override
  public Duration pause() {
    return Duration.ofSeconds(1);
  }

  @Override
  public void run() {
    Instant now = clock.instant();
    Map<String, Seen> waiting = new HashMap<>();
    for (ProgrammeRun run :
        jdbi.withHandle(
            handle -> new RunStore(handle).outdated(Programmes.MOST_STANDS_KEPT_CURRENT))) {
      long revision =
          jdbi.withHandle(handle -> new EstateReader(handle).findById(run.estateId()))
              .map(Estate::revision)
              .orElse(run.revision());
      Seen seen = seenByRun.get(run.id());
      if (seen == null || seen.revision() != revision) {
        waiting.put(run.id(), new Seen(revision, now));
      } else if (Duration.between(seen.since(), now).abs().compareTo(REST) < 0) {
        waiting.put(run.id(), seen);
      } else {
        jdbi.useTransaction(transaction -> startAnew(transaction, run));
        outbox.wake();
      }
    }
    seenByRun = waiting;
    for (String id : jdbi.withHandle(handle -> new DraftStore(handle).idsAbandoned())) {
      jdbi.useTransaction(transaction -> new DraftStore(transaction).deleteAbandoned(id));
    }
  }

  private static void startAnew(Handle transaction, ProgrammeRun outdated) {
    EstateReader reader = new EstateReader(transaction);
    RunStore runs = new RunStore(transaction);
    Estate estate = reader.lockById(outdated.estateId()).orElse(null);
    // Its owner, or another replica, may have acted on the run since it was read.
    if (estate != null
        && runs.lock(outdated.id())
            .filter(run -> run.sweep() == outdated.sweep() && run.status() == outdated.status())
            .isPresent()) {
      runs.startAnew(outdated.id(), estate.revision(), reader.count(estate).stands());
      Outbox.supersedeUnsent(transaction, outdated.id());
    }
  }
}
