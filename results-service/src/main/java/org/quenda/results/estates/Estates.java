package org.quenda.results.estates;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Json;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.Quote;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.markets.Follower;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.markets.MarketStore;
import org.quenda.results.markets.Markets;
import org.quenda.results.pipeline.Outbox;

/** Creates, sums up and removes estates, and has them follow their markets and the calendar. */
@Singleton
public class Estates implements Follower {
  /** Prices that come closer together than this are one burst, and planning waits for its end. */
  public static final Duration BURST = Duration.ofSeconds(1);

  /** A price that comes alone waits only this long, to see if it starts one. */
  private static final Duration FIRST_WAIT = Duration.ofMillis(100);

  private static final String FOLLOWS =
      "WHERE (market = ? OR id IN (SELECT estate_id FROM species_market WHERE market = ?)) ";

  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;

  public Estates(Jdbi jdbi, Clock clock, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
  }

  /** Creates an estate or replaces its settings. Its market is created too, if need be. */
  public void set(String name, EstateSettings settings) {
    String text = Json.text(settings.toJson());
    jdbi.useTransaction(
        transaction -> {
          settings.markets().forEach(market -> new MarketStore(transaction).lock(market));
          transaction.execute(
              "INSERT INTO estate (id, name, market, settings, plan_year) VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
              UUID.randomUUID().toString(),
              Params.name("name", name),
              settings.market(),
              text,
              Year.now(clock).getValue());
          Estate estate = Estate.lock(transaction, name);
          transaction.execute("DELETE FROM species_market WHERE estate_id = ?", estate.id());
          settings.markets().stream()
              .filter(market -> !market.equals(settings.market()))
              .forEach(
                  market ->
                      transaction.execute(
                          "INSERT INTO species_market (estate_id, market) VALUES (?, ?)",
                          estate.id(),
                          market));
          if (!estate.settings().equals(settings)) {
            transaction.execute(
                "UPDATE estate SET market = ?, settings = ? WHERE id = ?",
                settings.market(),
                text,
                estate.id());
            estate.touchAll(transaction, clock.instant());
          }
        });
    outbox.wake();
  }

  public void remove(String name) {
    jdbi.useTransaction(
        transaction ->
            transaction.execute(
                "DELETE FROM estate WHERE id = ?", Estate.lock(transaction, name).id()));
  }

  /** Its settings and prices, how many of its plans are current, and what its stands are worth. */
  public ObjectNode summary(String name) {
    return jdbi.withHandle(handle -> summary(handle, name, false));
  }

  /** Its summary, with its totals by year and what has changed since its last price. */
  public ObjectNode overview(String name) {
    return jdbi.withHandle(handle -> summary(handle, name, true));
  }

  public boolean exists(String name) {
    return jdbi.withHandle(handle -> Estate.find(handle, "WHERE name = ?", name).isPresent());
  }

  public Listing.Source visibleTo(Access access) {
    return access.visible(Kind.ESTATE, all(), this::summary);
  }

  public Listing.Source all() {
    String sql = "SELECT name FROM estate WHERE name > ? ORDER BY name LIMIT ?";
    return (after, limit) ->
        PagedQueries.items(jdbi, sql, row -> row.getString(1), PagedQueries.nameAfter(after), limit)
            .stream()
            .map(name -> new Listing.Item(name, Json.text(summary(name))))
            .toList();
  }

  /** Moves every estate on to this calendar year, with its market's prices in today's money. */
  public void keepUpWithTheYear(Markets markets) {
    int year = Year.now(clock).getValue();
    for (String market :
        jdbi.withHandle(
            handle ->
                handle
                    .select(
                        "SELECT market FROM estate WHERE plan_year < ? UNION SELECT s.market FROM species_market s JOIN estate e ON e.id = s.estate_id WHERE plan_year < ?",
                        year,
                        year)
                    .mapTo(String.class)
                    .list())) {
      jdbi.useTransaction(
          transaction -> {
            new MarketStore(transaction).lock(market);
            for (Estate estate : lockFollowing(transaction, market)) {
              if (transaction.execute(
                      "UPDATE estate SET plan_year = ? WHERE id = ? AND plan_year < ?",
                      year,
                      estate.id(),
                      year)
                  > 0) {
                estate.touchAll(transaction, clock.instant());
              }
            }
            markets.requote(transaction, market);
          });
    }
  }

  @Override
  public String kind() {
    return Replanning.KIND;
  }

  @Override
  public void quoteChanged(Handle transaction, Market market) {
    Instant now = clock.instant();
    for (Estate estate : lockFollowing(transaction, market.name())) {
      Ledger.open(transaction, estate).markNewPrices(transaction);
      estate.touchAll(
          transaction, now.plus(estate.quietUntil().plus(BURST).isAfter(now) ? BURST : FIRST_WAIT));
    }
  }

  @Override
  public List<String> following(Handle handle, String market) {
    return handle
        .select("SELECT name FROM estate " + FOLLOWS + "ORDER BY name", market, market)
        .mapTo(String.class)
        .list();
  }

  private static List<Estate> lockFollowing(Handle transaction, String market) {
    return transaction
        .select(Estate.SELECT + FOLLOWS + "ORDER BY id FOR UPDATE", market, market)
        .map((row, context) -> Estate.of(row))
        .list();
  }

  private static ObjectNode summary(Handle handle, String name, boolean whole) {
    // The prices are read first, so that plans counted as current never rest on older ones.
    Optional<Quote> quote = Estate.get(handle, name).quote(handle);
    Estate estate = Estate.get(handle, name);
    Ledger ledger = Ledger.of(handle, estate);
    ObjectNode json =
        Json.object()
            .put("name", name)
            .put("stands", ledger.stands())
            .put("current", ledger.stands() - ledger.pending() - ledger.unplanned())
            .put("pending", ledger.pending())
            .put("unplanned", ledger.unplanned())
            .put("value", ledger.value())
            .put("valueToCheck", ledger.valueToCheck());
    if (whole) {
      json.put("revision", estate.revision()).setAll(ledger.toJson());
      json.withObjectProperty("sinceLastPrice").put("after", Long.toString(ledger.priceMark()));
    }
    json.put("asOf", estate.year())
        .put("optimizations", estate.optimizations())
        .set("settings", estate.settings().toJson());
    json.set("prices", quote.map(MarketJson::write).orElse(null));
    return quote.isPresent()
        ? json
        : json.put("waitingFor", "prices in the market " + estate.settings().market());
  }
}
