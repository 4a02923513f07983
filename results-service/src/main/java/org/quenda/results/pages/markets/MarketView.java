package org.quenda.results.pages.markets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.PriceHistory;
import org.quenda.results.feeds.FeedStatus;
import org.quenda.results.pages.PageRequest;
import org.quenda.simulator.Prices;

/**
 * What a market's page shows.
 *
 * @param latest the last accepted prices, newest first
 * @param held the prices that wait for a person to confirm or reject them
 * @param isOwn whether the market belongs to one of the reader's groups. Other readers of an open
 *     market see neither its feeds nor the forms for new prices
 */
public record MarketView(
    Market market,
    List<MarketPrice> latest,
    List<PriceHistory.Entry> held,
    List<FeedStatus> feeds,
    boolean isOwn,
    boolean mayAddFeeds) {
  /** Returns the page's address, under which its forms post. */
  public String address() {
    return PageRequest.address("markets", market.name());
  }

  /** Returns the spot prices, or null if the market has no quote. */
  public @Nullable Prices spot() {
    return market.quote() == null ? null : market.quote().spot().prices();
  }
}
