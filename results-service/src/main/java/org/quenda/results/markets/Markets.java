package org.quenda.results.markets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.Quote;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.database.PagedQueries;
import org.quenda.results.pipeline.Outbox;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.Dates;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.stands.BadRow;
import org.quenda.simulator.InvalidInputException;

/** Changes markets and their prices, and tells their followers in the same transaction. */
@Singleton
public class Markets {
  // Where a price came from. A feed's name follows its mark.
  public static final String PERSON = "person";
  public static final String TOPIC = "topic";
  public static final String FEED = "feed:";

  /**
   * Price lists are announced a little ahead. A date further off is a slip, and would be the spot
   * price for years.
   */
  private static final int DAYS_AHEAD = 31;

  /** A file's prices that can be offered, and its other rows. */
  public record Checked(List<DatedPrices> good, List<BadRow> badRows) {}

  private final Jdbi jdbi;
  private final Clock clock;
  private final Outbox outbox;
  private final List<Follower> followers;

  public Markets(Jdbi jdbi, Clock clock, Outbox outbox, @All List<Follower> followers) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.outbox = outbox;
    this.followers = followers.stream().sorted(Comparator.comparing(Follower::kind)).toList();
  }

  public Market get(String name) {
    return jdbi.withHandle(handle -> Market.get(handle, name));
  }

  public Optional<Market> find(String name) {
    return jdbi.withHandle(handle -> Market.find(handle, name));
  }

  public void set(String name, MarketSettings settings) {
    jdbi.useTransaction(
        transaction -> {
          Market before = Market.lock(transaction, name);
          transaction.execute(
              "UPDATE market SET settings = ? WHERE name = ?",
              Json.text(MarketJson.write(settings)),
              name);
          if (!settings.equals(before.settings())) {
            requote(
                transaction,
                new Market(name, settings, before.quote()),
                new History(transaction, before).accepted());
          }
        });
    outbox.wake();
  }

  public void remove(String name) {
    get(name);
    jdbi.useTransaction(
        transaction -> {
          Market.lock(transaction, name);
          for (Follower follower : followers) {
            follower.following(transaction, name).stream()
                .findFirst()
                .ifPresent(
                    first -> {
                      throw Refusal.conflict(
                          "market", "the " + follower.kind() + " " + first + " follows it");
                    });
          }
          transaction.execute("DELETE FROM market WHERE name = ?", name);
        });
  }

  public Checked check(PriceFile file) {
    List<BadRow> badRows = new ArrayList<>(file.badRows());
    List<DatedPrices> good = new ArrayList<>();
    for (PriceFile.Entry entry : file.entries()) {
      try {
        good.add(check(entry.prices()));
      } catch (InvalidInputException e) {
        badRows.add(BadRow.of(null, entry.row(), e));
      }
    }
    return new Checked(good, badRows);
  }

  /** Refuses a price whose date is still far off. */
  public DatedPrices check(DatedPrices prices) {
    if (prices.date().isAfter(LocalDate.now(clock).plusDays(DAYS_AHEAD))) {
      throw new InvalidInputException(
          "date", prices.date() + " is more than " + DAYS_AHEAD + " days ahead");
    }
    return prices;
  }

  /**
   * Adds or revises checked prices, creating the market if need be, and counts what became of them.
   */
  public ObjectNode offer(String name, List<DatedPrices> prices, String source) {
    ObjectNode counts = Json.object();
    Arrays.stream(History.Outcome.values())
        .forEach(outcome -> counts.put(Fields.nameOf(outcome), 0));
    if (!prices.isEmpty()) {
      change(
          name,
          history ->
              prices.stream()
                  .sorted(Comparator.comparing(DatedPrices::date))
                  .map(dated -> Fields.nameOf(history.offer(dated, source)))
                  .forEachOrdered(outcome -> counts.put(outcome, counts.get(outcome).asInt() + 1)));
    }
    return counts;
  }

  /** Stores messages from the prices topic. */
  public void receive(List<ObjectNode> messages) {
    Map<String, List<DatedPrices>> byMarket = new TreeMap<>();
    for (ObjectNode json : messages) {
      Fields message = Fields.of(json).only("market", "date", "prices", "carbonPrice");
      byMarket
          .computeIfAbsent(
              Params.name("market", message.text("market")), unused -> new ArrayList<>())
          .add(check(DatedPrices.read(message)));
    }
    byMarket.forEach((name, prices) -> offer(name, prices, TOPIC));
  }

  public void confirm(String name, LocalDate date) {
    changeOne(name, "held", history -> history.settle(date, History.Status.ACCEPTED));
  }

  public void reject(String name, LocalDate date) {
    changeOne(name, "held", history -> history.settle(date, History.Status.REJECTED));
  }

  public void withdraw(String name, LocalDate date) {
    changeOne(name, "accepted", history -> history.withdraw(date));
  }

  /** Brings a market's long-run prices to today's money, as any change of its prices also does. */
  public void requote(Handle transaction, String name) {
    Market market = Market.lock(transaction, name);
    requote(transaction, market, new History(transaction, market).accepted());
  }

  public Listing.Source visibleTo(Access access) {
    return access.visible(Kind.MARKET, all(), name -> get(name).toJson());
  }

  public Listing.Source all() {
    return PagedQueries.byName(
        jdbi,
        Market.SELECT + "WHERE name > ? ORDER BY name LIMIT ?",
        row -> Market.of(row).toJson());
  }

  public Listing.Source accepted(String name) {
    return prices(name, History.Status.ACCEPTED);
  }

  public Listing.Source held(String name) {
    return prices(name, History.Status.HELD);
  }

  static LocalDate date(String field, String text) {
    return Dates.unambiguous(text)
        .orElseThrow(() -> new InvalidInputException(field, "must be a date like 2026-11-30"));
  }

  private Listing.Source prices(String name, History.Status status) {
    get(name);
    String sql =
        "SELECT * FROM market_price WHERE market = ? AND status = ? AND dated > CAST(? AS DATE) ORDER BY dated LIMIT ?";
    return (after, limit) -> {
      String from = after == null ? "1800-01-01" : date("after", after).toString();
      return PagedQueries.items(jdbi, sql, Markets::priceItem, name, status.name(), from, limit);
    };
  }

  private static Listing.Item priceItem(ResultSet row) throws SQLException {
    DatedPrices dated = History.datedPrices(row);
    ObjectNode json = dated.toJson().put("source", row.getString("source"));
    String reason = row.getString("reason");
    return new Listing.Item(
        dated.date().toString(), Json.text(reason == null ? json : json.put("reason", reason)));
  }

  private void changeOne(String name, String status, Predicate<History> change) {
    get(name);
    change(
        name,
        history -> {
          if (!change.test(history)) {
            throw Refusal.notFound("date", "the market has no " + status + " price of that date");
          }
        });
  }

  private void change(String name, Consumer<History> change) {
    jdbi.useTransaction(
        transaction -> {
          Market market = Market.lock(transaction, name);
          History history = new History(transaction, market);
          List<DatedPrices> before = history.accepted();
          change.accept(history);
          List<DatedPrices> after = history.accepted();
          if (!after.equals(before)) {
            requote(transaction, market, after);
          }
        });
    outbox.wake();
  }

  private void requote(Handle transaction, Market market, List<DatedPrices> history) {
    Quote quote = MarketJson.quoteOf(history, market.settings(), YearMonth.now(clock)).orElse(null);
    if (!Objects.equals(quote, market.quote())) {
      transaction.execute(
          "UPDATE market SET quote = ? WHERE name = ?",
          quote == null ? null : Json.text(MarketJson.write(quote)),
          market.name());
      followers.forEach(
          follower ->
              follower.quoteChanged(
                  transaction, new Market(market.name(), market.settings(), quote)));
    }
  }
}
