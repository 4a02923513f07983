package org.quenda.results.programmes;

import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.maps.Neighbors;
import org.quenda.maps.Shape;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.PooledStand;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeMaker;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.sheets.reports.ProgrammeNotes;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Makes the draft of one run that this replica has claimed: it reads the pools, chooses, and stores
 * the stands. No transaction is long, and nobody sees the draft before the last.
 */
final class DraftWriter {
  private static final int STANDS_AT_ONCE = 200;
  private static final long RENEW_AFTER_NANOS = Duration.ofMillis(500).toNanos();

  private final Jdbi jdbi;
  private final Clock clock;
  private final ProgrammeRun run;
  private final String draftId;
  private final Estate estate;
  private final Terms terms;
  private long renewedAt = System.nanoTime();

  /** The estate and its terms are those of the run's revision. */
  DraftWriter(
      Jdbi jdbi, Clock clock, ProgrammeRun run, String draftId, Estate estate, Terms terms) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.run = run;
    this.draftId = draftId;
    this.estate = estate;
    this.terms = terms;
  }

  /**
   * Writes the draft.
   *
   * @param sources where the prices came from
   * @throws CancellationException if the claim is lost meanwhile
   */
  void write(List<Message> sources) {
    Programme.requireFewEnough(
        run.stands(), run.options().horizon(), Runtime.getRuntime().maxMemory());
    jdbi.useTransaction(
        transaction -> new PoolStore(transaction, run.id()).deleteBefore(run.sweep()));
    ProgrammeMaker maker = new ProgrammeMaker(terms.year(), run.options());
    inParts((first, stands) -> stands.forEach(maker::offer));
    if (run.options().limitsOpenings()) {
      locateStands(maker);
    }
    maker.choose(this::checkpoint);
    ProgrammeNotes notes = new ProgrammeNotes();
    inParts(
        (first, stands) -> {
          List<ProgrammeMaker.Settled> settled = stands.stream().map(maker::settle).toList();
          settled.stream()
              .map(ProgrammeMaker.Settled::plan)
              .filter(Objects::nonNull)
              .forEach(notes::add);
          jdbi.useTransaction(
              transaction ->
                  new DraftStandStore(transaction)
                      .add(
                          draftId,
                          first,
                          settled.stream().map(ProgrammeMaker.Settled::stand).toList()));
        });
    Programme programme = notes.addTo(maker.finish(estate.title()), terms, sources);
    jdbi.useTransaction(transaction -> finish(transaction, programme));
  }

  private void locateStands(ProgrammeMaker maker) {
    Map<String, Shape> shapes = jdbi.withHandle(handle -> new ShapeStore(handle, estate).all());
    if (shapes.isEmpty()) {
      // They were removed since the programme was asked for. Asking again gets the refusal.
      throw new InvalidInputException(
          "limits." + EstateLimit.MAX_OPENING.field(), Message.of("opening-needs-shapes"));
    }
    Neighbors.among(shapes, this::checkpoint)
        .forEach(
            (id, touching) ->
                maker.locate(id, Objects.requireNonNull(shapes.get(id)).hectares(), touching));
  }

  private void finish(Handle transaction, Programme programme) {
    RunStore runs = new RunStore(transaction);
    if (new EstateReader(transaction).lockById(estate.id()).isEmpty()
        || !runs.renew(run.id(), draftId, clock.instant())) {
      throw new CancellationException();
    }
    DraftStore drafts = new DraftStore(transaction);
    drafts.finish(draftId, run, programme, clock.instant());
    drafts.idsReplacedBy(draftId, estate.id(), run.options()).forEach(drafts::abandon);
    runs.setStatus(run.id(), ProgrammeState.Status.FINISHED);
  }

  /** Passes on all the run's stands, some at a time, with the place of the first among them all. */
  private void inParts(BiConsumer<Integer, Collection<PooledStand>> action) {
    int count = 0;
    long position = 0;
    while (count < run.stands()) {
      long after = position;
      SortedMap<Long, PooledStand> some =
          jdbi.withHandle(
              handle ->
                  new PoolStore(handle, run.id())
                      .after(after, run.sweep(), terms.year(), STANDS_AT_ONCE));
      // A sweep that began meanwhile may have taken some of the rows.
      renew();
      if (some.isEmpty()) {
        throw new IllegalStateException(
            "The run has " + count + " of its " + run.stands() + " pools");
      }
      action.accept(count + 1, some.values());
      count += some.size();
      position = some.lastKey();
    }
  }

  private void checkpoint() {
    if (System.nanoTime() - renewedAt > RENEW_AFTER_NANOS) {
      renew();
    }
  }

  private void renew() {
    if (!jdbi.inTransaction(
        transaction -> new RunStore(transaction).renew(run.id(), draftId, clock.instant()))) {
      throw new CancellationException();
    }
    renewedAt = System.nanoTime();
  }
}
