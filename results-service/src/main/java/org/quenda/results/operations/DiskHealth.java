package org.quenda.results.operations;

import io.smallrye.health.api.Wellness;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.quenda.http.FullDisk;
import org.quenda.results.database.Database;
import org.quenda.results.database.Outages;
import org.quenda.results.pipeline.Failures;

/**
 * Says whether a disk is full. It is no part of liveness, since a restart makes no room, nor of
 * readiness, since every replica would then be cut off from those who only read.
 */
@Singleton
@Wellness
class DiskHealth implements HealthCheck {
  private final Database database;
  private final Outages outages;
  private final Failures failures;

  DiskHealth(Database database, Outages outages, Failures failures) {
    this.database = database;
    this.outages = outages;
    this.failures = failures;
  }

  @Override
  public HealthCheckResponse call() {
    boolean stored = !isDatabaseFull();
    boolean temporary = !FullDisk.holds(Path.of(System.getProperty("java.io.tmpdir")));
    return HealthCheckResponse.named("disk")
        .status(stored && temporary)
        .withData("database", stored ? "has room" : "full")
        .withData("temporaryFiles", temporary ? "has room" : "full")
        .build();
  }

  /** PostgreSQL does not tell how much room it has, so its refusals are all there is to go by. */
  private boolean isDatabaseFull() {
    return database.isEmbedded()
        ? database.isEmbeddedDiskFull()
        : outages.lackedRoomLately() || failures.causes().stream().anyMatch(FullDisk::caused);
  }
}
