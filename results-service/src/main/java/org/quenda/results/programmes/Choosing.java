package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.plan.Terms;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.markets.Markets;
import org.quenda.results.pipeline.Chore;
import org.quenda.results.programmes.ProgrammeState.Status;

/**
 * Makes the draft of each run that has all its pools, one at a time. A replica claims a run, and
 * renews the claim as it works. If it dies, the claim lapses and the choice starts again from the
 * stored pools.
 */
@Singleton
public class Choosing implements Chore {
  /** How long a claim holds without being renewed. */
  public static final Duration CLAIM = Duration.ofSeconds(15);

  /** A choice that kills its replica, as by using all memory, must not go on killing others. */
  private static final int MOST_TRIES = 5;

  private static final Logger LOG = Logger.getLogger(Choosing.class);

  private record Claimed(ProgrammeRun run, String draftId, Estate estate, Terms terms) {}

  private final Jdbi jdbi;
  private final Clock clock;
  private final Markets markets;

  public Choosing(Jdbi jdbi, Clock clock, Markets markets) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.markets = markets;
  }

  @Override
  public String task() {
    return "choose the schedules of programmes";
  }

  @Override
  public Duration pause() {
    return Duration.ofMillis(400);
  }

  @Override
  public void run() {
    for (ProgrammeRun run : jdbi.withHandle(handle -> new RunStore(handle).readyToChoose())) {
      if (isFree(run)) {
        jdbi.inTransaction(transaction -> claim(transaction, run)).ifPresent(this::write);
      }
    }
  }

  /** A claim from the future, as after a clock is set back, has lapsed too. */
  private boolean isFree(ProgrammeRun run) {
    return run.status() == Status.CHOOSING
        && (run.claim() == null || Math.abs(clock.millis() - run.claimedAt()) > CLAIM.toMillis());
  }

  private Optional<Claimed> claim(Handle transaction, ProgrammeRun seen) {
    EstateReader reader = new EstateReader(transaction);
    RunStore runs = new RunStore(transaction);
    Estate estate = reader.lockById(seen.estateId()).orElse(null);
    ProgrammeRun run = runs.lock(seen.id()).filter(this::isFree).orElse(null);
    if (estate == null || run == null) {
      return Optional.empty();
    }
    Pricing pricing = reader.pricing(estate).orElse(null);
    if (!run.holdsFor(estate) || pricing == null) {
      // ProgrammeUpkeep starts it anew.
      runs.setStatus(run.id(), Status.POOLING);
      return Optional.empty();
    }
    if (run.tries() >= MOST_TRIES) {
      LOG.errorf(
          "The programme of %s was taken up %d times, and never finished",
          estate.name(), run.tries());
      runs.setStatus(run.id(), Status.FAILED);
      return Optional.empty();
    }
    String draftId = UUID.randomUUID().toString();
    runs.claim(run.id(), draftId, clock.instant());
    new DraftStore(transaction).begin(draftId, estate.id());
    return Optional.of(new Claimed(run, draftId, estate, pricing.terms()));
  }

  private void write(Claimed claimed) {
    Estate estate = claimed.estate();
    try {
      new DraftWriter(jdbi, clock, claimed.run(), claimed.draftId(), estate, claimed.terms())
          .write(markets.notesOnPrices(estate.settings()));
    } catch (CancellationException e) {
      LOG.debugf("The programme of %s is no longer wanted", estate.name());
    } catch (JdbiException e) {
      LOG.warnf(e, "Cannot store the programme of %s, and will try again", estate.name());
    } catch (RuntimeException e) {
      LOG.errorf(e, "Cannot make the programme of %s", estate.name());
      jdbi.useTransaction(transaction -> fail(new RunStore(transaction), claimed));
    }
  }

  private void fail(RunStore runs, Claimed claimed) {
    if (runs.renew(claimed.run().id(), claimed.draftId(), clock.instant())) {
      runs.setStatus(claimed.run().id(), Status.FAILED);
    }
  }
}
