package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Paged;
import org.quenda.http.Precondition;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.EstateNames;
import org.quenda.planning.estate.EstateOverview;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.estate.Ledger;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.Quote;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.markets.Follower;
import org.quenda.results.markets.MarketStore;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.regimes.RegimeStore;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.ranges.GrowthErrors;

/** Creates, sums up and removes estates, and has them follow their markets. */
@Singleton
public class Estates implements Follower {
  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;

  public Estates(Jdbi jdbi, Clock clock, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
  }

  /** Creates an estate or replaces its settings. Its markets are created too, if need be. */
  public void set(String name, EstateSettings settings) {
    set(name, settings, Precondition.NONE);
  }

  /** Creates an estate or replaces its settings, if a precondition holds for the stored ones. */
  public void set(String name, EstateSettings settings, Precondition precondition) {
    jdbi.useTransaction(
        transaction -> {
          settings.markets().forEach(market -> new MarketStore(transaction).lock(market));
          EstateStore store = new EstateStore(transaction);
          boolean isNew = store.add(name, settings, Year.now(clock).getValue());
          Estate estate = store.lock(name);
          precondition.check(isNew ? null : Versions.ofSettings(estate.settings()));
          replaceSettings(transaction, estate, settings);
        });
    outbox.wake();
  }

  /**
   * Does the same as {@link #set}, if the caller may use the markets and the regime that the
   * settings name.
   */
  public void setFor(
      Access access, String name, EstateSettings settings, Precondition precondition) {
    access.useRegime(settings.regime());
    settings.markets().forEach(access::follow);
    set(name, settings, precondition);
  }

  /**
   * Gives an estate another regime and edits of its limits, and leaves its other settings alone.
   * The precondition is checked against all its settings.
   */
  public void switchRegime(
      Access access, String name, String regime, LimitEdits limits, Precondition precondition) {
    access.useRegime(regime);
    jdbi.useTransaction(
        transaction -> {
          Estate estate = new EstateStore(transaction).lock(name);
          precondition.check(Versions.ofSettings(estate.settings()));
          replaceSettings(transaction, estate, estate.settings().withRegime(regime, limits));
        });
    outbox.wake();
  }

  /**
   * Gives an estate its own growth errors, or with null the usual ones. That changes its ranges,
   * and no schedule or value.
   */
  public void setGrowthErrors(String name, @Nullable GrowthErrors errors) {
    jdbi.useTransaction(
        transaction -> {
          Estate estate = new EstateStore(transaction).lock(name);
          replaceSettings(transaction, estate, estate.settings().withGrowthErrors(errors));
        });
    outbox.wake();
  }

  /** Gives an estate another title, which changes no plan. An empty title is its name. */
  public void setTitle(String name, String title) {
    String checked = EstateNames.checkTitle("title", title);
    jdbi.useTransaction(
        transaction -> {
          EstateStore store = new EstateStore(transaction);
          store.setTitle(store.lock(name), checked);
        });
  }

  public void remove(String name) {
    remove(name, Precondition.NONE);
  }

  public void remove(String name, Precondition precondition) {
    jdbi.useTransaction(
        transaction -> {
          EstateStore store = new EstateStore(transaction);
          Estate estate = store.lock(name);
          precondition.check(Versions.ofSettings(estate.settings()));
          store.remove(estate);
        });
  }

  public EstateSummary summary(String name) {
    return fromLedger(name, Ledger::summary);
  }

  public EstateOverview overview(String name) {
    return fromLedger(name, Ledger::overview);
  }

  public boolean exists(String name) {
    return jdbi.withHandle(handle -> new EstateStore(handle).find(name).isPresent());
  }

  public Paged<EstateSummary> visibleTo(Access access) {
    return access.visibleItems(Kind.ESTATE, all(), this::summary);
  }

  public Paged<EstateSummary> all() {
    return (after, limit) ->
        jdbi
            .withHandle(
                handle -> new EstateStore(handle).namesAfter(PagedQueries.nameAfter(after), limit))
            .stream()
            .map(name -> new Paged.Entry<>(name, summary(name)))
            .toList();
  }

