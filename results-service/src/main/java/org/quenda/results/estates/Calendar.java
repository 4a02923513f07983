package org.quenda.results.estates;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;
import org.quenda.results.markets.Markets;

/** The service's clock, and the watch for a new calendar year and for prices that grow old. */
@Singleton
class Calendar {
  private final Estates estates;
  private final Markets markets;

  Calendar(Estates estates, Markets markets) {
    this.estates = estates;
    this.markets = markets;
  }

  @Produces
  @Singleton
  static Clock clock() {
    return Clock.system(ZoneId.systemDefault());
  }

  @Scheduled(
      every = "1m",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void watch() {
    estates.keepUpWithTheYear(markets);
    markets.keepUpWithPriceAges();
  }
}
