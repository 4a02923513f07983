package org.quenda.results.operations;

import jakarta.inject.Singleton;
import java.time.Duration;
import org.quenda.results.database.Database;
import org.quenda.results.pipeline.Chore;

/** Keeps the embedded database's file near the size of its rows. */
@Singleton
class Compaction implements Chore {
  private final Database database;

  Compaction(Database database) {
    this.database = database;
  }

  @Override
  public String task() {
    return "compact the database";
  }

  @Override
  public Duration pause() {
    return Duration.ofSeconds(1);
  }

  @Override
  public void run() {
    database.compact();
  }
}
