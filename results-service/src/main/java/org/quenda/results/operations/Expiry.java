package org.quenda.results.operations;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.http.Params;
import org.quenda.results.access.AuditStore;
import org.quenda.results.access.Kind;
import org.quenda.results.access.OwnershipStore;
import org.quenda.results.deadletters.DeadLetterStore;
import org.quenda.results.estates.PlanChangeStore;
import org.quenda.results.optimizations.OptimizationStore;
import org.quenda.results.pipeline.Chore;
import org.quenda.results.studies.StudyStore;

/**
 * Removes what is older than the operator wants kept. By default that is only the searches that
 * pages have cached.
 */
@Singleton
public class Expiry implements Chore {
  private static final Logger LOG = Logger.getLogger(Expiry.class);

  /** What can expire; each name is part of a setting. Current plans and unfinished work stay. */
  public enum Old {
    PLAN_HISTORY,
    STUDIES,
    OPTIMIZATIONS,
    DEAD_LETTERS,
    AUDIT,
    PAGE_SEARCHES;

    /** Removes rows in short transactions, and returns their number. */
    public int removeBefore(Handle handle, Instant time) {
      int removed = 0;
      for (int some; (some = removeSome(handle, time)) > 0; ) {
        removed += some;
      }
      if (this == STUDIES && removed > 0) {
        new OwnershipStore(handle).freeUnused(Kind.STUDY);
      }
      return removed;
    }

    private int removeSome(Handle handle, Instant time) {
      return switch (this) {
        case PLAN_HISTORY -> new PlanChangeStore(handle).removeSomeBefore(time);
        case STUDIES -> new StudyStore(handle).deleteOneFinishedBefore(time);
        case OPTIMIZATIONS -> new OptimizationStore(handle).removeSomeAnsweredBefore(time);
        case PAGE_SEARCHES -> new OptimizationStore(handle).removeSomeCachedBefore(time);
        case DEAD_LETTERS -> new DeadLetterStore(handle).removeSomeBefore(time);
        case AUDIT -> new AuditStore(handle).removeSomeBefore(time);
      };
    }
  }

  private final Jdbi jdbi;
  private final Optional<Integer> changesPerStand;
  private final Map<Old, Duration> kept = new EnumMap<>(Old.class);

  Expiry(Jdbi jdbi, Config settings) {
    this.jdbi = jdbi;
    changesPerStand =
        settings
            .getOptionalValue("quenda.keep.changes.per.stand", String.class)
            .map(count -> Params.whole("QUENDA_KEEP_CHANGES_PER_STAND", count, 1, 100_000));
    kept.put(Old.PAGE_SEARCHES, Duration.ofDays(7));
    for (Old old : Old.values()) {
      String setting = "QUENDA_KEEP_" + old + "_DAYS";
      settings
          .getOptionalValue(setting.toLowerCase(Locale.ROOT).replace('_', '.'), String.class)
          .ifPresent(
              days -> kept.put(old, Duration.ofDays(Params.whole(setting, days, 1, 100_000))));
    }
  }

  /** Has this bean made at start-up, so that a wrong setting stops the service. */
  void start(@Observes StartupEvent event) {
    kept.forEach((old, time) -> LOG.infof("%s are kept for %d days.", old, time.toDays()));
  }

  @Override
  public String task() {
    return "remove old data";
  }

  @Override
  public Duration pause() {
    // A stream of prices can add many changes in an hour.
    return changesPerStand.isPresent() ? Duration.ofMinutes(1) : Duration.ofHours(1);
  }

  @Override
  public Duration firstPause() {
    return Duration.ofMinutes(1);
  }

  @Override
  public void run() {
    changesPerStand.ifPresent(
        count ->
            jdbi.useHandle(handle -> new PlanChangeStore(handle).keepNewestOfEachStand(count)));
    kept.forEach(
        (old, time) -> {
          int removed =
              jdbi.withHandle(handle -> old.removeBefore(handle, Instant.now().minus(time)));
          if (removed > 0) {
            LOG.infof("Removed %d of the %s.", removed, old);
          }
        });
  }
}
