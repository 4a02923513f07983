package org.quenda.results.feeds;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Jdbi;
import org.quenda.feeds.Feed;
import org.quenda.feeds.FeedFailure;
import org.quenda.feeds.FeedReader;
import org.quenda.feeds.Reading;
import org.quenda.http.Paged;
import org.quenda.http.Params;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceCounts;
import org.quenda.planning.market.PriceSource;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.markets.MarketStore;
import org.quenda.results.markets.Markets;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Keeps the markets' feeds and polls them. A replica claims a poll in the database first, so that
 * no other replica makes the same poll.
 */
@Singleton
public class Feeds {
  /** If the replica that claimed a poll dies, another makes the poll after this time. */
  private static final Duration CLAIM = Duration.ofMinutes(10);

  private final Jdbi jdbi;
  private final Clock clock;
  private final Markets markets;
  private final FeedReader reader;

  public Feeds(
      Jdbi jdbi,
      Clock clock,
      Markets markets,
      @ConfigProperty(name = "quenda.feeds.hosts") Optional<List<String>> hosts,
      @ConfigProperty(name = "quenda.feeds.time-limit") Duration timeLimit) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.markets = markets;
    reader = new FeedReader(clock, hosts.orElse(List.of()), timeLimit);
  }

  /** Returns what a feed would give a market now. It stores nothing; the market need not exist. */
  public Reading preview(String market, Feed feed) {
    MarketSettings settings =
        markets.find(market).map(Market::settings).orElse(MarketSettings.DEFAULT);
    reader.check(feed, settings);
    try {
      return reader.read(feed, settings);
    } catch (FeedFailure e) {
      throw new Refusal(Response.Status.BAD_GATEWAY, "feed", e.reason());
    }
  }

  /** Adds or replaces a feed, and creates its market if need be. A new or changed feed is due. */
  public void set(String market, String name, Feed feed) {
    set(market, name, feed, Precondition.NONE);
  }

  /** Adds a feed, and refuses a name that another of the market's feeds has. */
  public void create(String market, String name, Feed feed) {
    set(
        market,
        name,
        feed,
        stored -> {
          if (stored != null) {
            throw Refusal.conflict("feed", Message.of("feed-name-taken"));
          }
        });
  }

  /** Adds or replaces a feed, if what is stored meets the precondition. */
  public void set(String market, String name, Feed feed, Precondition precondition) {
    jdbi.useTransaction(
        transaction -> {
          reader.check(feed, new MarketStore(transaction).lock(market).settings());
          FeedStore store = new FeedStore(transaction);
          precondition.check(
              store.find(market, Params.name("feed", name)).map(FeedStatus::version).orElse(null));
          store.put(market, name, feed);
        });
  }

  public FeedStatus get(String market, String name) {
    return withStore(store -> store.find(Params.name("market", market), Params.name("feed", name)))
        .orElseThrow(() -> unknown(name))
        .asOf(clock.instant());
  }

  /** Removes a feed. The prices that it has brought stay in the market. */
  public void remove(String market, String name, Precondition precondition) {
    // Looking first keeps the lock from creating a market that does not exist.
    get(market, name);
    jdbi.useTransaction(
        transaction -> {
          new MarketStore(transaction).lock(market);
          FeedStore store = new FeedStore(transaction);
          precondition.check(store.find(market, name).orElseThrow(() -> unknown(name)).version());
          store.remove(market, name);
        });
  }

  /** Returns a market's feeds, in order of name. */
  public Paged<FeedStatus> all(String market) {
    markets.get(market);
    return (after, limit) ->
        withStore(store -> store.page(market, PagedQueries.nameAfter(after), limit)).stream()
            .map(feed -> new Paged.Entry<>(feed.name(), feed.asOf(clock.instant())))
            .toList();
  }

  /** Polls the feeds that are due, one after another. */
  public void pollDue() {
    for (FeedStatus due : withStore(store -> store.due(clock.instant()))) {
      Instant now = clock.instant();
      if (withStore(store -> store.claimIfDue(due, now, now.plus(CLAIM)))) {
        pollClaimed(due.market(), due.name());
      }
    }
  }

  /** Polls ahead of the schedule, unless the feed's server has asked for a wait. */
  public void pollNow(String market, String name) {
    FeedStatus feed = get(market, name);
    Instant now = clock.instant();
    if (!withStore(store -> store.claimUnlessWaiting(feed, now, now.plus(CLAIM)))) {
      throw new Refusal(
          Response.Status.TOO_MANY_REQUESTS,
          "feed",
          Message.of("feed-must-wait", "time", feed.nextPollAt()));
    }
    pollClaimed(market, name);
  }

  /** Reads the feed afresh, since it may have been edited or removed before it was claimed. */
  private void pollClaimed(String market, String name) {
    withStore(store -> store.find(market, name)).ifPresent(this::poll);
  }

  /**
   * Offers the feed's prices to its market, and records the outcome. A failure changes no price.
   */
  private void poll(FeedStatus polled) {
    Feed feed = polled.feed();
    try {
      FeedStatus.Success success =
          offer(polled, reader.read(feed, markets.get(polled.market()).settings()));
      Instant next = success.at().plus(feed.interval());
      jdbi.useHandle(handle -> new FeedStore(handle).recordSuccess(polled, success, next));
    } catch (FeedFailure e) {
      FeedStatus.Failure failure = new FeedStatus.Failure(clock.instant(), e.reason());
      Instant asked = e.retryAt();
      Instant next = asked != null ? asked : failure.at().plus(feed.retryInterval());
      jdbi.useHandle(
          handle -> new FeedStore(handle).recordFailure(polled, failure, next, asked != null));
    }
  }

  private FeedStatus.Success offer(FeedStatus polled, Reading reading) {
    try {
      List<DatedPrices> prices = reading.prices().stream().map(markets::check).toList();
      PriceCounts counts = markets.offer(polled.market(), prices, PriceSource.feed(polled.name()));
      return new FeedStatus.Success(clock.instant(), counts, reading.notes());
    } catch (InvalidInputException e) {
      throw FeedFailure.implausible(e);
    }
  }

  private <T> T withStore(Function<FeedStore, T> work) {
    return jdbi.withHandle(handle -> work.apply(new FeedStore(handle)));
  }

  private static Refusal unknown(String name) {
    return Refusal.notFound("feed", Message.of("feed-unknown", "name", name));
  }
}
