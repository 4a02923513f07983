package org.quenda.results.database;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.time.Duration;
import org.h2.api.ErrorCode;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.JdbiException;
import org.quenda.http.FullDisk;
import org.quenda.http.Problems;
import org.quenda.simulator.message.Message;

/** Tells a caller to try again while the database cannot be reached, or has no room. */
@Singleton
public class Outages {
  private static final Duration REMEMBERED = Duration.ofSeconds(30);

  private final Instance<Database> database;
  private volatile long refusedAtNanos = System.nanoTime() - REMEMBERED.toNanos();

  Outages(Instance<Database> database) {
    this.database = database;
  }

  @ServerExceptionMapper
  public Response failed(JdbiException e) {
    int code = e.getCause() instanceof SQLException sql ? sql.getErrorCode() : 0;
    if (FullDisk.caused(e) || database.get().isEmbeddedDiskFull()) {
      refusedAtNanos = System.nanoTime();
      return Problems.unavailable(Message.of("disk-full"));
    }
    // H2 gives these codes to a call that began before its file was opened anew.
    return e instanceof ConnectionException
            || code == ErrorCode.DATABASE_IS_CLOSED
            || code == ErrorCode.DATABASE_CALLED_AT_SHUTDOWN
            || code == ErrorCode.DATABASE_IS_READ_ONLY
        ? Problems.unavailable(Message.of("database-unavailable"))
        : Problems.failure(e);
  }

  /** Whether the database had no room for some call in the last 30 seconds. */
  public boolean lackedRoomLately() {
    return System.nanoTime() - refusedAtNanos < REMEMBERED.toNanos();
  }
}
