package org.quenda.results.operations;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.http.Params;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Owners;

/** Removes what is older than the operator wants kept. By default that is nothing. */
@Singleton
public class Expiry {
  private static final Logger LOG = Logger.getLogger(Expiry.class);

  /** What can expire. Current plans, and work under way, never do. */
  public enum Old {
    PLAN_HISTORY("plan_change", "place", "created_at < ?", 5000),
    STUDIES("study", "id", "answered_at < ? AND done + failed >= total AND market IS NULL", 1),
    OPTIMIZATIONS("optimization", "id", "created_at < ? AND status <> 'pending'", 5000),
    DEAD_LETTERS("dead_letter", "place", "created_at < ?", 5000),
    AUDIT("audit", "place", "created_at < ?", 5000);

    private final String deleteSome;

    Old(String table, String key, String condition, int atOnce) {
      deleteSome =
          "DELETE FROM %1$s WHERE %2$s IN (SELECT %2$s FROM %1$s WHERE %3$s LIMIT %4$s)"
              .formatted(table, key, condition, atOnce);
    }

    /** In short transactions. Says how many. */
    public int removeBefore(Handle handle, Instant time) {
      int removed = 0;
      for (int some; (some = handle.execute(deleteSome, time.atOffset(ZoneOffset.UTC))) > 0; ) {
        removed += some;
      }
      if (this == STUDIES && removed > 0) {
        Owners.freeUnused(handle, Kind.STUDY);
      }
      return removed;
    }
  }

  private final Jdbi jdbi;
  private final Map<Old, Duration> kept = new EnumMap<>(Old.class);

  Expiry(Jdbi jdbi, Config settings) {
    this.jdbi = jdbi;
    for (Old old : Old.values()) {
      String setting = "QUENDA_KEEP_" + old + "_DAYS";
      settings
          .getOptionalValue(setting.toLowerCase(Locale.ROOT).replace('_', '.'), String.class)
          .ifPresent(
              days -> kept.put(old, Duration.ofDays(Params.whole(setting, days, 1, 100_000))));
    }
  }

  /** Makes this bean at start, so that a wrong setting stops the service. */
  void start(@Observes StartupEvent event) {
    kept.forEach((old, time) -> LOG.infof("%s are kept for %d days.", old, time.toDays()));
  }

  @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sweep() {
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
