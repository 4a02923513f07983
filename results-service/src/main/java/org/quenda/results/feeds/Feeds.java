package org.quenda.results.feeds;

import static java.lang.Math.max;
import static java.lang.Math.min;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.PriceSource;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.markets.MarketStore;
import org.quenda.results.markets.Markets;
import org.quenda.simulator.InvalidInputException;

/**
 * Stores feeds and polls them. A replica claims a poll in the database first, so only one makes it.
 */
@Singleton
public class Feeds {
  /** If the replica that claimed a poll dies, another makes it after this. */
  private static final Duration CLAIM = Duration.ofMinutes(10);

  private static final String WHICH = " WHERE market = ? AND name = ?";

  private final Jdbi jdbi;
  private final Clock clock;
  private final Markets markets;
  private final Fetcher fetcher;

  public Feeds(Jdbi jdbi, Clock clock, Markets markets, Fetcher fetcher) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.markets = markets;
    this.fetcher = fetcher;
  }

  /** What a feed would give now. It stores nothing. */
  public Reading preview(String market, Feed feed) {
    MarketSettings settings =
        markets
            .find(market)
            .map(Market::settings)
            .orElseGet(() -> MarketJson.readSettings(Json.object()));
    check(feed, settings);
    try {
      return Reading.of(feed, settings, fetcher);
    } catch (FeedFailure e) {
      throw new Refusal(Response.Status.BAD_GATEWAY, "feed", e.reason());
    }
  }

  /** Adds or replaces a feed, which is then due at once. */
  public void set(String market, String name, Feed feed) {
    String definition = Json.text(feed.toJson());
    jdbi.useTransaction(
        transaction -> {
          check(feed, new MarketStore(transaction).lock(market).settings());
          transaction.execute(
              "INSERT INTO feed (market, name, definition, next_poll_at) VALUES (?, ?, ?, 0) ON CONFLICT DO NOTHING",
              market,
              Params.name("feed", name),
              definition);
          transaction.execute(
              "UPDATE feed SET definition = ?, next_poll_at = wait_until"
                  + WHICH
                  + " AND definition <> ?",
              definition,
              market,
              name,
              definition);
        });
  }

  /** Its definition, when it is next polled, and its last success and last error. */
  public ObjectNode get(String market, String name) {
    return jdbi.withHandle(
            handle ->
                handle
                    .select(
                        "SELECT * FROM feed" + WHICH,
                        Params.name("market", market),
                        Params.name("feed", name))
                    .map((row, context) -> toJson(row))
                    .findOne())
        .orElseThrow(() -> Refusal.notFound("feed", "the market has no feed called " + name));
  }

  /** Its prices stay. */
  public void remove(String market, String name) {
    get(market, name);
    jdbi.useHandle(handle -> handle.execute("DELETE FROM feed" + WHICH, market, name));
  }

  public Listing.Source all(String market) {
    markets.get(market);
    String sql = "SELECT * FROM feed WHERE market = ? AND name > ? ORDER BY name LIMIT ?";
    return PagedQueries.byName(jdbi, sql, this::toJson, market);
  }

  public void pollDue() {
    String sql = "SELECT market, name FROM feed WHERE next_poll_at <= ? ORDER BY next_poll_at";
    PagedQueries.items(
            jdbi, sql, row -> Map.entry(row.getString(1), row.getString(2)), clock.millis())
        .stream()
        .filter(due -> claim(due.getKey(), due.getValue(), "next_poll_at"))
        .forEach(due -> poll(due.getKey(), due.getValue()));
  }

  /** Polls ahead of the schedule, unless the feed's server has asked for a wait. */
  public void pollNow(String market, String name) {
    ObjectNode feed = get(market, name);
    if (!claim(market, name, "wait_until")) {
      throw new Refusal(
          Response.Status.TOO_MANY_REQUESTS,
          "feed",
          "its server asked not to be called before " + feed.get("nextPollAt").asText());
    }
    poll(market, name);
  }

  private boolean claim(String market, String name, String dueColumn) {
    long now = clock.millis();
    return jdbi.withHandle(
            handle ->
                handle.execute(
                    "UPDATE feed SET next_poll_at = ?" + WHICH + " AND " + dueColumn + " <= ?",
                    now + CLAIM.toMillis(),
                    market,
                    name,
                    now))
        > 0;
  }

  /** A failure changes no price. A feed that was edited meanwhile stays due. */
  private void poll(String market, String name) {
    JsonNode definition = get(market, name).get("definition");
    Feed feed = new Feed(definition);
    String which = WHICH + " AND definition = ?";
    try {
      String outcome =
          Json.text(store(market, name, Reading.of(feed, markets.get(market).settings(), fetcher)));
      jdbi.useHandle(
          handle ->
              handle.execute(
                  "UPDATE feed SET next_poll_at = ?, success_at = ?, success = ?" + which,
                  clock.millis() + feed.interval.toMillis(),
                  clock.millis(),
                  outcome,
                  market,
                  name,
                  Json.text(definition)));
    } catch (FeedFailure e) {
      Instant asked = e.retryAt();
      long next =
          asked != null
              ? asked.toEpochMilli()
              : clock.millis() + min(feed.interval.toMillis(), Duration.ofHours(1).toMillis());
      jdbi.useHandle(
          handle ->
              handle.execute(
                  "UPDATE feed SET next_poll_at = ?, wait_until = ?, error_at = ?, error = ?"
                      + which,
                  next,
                  asked == null ? 0 : next,
                  clock.millis(),
                  e.reason(),
                  market,
                  name,
                  Json.text(definition)));
    }
  }

  private ObjectNode store(String market, String name, Reading reading) {
    try {
      ObjectNode outcome =
          (ObjectNode)
              Json.parse(
                  JsonBinding.write(
                      markets.offer(
                          market,
                          reading.prices().stream().map(markets::check).toList(),
                          PriceSource.feed(name))));
      reading.notes().forEach(outcome.putArray("notes")::add);
      return outcome;
    } catch (InvalidInputException e) {
      throw new FeedFailure("The reply cannot be right: " + e.getMessage());
    }
  }

  private void check(Feed feed, MarketSettings settings) {
    fetcher
        .objectionTo(feed.url)
        .ifPresent(
            objection -> {
              throw new InvalidInputException("url", objection);
            });
    feed.checkAgainst(settings);
  }

  private ObjectNode toJson(ResultSet row) throws SQLException {
    ObjectNode json =
        Json.object()
            .put("name", row.getString("name"))
            .put("nextPollAt", time(max(clock.millis(), row.getLong("next_poll_at"))));
    json.set("definition", Json.parse(row.getString("definition")));
    String success = row.getString("success");
    String error = row.getString("error");
    json.set(
        "lastSuccess",
        success == null
            ? null
            : Json.object()
                .put("at", time(row.getLong("success_at")))
                .setAll((ObjectNode) Json.parse(success)));
    return json.set(
        "lastError",
        error == null
            ? null
            : Json.object().put("at", time(row.getLong("error_at"))).put("message", error));
  }

  private static String time(long millis) {
    return Instant.ofEpochMilli(millis).toString();
  }
}
