package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.quenda.events.JsonBinding;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.http.Version;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.stand.EstateStand;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.pipeline.Requester;
import org.quenda.simulator.InvalidInputException;

/**
 * Has the workers make each stand's pool. Each run is one batch, and a request's subject is its
 * stand's position and its own fingerprint. A pool whose request has not changed is used again.
 *
 * <p>It locks no estate. It reads the estate's revision again after the stands and prices, and
 * keeps nothing if that has moved.
 */
@Singleton
public class Pooling implements Requester {
  @Override
  public String kind() {
    return "programme";
  }

  @Override
  public List<String> openBatches(Handle transaction) {
    return new RunStore(transaction).idsWithUnreleasedStands();
  }

  @Override
  public Released release(Handle transaction, String id, int most) {
    RunStore runs = new RunStore(transaction);
    EstateReader reader = new EstateReader(transaction);
    ProgrammeRun run = runs.lockUnlessBusy(id).filter(Pooling::awaitsPools).orElse(null);
    Estate estate = run == null ? null : unchangedEstate(reader, run).orElse(null);
    Pricing pricing = estate == null ? null : reader.pricing(estate).orElse(null);
    if (run == null || estate == null || pricing == null) {
      return Released.NOTHING;
    }
    List<TrackedStand> stands = reader.standsAfter(estate, run.lastReleased(), most);
    if (stands.isEmpty() || unchangedEstate(reader, run).isEmpty()) {
      return Released.NOTHING;
    }
    PoolStore pools = new PoolStore(transaction, id);
    List<Work> work = new ArrayList<>();
    stands.forEach(stand -> takeUp(stand, run, pricing, pools).ifPresent(work::add));
    runs.markReleased(id, stands.size(), stands.get(stands.size() - 1).position());
    runs.countPooled(run, stands.size() - work.size());
    // Stands that need no worker bring no answer to wake the dispatcher.
    return new Released(work, work.size() < stands.size());
  }

  @Override
  public boolean wantsAnswers(Handle handle, String id) {
    return new RunStore(handle).awaitsPools(id);
  }

  @Override
  public void store(Handle transaction, List<Answer> answers) {
    RunStore runs = new RunStore(transaction);
    Answer.byBatch(answers)
        .forEach(
            (id, own) ->
                runs.lock(id)
                    .filter(Pooling::awaitsPools)
                    .ifPresent(
                        run ->
                            runs.countPooled(
                                run, store(new PoolStore(transaction, id), run, own))));
  }

  /** Returns how many of the answers the run awaited. */
  private static int store(PoolStore pools, ProgrammeRun run, List<Answer> answers) {
    int stored = 0;
    for (Answer answer : answers) {
      String subject = answer.subject();
      int space = subject.indexOf(' ');
      long position = Long.parseLong(subject.substring(0, space));
      stored +=
          pools.answer(
                  position,
                  run.sweep(),
                  subject.substring(space + 1),
                  answer.request(),
                  answer.resultWithId(null))
              ? 1
              : 0;
    }
    return stored;
  }

  /** Returns the work that a stand needs, which is empty if it has its pool or can have none. */
  private static Optional<Work> takeUp(
      TrackedStand stand, ProgrammeRun run, Pricing pricing, PoolStore pools) {
    EstateStand known = stand.record().current();
    Request request;
    try {
      request = pricing.requestFor(known).withPool(run.options().poolTermsFor(known.hectares()));
    } catch (InvalidInputException failure) {
      pools.put(stand.position(), run.sweep(), "", known, failure);
      return Optional.empty();
    }
    String fingerprint = Version.of(Result.ENGINE_VERSION + JsonBinding.write(request)).hash();
    if (pools.reuse(stand.position(), run.sweep(), fingerprint, known)) {
      return Optional.empty();
    }
    pools.put(stand.position(), run.sweep(), fingerprint, known, null);
    return Optional.of(new Work(stand.position() + " " + fingerprint, request));
  }

  private static boolean awaitsPools(ProgrammeRun run) {
    return run.status() == ProgrammeState.Status.POOLING;
  }

  private static Optional<Estate> unchangedEstate(EstateReader reader, ProgrammeRun run) {
    return reader.findById(run.estateId()).filter(run::holdsFor);
  }
}
