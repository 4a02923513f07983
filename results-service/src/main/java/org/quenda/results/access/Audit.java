package org.quenda.results.access;

import jakarta.inject.Singleton;
import java.time.Clock;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Paged;
import org.quenda.http.Params;

/** The record of who changed what. */
@Singleton
public class Audit {
  private static final Logger LOG = Logger.getLogger(Audit.class);

  private final Jdbi jdbi;
  private final Clock clock;

  Audit(Jdbi jdbi, Clock clock) {
    this.jdbi = jdbi;
    this.clock = clock;
  }

  /**
   * Lists the changes to what a user's groups own or once owned, newest first. An empty kind or
   * name matches any.
   */
  public Paged<AuditRecord> visibleTo(@Nullable User signedIn, String kind, String name) {
    User user = signedIn != null ? signedIn : User.NOBODY;
    return (after, limit) -> {
      long before = after == null ? Long.MAX_VALUE : Params.after(after);
      return jdbi.withHandle(
          handle -> new AuditStore(handle).visibleTo(user, kind, name, before, limit));
    };
  }

  /** Records that a user asks for a change, and returns the record's number. */
  long add(User user, String kind, String name, @Nullable String group, AuditRecord.Call call) {
    LOG.infof("%s asks to change the %s %s", user.name(), kind, name);
    AuditRecord record =
        new AuditRecord(
            clock.instant(),
            user.name(),
            user.subject(),
            kind,
            name,
            group,
            call.methodAndAddress(),
            call.body(),
            call.requestId());
    return jdbi.withHandle(handle -> new AuditStore(handle).add(record));
  }

  /** Deletes the record of a change that was refused. */
  void withdraw(long number) {
    jdbi.useHandle(handle -> new AuditStore(handle).delete(number));
  }
}
