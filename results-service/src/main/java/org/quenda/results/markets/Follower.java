package org.quenda.results.markets;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quenda.planning.market.Market;

/** Something whose plans rest on a market's prices: the estates, or the studies. */
public interface Follower {
  /**
   * Returns "estate" or "study". Followers are told in the order of their kinds, so that all
   * transactions take their locks in one order.
   */
  String kind();

  /** Called in the transaction that changes a market's quote, with the market locked. */
  void quoteChanged(Handle transaction, Market market);

  /** Returns the names of the estates or studies that follow a market. */
  List<String> following(Handle handle, String market);
}
