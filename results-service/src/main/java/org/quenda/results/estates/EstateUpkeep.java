package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Year;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.Ledger;
import org.quenda.results.markets.MarketStore;
import org.quenda.results.markets.Markets;

/** Has estates planned again for a new calendar year, or by a new engine. */
@Singleton
public class EstateUpkeep {
  private static final Logger LOG = Logger.getLogger(EstateUpkeep.class);

  private final Jdbi jdbi;
  private final Clock clock;
  private final Markets markets;

  /** The calendar year to which this replica last brought the estates, or in which it started. */
  private volatile int yearKept;

  public EstateUpkeep(Jdbi jdbi, Clock clock, Markets markets) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.markets = markets;
    yearKept = Year.now(clock).getValue();
  }

  /**
   * Calls {@link #keepUpWithTheYear} if a year has begun since it last ran, and otherwise reads
   * nothing.
   */
  public void keepUpIfTheYearHasTurned() {
    if (Year.now(clock).getValue() > yearKept) {
      keepUpWithTheYear();
    }
  }

  /** Moves every estate on to this calendar year, with its markets' prices in today's money. */
  public synchronized void keepUpWithTheYear() {
    int year = Year.now(clock).getValue();
    // An entry may have moved its estate on ahead of the clock, but has left its markets behind.
    int before = year > yearKept ? year + 1 : year;
    forEach(
        store -> store.marketsOfEstatesBefore(before),
        (transaction, market) -> {
          new MarketStore(transaction).lock(market);
          EstateStore store = new EstateStore(transaction);
          for (Estate estate : store.lockFollowing(market)) {
            NewYear.moveOn(transaction, estate, year);
          }
          markets.requote(transaction, market);
          LedgerStore ledgers = new LedgerStore(transaction);
          for (Estate estate : store.lockFollowing(market)) {
            Ledger ledger = ledgers.open(estate);
            ledger.noteYearOf(market);
            ledgers.save(estate, ledger);
          }
        });
    yearKept = year;
  }

  /** Has every plan of an earlier engine searched again. It is shown, as stale, until then. */
  public void keepUpWithTheEngine() {
    forEach(
        EstateStore::idsOfEarlierEngines,
        (transaction, id) -> {
          EstateStore store = new EstateStore(transaction);
          store
              .lockById(id)
              .filter(store::raiseEngine)
              .ifPresent(estate -> Estates.makeAllPlansStale(transaction, estate, () -> {}));
        });
  }

  /**
   * Gives each market or estate a transaction of its own, so that one that fails holds up no other.
   */
  private void forEach(
      Function<EstateStore, List<String>> find, BiConsumer<Handle, String> action) {
    for (String key : jdbi.withHandle(handle -> find.apply(new EstateStore(handle)))) {
      try {
        jdbi.useTransaction(transaction -> action.accept(transaction, key));
      } catch (RuntimeException e) {
        LOG.warnf(e, "Cannot bring %s up to date, and will try again", key);
      }
    }
  }
}
