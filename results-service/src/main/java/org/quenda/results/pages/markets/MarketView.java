package org.quenda.results.pages.markets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Version;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketEstimates;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.PriceAge;
import org.quenda.planning.market.PriceHistory;
import org.quenda.results.feeds.FeedStatus;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.markets.PastUpload;
import org.quenda.results.pages.PageRequest;

/**
 * What a market's page shows.
 *
 * @param age of the last price; null if the market has none
 * @param last the latest accepted price; null if the market has none
 * @param listed the page of accepted prices that was asked for
 * @param held the prices that wait for a person to confirm or reject them
 * @param isOwn whether the market belongs to one of the reader's groups. Other readers of an open
 *     market see neither its feeds and uploads nor the forms for new prices
 */
public record MarketView(
    Market market,
    MarketEstimates estimates,
    @Nullable PriceAge age,
    @Nullable MarketPrice last,
    PriceList listed,
    List<PriceHistory.Entry> held,
    List<PastUpload> uploads,
    List<FeedStatus> feeds,
    boolean isOwn,
    boolean mayAddFeeds) {
  /** Returns the page's address, under which its forms post. */
  public String address() {
    return PageRequest.address("markets", market.name());
  }

  /** Returns the last price as given, if it is so old that the spot prices are an estimate. */
  public @Nullable MarketPrice oldLastPrice() {
    return age != null && age.isOld() ? last : null;
  }

  /** Returns the version of the settings, on which saving their form rests. */
  public Version version() {
    return MarketJson.versionOf(market.settings());
  }

  public boolean hasSeveralHeld() {
    return held.size() > 1;
  }

  /** Returns the version of one price, on which settling it or taking it back rests. */
  public String versionOf(PriceHistory.Entry entry) {
    return MarketJson.versionOfPrices(List.of(entry)).hash();
  }

  /** Returns the version of the held prices, on which settling them all rests. */
  public String versionOfHeld() {
    return MarketJson.versionOfPrices(held).hash();
  }
}
