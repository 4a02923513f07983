package org.quenda.results.estates;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.Ledger;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.estate.TrackedStand;

/** Lets another feature read estates within its own transaction, and change nothing of them. */
public record EstateReader(Handle handle) {

  /** Returns the estate that a user names, or refuses. */
  public Estate get(String name) {
    return new EstateStore(handle).get(name);
  }

  /** Locks the estate that a user names, or refuses. */
  public Estate lock(String name) {
    return new EstateStore(handle).lock(name);
  }

  public Optional<Estate> lockById(String id) {
    return new EstateStore(handle).lockById(id);
  }

  public Optional<Estate> findById(String id) {
    return new EstateStore(handle).findById(id);
  }

  /** Returns an estate's prices, which is empty until its market has some. */
  public Optional<Pricing> pricing(Estate estate) {
    return Estates.pricingOf(handle, estate);
  }

  public Ledger.Counts count(Estate estate) {
    return new StandQueueStore(handle).count(estate);
  }

  /**
   * Returns the stands after a position, in the order in which they were added, at the newest
   * prices.
   */
  public List<TrackedStand> standsAfter(Estate estate, long position, int limit) {
    return new StandStore(handle)
        .after(estate, position, limit).stream().map(atNewestPrices(estate)).toList();
  }

  public Optional<TrackedStand> findStand(Estate estate, String id) {
    return new StandStore(handle).find(estate, id).map(atNewestPrices(estate));
  }

  /** Returns the function that values an estate's stands at its prices as they are now. */
  UnaryOperator<TrackedStand> atNewestPrices(Estate estate) {
    Pricing pricing = pricing(estate).orElse(null);
    return stand -> pricing == null ? stand : stand.at(pricing);
  }
}
