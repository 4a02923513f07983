package org.quenda.results.estates;

import java.time.Clock;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;

/**
 * Lets what is dated in a new year be recorded from that year's first second, wherever its user
 * lives. The server's own year may begin some hours later.
 */
final class NewYear {
  /** The time zone in which every year begins first. */
  private static final ZoneOffset EARLIEST_ZONE = ZoneOffset.ofHours(14);

  private NewYear() {}

  /**
   * Returns the year in which an estate takes entries that are dated in these years: the latest of
   * its own, the server's, and any of them that has begun somewhere.
   */
  static int yearFor(int estateYear, Stream<@Nullable Integer> dates, Clock clock) {
    int begun = clock.instant().atOffset(EARLIEST_ZONE).getYear();
    return dates.anyMatch(year -> Objects.equals(year, begun))
        ? Math.max(estateYear, begun)
        : Math.max(estateYear, Year.now(clock).getValue());
  }

  /** Moves a locked estate on to the {@link #yearFor year for} these dates, and returns it. */
  static Estate reach(
      Handle transaction, Estate estate, Stream<@Nullable Integer> dates, Clock clock) {
    return moveOn(transaction, estate, yearFor(estate.year(), dates, clock));
  }

  /** Moves a locked estate on to a year, unless it is there already, and returns it. */
  static Estate moveOn(Handle transaction, Estate estate, int year) {
    if (year <= estate.year()) {
      return estate;
    }
    EstateStore store = new EstateStore(transaction);
    Estates.makeAllPlansStale(transaction, estate, () -> store.setYear(estate, year));
    return store.findById(estate.id()).orElseThrow();
  }
}
