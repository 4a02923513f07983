package org.quenda.results.markets;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.http.Paged;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketEstimates;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.NextPrice;
import org.quenda.planning.market.PriceAge;
import org.quenda.planning.market.PriceCounts;
import org.quenda.planning.market.PriceDoubt;
import org.quenda.planning.market.PriceHistory;
import org.quenda.planning.market.PriceHistory.Status;
import org.quenda.planning.market.PriceSource;
import org.quenda.planning.market.PriceSwings;
import org.quenda.planning.market.PriceVolatility;
import org.quenda.planning.market.Quote;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.pipeline.Outbox;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.message.Message;

/** Changes markets and their prices, and tells their followers in the same transaction. */
@Singleton
public class Markets {
  private static final LocalDate BEFORE_ANY_PRICE = LocalDate.of(1800, 1, 1);

  /** One message from the prices topic. */
  public record Tick(String market, DatedPrices prices) {}

  private final Jdbi jdbi;
  private final Clock clock;
  private final PriceWriter writer;
  private final List<Follower> followers;

  public Markets(Jdbi jdbi, Clock clock, Outbox outbox, @All List<Follower> followers) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.followers = followers.stream().sorted(Comparator.comparing(Follower::kind)).toList();
    writer = new PriceWriter(clock, outbox, this.followers);
  }

  /** Returns a market, or refuses the call if none has the name. */
  public Market get(String name) {
    return jdbi.withHandle(handle -> new MarketStore(handle).get(name));
  }

  public Optional<Market> find(String name) {
    return jdbi.withHandle(handle -> new MarketStore(handle).find(name));
  }

  public Paged<Market> all() {
    return (after, limit) ->
        jdbi
            .withHandle(
                handle -> new MarketStore(handle).after(PagedQueries.nameAfter(after), limit))
            .stream()
            .map(market -> new Paged.Entry<>(market.name(), market))
            .toList();
  }

  public Paged<Market> visibleTo(Access access) {
    return access.visibleItems(Kind.MARKET, all(), this::get);
  }

  /** Lists the prices that count towards a market's quote, in order of date. */
  public Paged<PriceHistory.Entry> accepted(String name) {
    return prices(name, Status.ACCEPTED);
  }

  /** Lists the prices that wait for a person to confirm or reject them, in order of date. */
  public Paged<PriceHistory.Entry> held(String name) {
    return prices(name, Status.HELD);
  }

  /** Returns the held prices of each of these markets that has any. */
  public List<HeldPrices> heldIn(Collection<String> names) {
    return jdbi.withHandle(
        handle ->
            names.stream()
                .map(
                    name ->
                        new HeldPrices(
                            name,
                            new PriceStore(handle, name)
                                .after(Status.HELD, BEFORE_ANY_PRICE, Integer.MAX_VALUE)))
                .filter(held -> !held.entries().isEmpty())
                .toList());
  }

  /** Creates a market with no prices, and refuses a name that is taken. */
  public void create(String name, MarketSettings settings) {
    jdbi.useTransaction(transaction -> create(transaction, name, settings, List.of()));
  }

  /**
   * Creates a market within the caller's transaction, and refuses a name that is taken.
   *
   * @param prices its first prices, which count as a person's
   */
  public void create(
      Handle transaction, String name, MarketSettings settings, List<DatedPrices> prices) {
    MarketStore store = new MarketStore(transaction);
    if (!store.addIfAbsent(name)) {
      throw nameTaken();
    }
    store.setSettings(name, settings);
    prices.forEach(this::check);
    offer(transaction, store.lockExisting(name), prices, PriceSource.PERSON);
    // Fixed long-run prices give a quote even to a market with no prices.
    requote(transaction, name);
  }

  /** Replaces a market's settings, creating the market if need be. */
  public void set(String name, MarketSettings settings) {
    set(name, settings, Precondition.NONE);
  }

  /** Replaces a market's settings or creates it, if what is stored meets the precondition. */
  public void set(String name, MarketSettings settings, Precondition precondition) {
    SaneMoney.check("longRunPrices", settings.longRunPrices());
    SaneMoney.check("basePrices", settings.basePrices());
    jdbi.useTransaction(
        transaction -> {
          MarketStore store = new MarketStore(transaction);
          boolean isNew = store.addIfAbsent(name);
          Market before = store.lock(name);
          precondition.check(isNew ? null : MarketJson.versionOf(before.settings()));
          store.setSettings(name, settings);
          if (!settings.equals(before.settings())) {
            requote(transaction, name);
          }
        });
  }

  /** Deletes a market, unless an estate or a study follows it. */
  public void remove(String name) {
    remove(name, Precondition.NONE);
  }

  /** Deletes a market that nothing follows, if its settings meet the precondition. */
  public void remove(String name, Precondition precondition) {
    jdbi.useTransaction(
        transaction -> {
          MarketStore store = new MarketStore(transaction);
          precondition.check(MarketJson.versionOf(store.lockExisting(name).settings()));
          for (Follower follower : followers) {
            List<String> names = follower.following(transaction, name);
            if (!names.isEmpty()) {
              throw Refusal.conflict(
                  "market",
                  Message.of("market-followed", "kind", follower.kind(), "name", names.get(0)));
            }
          }
          store.delete(name);
        });
  }

  /** Returns the prices, or refuses them if they are dated too far ahead. */
  public DatedPrices check(DatedPrices prices) {
    MarketPrice.requireNotFarAhead(prices.date(), LocalDate.now(clock));
    return prices;
  }

  /** Adds or revises prices that have passed {@link #check}, creating the market if need be. */
  public PriceCounts offer(String name, List<DatedPrices> prices, PriceSource source) {
    return prices.isEmpty()
        ? PriceCounts.NONE
        : changePrices(
            name, (history, market) -> history.offer(from(source, prices), market.settings()));
  }

  /** Adds or revises prices that have passed {@link #check}, in a market that the caller locked. */
  public PriceCounts offer(
      Handle transaction, Market locked, List<DatedPrices> prices, PriceSource source) {
    return writer
        .change(
            transaction, locked, history -> history.offer(from(source, prices), locked.settings()))
        .outcome();
  }

  /** Returns what offering these prices would do, or fails as it would. It stores nothing. */
  public PriceCounts tryOffer(String name, List<DatedPrices> prices, PriceSource source) {
    MarketSettings settings = settingsOrDefault(name);
    PriceHistory history = jdbi.withHandle(handle -> new PriceStore(handle, name).history());
    PriceCounts counts = history.offer(from(source, prices), settings);
    Quote.of(history.accepted(), settings, LocalDate.now(clock));
    return counts;
  }

  /** Returns a market's settings, or those that its first price would create it with. */
  public MarketSettings settingsOrDefault(String name) {
    return find(name).map(Market::settings).orElse(MarketSettings.DEFAULT);
  }

  /** Returns what looks like a slip among prices that a person is about to add to a market. */
  public List<PriceDoubt> doubtsAbout(String name, List<DatedPrices> prices) {
    return PriceDoubt.about(
        from(PriceSource.PERSON, prices),
        jdbi.withHandle(handle -> new PriceStore(handle, name).history().accepted()),
        settingsOrDefault(name));
  }

  /**
   * Stores a price that a person typed, and returns whether it is now the market's spot price.
   *
   * @param clearsCarbon whether the person emptied the carbon price
   */
  public boolean enter(String name, DatedPrices prices, boolean clearsCarbon) {
    List<MarketPrice> typed = from(PriceSource.PERSON, List.of(check(prices)));
    changePrices(
        name,
        (history, market) -> {
          PriceCounts counts = history.offer(typed, market.settings());
          if (clearsCarbon) {
            history.clearCarbonPrice(prices.date());
          }
          return counts;
        });
    Quote quote = get(name).quote();
    return quote != null && prices.date().equals(quote.date());
  }

  /** Stores messages from the prices topic, or none of them if one is dated too far ahead. */
  public void receive(List<Tick> ticks) {
    Map<String, List<DatedPrices>> byMarket = new TreeMap<>();
    for (Tick tick : ticks) {
      byMarket
          .computeIfAbsent(tick.market(), unused -> new ArrayList<>())
          .add(check(tick.prices()));
    }
    byMarket.forEach((name, prices) -> offer(name, prices, PriceSource.TOPIC));
  }

  /** Brings a market's prices to today's money, as any change of its prices also does. */
  public void requote(Handle transaction, String name) {
    new MarketStore(transaction)
        .lockIfPresent(name)
        .ifPresent(market -> writer.requote(transaction, market));
  }

  /** Quotes again each market whose last price has become a year older. */
  public void keepUpWithPriceAges() {
    LocalDate today = LocalDate.now(clock);
    for (Market market : all().all()) {
      if (market.quote() != null && market.quote().isOutdatedOn(today)) {
        jdbi.useTransaction(transaction -> requote(transaction, market.name()));
      }
    }
  }

  /** Returns the age of the last price in each of these markets that has a price. */
  public List<PriceAge> agesOfLastPrices(Collection<String> names) {
    return names.stream()
        .flatMap(name -> find(name).stream())
        .flatMap(market -> market.ageOfLastPrice(LocalDate.now(clock)).stream())
        .toList();
  }

  /** Says which market an estate follows, and whether any of its prices are old. */
  public List<Message> notesOnPrices(EstateSettings settings) {
    return Stream.concat(
            Stream.of(Message.of("export-prices-of-market", "market", settings.market())),
            agesOfLastPrices(settings.markets()).stream()
                .filter(PriceAge::isOld)
                .map(PriceAge::text))
        .toList();
  }

  /** Returns what entering a price in a market now would do. */
  public NextPrice nextPrice(Handle handle, String name) {
    return NextPrice.of(
        new PriceStore(handle, name).history().accepted(),
        new MarketStore(handle).get(name).settings(),
        LocalDate.now(clock));
  }

  /** Returns the volatility that a market's least offers use. It reads the whole price history. */
  public PriceVolatility volatilityOf(String name) {
    return jdbi.withHandle(handle -> volatilityOf(handle, name));
  }

  /** Returns a market's volatility, within the caller's transaction. */
  public PriceVolatility volatilityOf(Handle handle, String name) {
    Market market = new MarketStore(handle).get(name);
    PriceSwings swings = PriceSwings.of(new PriceStore(handle, name).history().accepted());
    return PriceVolatility.of(swings, market.settings(), market.halfLifeYears());
  }

  MarketEstimates estimatesOf(Market market) {
    return MarketEstimates.of(
        market,
        jdbi.withHandle(handle -> new PriceStore(handle, market.name()).history().accepted()));
  }

  boolean isFollowed(Handle handle, String name) {
    return followers.stream().anyMatch(follower -> !follower.following(handle, name).isEmpty());
  }

  PriceWriter writer() {
    return writer;
  }

  static Refusal nameTaken() {
    return Refusal.conflict("name", Message.of("market-name-taken"));
  }

  private Paged<PriceHistory.Entry> prices(String name, Status status) {
    get(name);
    return (after, limit) -> {
      LocalDate day = after == null ? BEFORE_ANY_PRICE : MarketJson.readDate("after", after);
      return jdbi
          .withHandle(handle -> new PriceStore(handle, name).after(status, day, limit))
          .stream()
          .map(entry -> new Paged.Entry<>(entry.price().date().toString(), entry))
          .toList();
    };
  }

  private <T> T changePrices(String name, BiFunction<PriceHistory, Market, T> change) {
    return jdbi.inTransaction(
        transaction -> {
          Market market = new MarketStore(transaction).lock(name);
          return writer
              .change(transaction, market, history -> change.apply(history, market))
              .outcome();
        });
  }

  static List<MarketPrice> from(PriceSource source, List<DatedPrices> prices) {
    return prices.stream()
        .map(dated -> new MarketPrice(dated.date(), dated.prices(), dated.carbonPrice(), source))
        .toList();
  }
}
