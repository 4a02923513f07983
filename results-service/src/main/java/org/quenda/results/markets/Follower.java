package org.quenda.results.markets;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** A feature that acts on a market's prices. */
public interface Follower {
  /** Orders the followers, so that transactions take their locks in one order. */
  String kind();

  /** Called in the transaction that changes a market's quote. */
  void quoteChanged(Handle transaction, Market market);

  /** The names of what follows this market. */
  List<String> following(Handle handle, String market);
}
