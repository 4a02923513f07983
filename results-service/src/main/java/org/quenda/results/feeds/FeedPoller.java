package org.quenda.results.feeds;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;

/** Polls the feeds that are due, on a timer. */
@Singleton
class FeedPoller {
  private final Feeds feeds;

  FeedPoller(Feeds feeds) {
    this.feeds = feeds;
  }

  @Scheduled(
      every = "2s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void poll() {
    feeds.pollDue();
  }
}
