package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.markets.MarketStore;

class LockOrderTest extends OnEachDatabase {
  /**
   * A change of prices holds the market and waits for the estate, so the reverse would deadlock.
   */
  @Test
  void aTransactionThatUpdatesAnEstateTwiceDoesNotWaitForItsMarket() {
    service.estates.set(
        "e", SettingsJson.read(Replica.json("{'market': 'm', 'discountRatePercent': 3}")));
    try (Handle prices = service.database.jdbi().open();
        Handle plans = service.database.jdbi().open()) {
      plans.execute("SET lock_timeout = 1000");
      prices.useTransaction(
          holdingTheMarket -> {
            new MarketStore(holdingTheMarket).lock("m");
            assertThatCode(() -> plans.useTransaction(LockOrderTest::updateEstateTwice))
                .doesNotThrowAnyException();
          });
    }
  }

  private static void updateEstateTwice(Handle transaction) {
    transaction.execute("UPDATE estate SET revision = revision + 1");
    transaction.execute("UPDATE estate SET revision = revision + 1");
  }
}
