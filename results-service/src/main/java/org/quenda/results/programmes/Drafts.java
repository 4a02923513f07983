package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.results.estates.EstateReader;

/** Reads an estate's finished programmes, each named by its number. */
@Singleton
public class Drafts {
  private static final int STANDS_AT_ONCE = 200;

  private final Jdbi jdbi;

  public Drafts(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** Returns a draft, or refuses if it is no longer kept. */
  public Programme get(String estateName, int number) {
    return find(estateName, number).orElseThrow(() -> DraftStore.missing(number));
  }

  public Optional<Programme> find(String estateName, int number) {
    return jdbi.withHandle(
        handle -> new DraftStore(handle).find(new EstateReader(handle).get(estateName), number));
  }

  /** Returns some of a draft's stands, in the estate's order. */
  public List<ProgrammeStand> stands(String estateName, int number, long skip, int limit) {
    return jdbi.withHandle(
        handle -> new DraftStandStore(handle).after(idOf(handle, estateName, number), skip, limit));
  }

  /**
   * Returns some of the stands that a draft moves from their own optimum, those that lose most
   * first.
   */
  public List<ProgrammeStand> moved(String estateName, int number, int skip, int limit) {
    return jdbi.withHandle(
        handle -> new DraftStandStore(handle).moved(idOf(handle, estateName, number), skip, limit));
  }

  /** Returns one stand of a draft, which is empty if the estate had no such stand then. */
  public Optional<ProgrammeStand> stand(String estateName, int number, String id) {
    return jdbi.withHandle(
        handle -> new DraftStandStore(handle).find(idOf(handle, estateName, number), id));
  }

  /** Streams all of a draft's stands. It refuses midway if the draft is dropped meanwhile. */
  Stream<ProgrammeStand> allStands(String estateName, int number, int count) {
    return IntStream.iterate(0, skip -> skip < count, skip -> skip + STANDS_AT_ONCE)
        .boxed()
        .flatMap(
            skip -> {
              List<ProgrammeStand> some = stands(estateName, number, skip, STANDS_AT_ONCE);
              if (some.size() < Math.min(STANDS_AT_ONCE, count - skip)) {
                throw DraftStore.missing(number);
              }
              return some.stream();
            });
  }

  private static String idOf(Handle handle, String estateName, int number) {
    return new DraftStore(handle).idOf(new EstateReader(handle).get(estateName), number);
  }
}
