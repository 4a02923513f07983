package org.quenda.results.markets;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.quenda.planning.market.HalfLife;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceEdit;
import org.quenda.planning.market.PriceHistory;
import org.quenda.planning.market.Quote;
import org.quenda.results.pipeline.Outbox;

/**
 * Stores a change to a locked market's prices. However many prices it changes, the quote is worked
 * out once, and the followers are told once.
 */
final class PriceWriter {
  /** What a change returned, and what it did to the stored prices. */
  record Written<T>(T outcome, PriceEdit edit) {}

  private final Clock clock;
  private final Outbox outbox;
  private final List<Follower> followers;

  PriceWriter(Clock clock, Outbox outbox, List<Follower> followers) {
    this.clock = clock;
    this.outbox = outbox;
    this.followers = followers;
  }

  <T> Written<T> change(Handle transaction, Market market, Function<PriceHistory, T> change) {
    PriceStore store = new PriceStore(transaction, market.name());
    PriceHistory history = store.history();
    List<PriceHistory.Entry> stored = history.entries();
    List<MarketPrice> acceptedBefore = history.accepted();
    T outcome = change.apply(history);
    List<MarketPrice> accepted = history.accepted();
    boolean acceptedChanged = !accepted.equals(acceptedBefore);
    if (acceptedChanged) {
      history.renewHoldReasons(market.settings());
    }
    PriceEdit edit = PriceEdit.between(stored, history.entries());
    store.apply(edit);
    if (acceptedChanged) {
      updateQuote(transaction, market, accepted);
    }
    return new Written<>(outcome, edit);
  }

  /** Works out the quote again from the stored prices. */
  void requote(Handle transaction, Market market) {
    updateQuote(
        transaction, market, new PriceStore(transaction, market.name()).history().accepted());
  }

  private void updateQuote(Handle transaction, Market market, List<MarketPrice> accepted) {
    MarketSettings settings = HalfLife.applyTo(market.settings(), accepted, market.quote());
    Quote quote = Quote.of(accepted, settings, LocalDate.now(clock)).orElse(null);
    if (!Objects.equals(quote, market.quote())) {
      new MarketStore(transaction).setQuote(market.name(), quote);
      Market requoted = new Market(market.name(), market.settings(), quote);
      followers.forEach(follower -> follower.quoteChanged(transaction, requoted));
      transaction.afterCommit(outbox::wake);
    }
  }
}
