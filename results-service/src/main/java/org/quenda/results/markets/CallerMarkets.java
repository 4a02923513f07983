package org.quenda.results.markets;

import jakarta.inject.Singleton;
import org.quenda.http.Paged;
import org.quenda.http.Precondition;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketSettings;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Role;
import org.quenda.results.access.User;

/**
 * The operations on markets that depend on who calls, beyond the check that the gate makes of the
 * name in a route's path.
 */
@Singleton
public class CallerMarkets {
  private final Markets markets;
  private final Access access;

  CallerMarkets(Markets markets, Access access) {
    this.markets = markets;
    this.access = access;
  }

  /** Lists the markets of the caller's groups, and those that are open to all. */
  public Paged<Market> visible() {
    return markets.visibleTo(access);
  }

  /** Returns whether a market is the caller's groups' own, and not merely open to them. */
  public boolean isOwn(String name) {
    return access.shares(Kind.MARKET, name);
  }

  /** Returns whether the caller's role allows adding a feed. */
  public boolean mayAddFeeds() {
    User user = access.user();
    return user == null || user.has(Role.ADMIN);
  }

  /** Creates a market for the caller's group, and refuses a name that is taken. */
  public void create(String name, MarketSettings settings) {
    // Checked first, so that a taken name gets the same reply whichever group has it.
    if (markets.find(name).isPresent()) {
      throw Markets.nameTaken();
    }
    access.create(Kind.MARKET, name);
    markets.create(name, settings);
  }

  /** Deletes a market that nothing follows. A refusal names no follower of another group. */
  public void remove(String name, Precondition precondition) {
    access.requireNoOtherFollower(name);
    markets.remove(name, precondition);
  }
}