  /** Locks the estates that use a regime, as their own or as a stand's. */
  public List<Estate> lockUsing(Handle transaction, String regime) {
    return new EstateStore(transaction).lockUsing(regime);
  }

  /** Has a locked estate planned again, since a regime that it uses was edited. */
  public void regimeEdited(Handle transaction, Estate estate) {
    makeAllPlansStale(transaction, estate, () -> {});
  }

  @Override
  public String kind() {
    return Replanning.KIND;
  }

  @Override
  public void quoteChanged(Handle transaction, Market market) {
    for (Estate estate : new EstateStore(transaction).lockFollowing(market.name())) {
      follow(transaction, estate, market);
    }
  }

  @Override
  public List<String> following(Handle handle, String market) {
    return new EstateStore(handle).namesFollowing(market);
  }

  /** Returns an estate's prices as they are now, which is empty until its market has some. */
  static Optional<Pricing> pricingOf(Handle handle, Estate estate) {
    return Pricing.of(
        estate, market -> quoteOf(handle, market), new RegimeStore(handle).usedIn(estate.id()));
  }

  private void replaceSettings(Handle transaction, Estate estate, EstateSettings settings) {
    if (!estate.settings().equals(settings)) {
      makeAllPlansStale(
          transaction,
          estate,
          () ->
              new EstateStore(transaction)
                  .setSettings(estate, settings, Year.now(clock).getValue()));
    }
  }

  /** Moves a locked estate's totals to a market's new prices, and has its stands screened. */
  private void follow(Handle transaction, Estate estate, Market market) {
    EstateStore store = new EstateStore(transaction);
    LedgerStore ledgers = new LedgerStore(transaction);
    Optional<Ledger> stored = ledgers.find(estate);
    Ledger ledger = stored.orElseGet(() -> ledgers.open(estate));
    if (ledger.stands() > 0) {
      store.markPriced(estate);
    }
    Estate priced =
        estate.with(estate.screening().afterPrice(store.nextRevision(estate), clock.instant()));
    store.setScreening(priced);
    // A ledger that is made only now cannot tell what the market's terms were before.
    boolean canFollow =
        stored.isPresent()
            && market.quote() != null
            && ledger.canFollow(market.name(), market.quote());
    ledger.beginChange(new PlanChangeStore(transaction).lastPosition(estate));
    ledger.setEstate(priced);
    pricingOf(transaction, estate).ifPresent(ledger::follow);
    ledgers.save(estate, ledger);
    if (!canFollow) {
      makeAllPlansStale(transaction, priced, () -> {});
    }
  }

  private static Optional<Quote> quoteOf(Handle handle, String market) {
    return Optional.ofNullable(new MarketStore(handle).get(market).quote());
  }

  /** Makes a change to the terms of a locked estate, after which all its plans are stale. */
  static void makeAllPlansStale(Handle transaction, Estate estate, Runnable change) {
    EstateStore store = new EstateStore(transaction);
    LedgerStore ledgers = new LedgerStore(transaction);
    Ledger ledger = ledgers.open(estate);
    ledger.beginChange(new PlanChangeStore(transaction).lastPosition(estate));
    change.run();
    store.markAllChanged(estate);
    Estate changed = store.findById(estate.id()).orElseThrow();
    ledger.setEstate(changed);
    pricingOf(transaction, changed).ifPresent(ledger::follow);
    ledgers.save(changed, ledger);
    Outbox.supersedeUnsent(transaction, estate.id());
  }

  private <T> T fromLedger(String name, BiFunction<Ledger, @Nullable Quote, T> view) {
    return jdbi.withHandle(
        handle -> {
          EstateStore store = new EstateStore(handle);
          // The prices are read before the revision, so that plans counted as current never rest on
          // older ones.
          Quote prices = quoteOf(handle, store.get(name).settings().market()).orElse(null);
          return view.apply(new LedgerStore(handle).read(store.get(name)), prices);
        });
  }
}
