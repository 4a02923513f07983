package org.quenda.results.markets;

import static java.lang.Math.abs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Prices;

/** One market's prices, read whole within a transaction that has locked the market. */
final class History {
  /** A rejected price is remembered, or its feed would have it held again at every poll. */
  enum Status {
    ACCEPTED,
    HELD,
    REJECTED
  }

  /** What became of an offered price. */
  enum Outcome {
    ADDED,
    REVISED,
    UNCHANGED,
    HELD
  }

  private record Entry(DatedPrices dated, String source) {}

  private final Handle transaction;
  private final Market market;
  private final Map<Status, NavigableMap<LocalDate, Entry>> entries = new EnumMap<>(Status.class);

  History(Handle transaction, Market market) {
    this.transaction = transaction;
    this.market = market;
    transaction
        .select(
            "SELECT status, dated, price_1, price_2, price_3, carbon_price, source FROM market_price WHERE market = ?",
            market.name())
        .reduceResultSet(
            0,
            (unused, row, context) -> {
              DatedPrices dated = datedPrices(row);
              with(Status.valueOf(row.getString("status")))
                  .put(dated.date(), new Entry(dated, row.getString("source")));
              return 0;
            });
  }

  static DatedPrices datedPrices(ResultSet row) throws SQLException {
    return new DatedPrices(
        row.getObject("dated", LocalDate.class),
        new Prices(row.getDouble("price_1"), row.getDouble("price_2"), row.getDouble("price_3")),
        row.getObject("carbon_price", Double.class));
  }

  /** In order of date. */
  List<DatedPrices> accepted() {
    return with(Status.ACCEPTED).values().stream().map(Entry::dated).toList();
  }

  Outcome offer(DatedPrices given, String source) {
    LocalDate date = given.date();
    Entry before = with(Status.ACCEPTED).get(date);
    // A revision of the timber prices alone leaves that day's carbon price.
    DatedPrices offered =
        given.carbonPrice() != null || before == null
            ? given
            : new DatedPrices(date, given.prices(), before.dated().carbonPrice());
    boolean byPerson = source.equals(Markets.PERSON);
    boolean overruled =
        source.startsWith(Markets.FEED) && before != null && before.source().equals(Markets.PERSON);
    if (overruled
        || holds(Status.ACCEPTED, offered)
        || (!byPerson && holds(Status.REJECTED, offered))) {
      if (holds(Status.ACCEPTED, offered)) {
        remove(Status.HELD, date);
      }
      return Outcome.UNCHANGED;
    }
    Optional<String> jump =
        byPerson ? Optional.empty() : jump(offered).or(() -> carbonJump(offered));
    if (jump.isPresent()) {
      if (!holds(Status.HELD, offered)) {
        put(Status.HELD, date, new Entry(offered, source), jump.get());
      }
      return Outcome.HELD;
    }
    remove(Status.HELD, date);
    put(Status.ACCEPTED, date, new Entry(offered, source), null);
    return before == null ? Outcome.ADDED : Outcome.REVISED;
  }

  /** Moves a held price, if there is one, to the accepted or the rejected ones. */
  boolean settle(LocalDate date, Status verdict) {
    Entry held = with(Status.HELD).get(date);
    if (held != null) {
      remove(Status.HELD, date);
      put(verdict, date, held, null);
    }
    return held != null;
  }

  /** Takes back an accepted price, if there is one, so that no feed brings it back. */
  boolean withdraw(LocalDate date) {
    Entry accepted = with(Status.ACCEPTED).get(date);
    if (accepted != null) {
      remove(Status.ACCEPTED, date);
      put(Status.REJECTED, date, accepted, null);
    }
    return accepted != null;
  }

  /** Against the accepted price of that date or the last before it, or else the first after it. */
  private Optional<String> jump(DatedPrices offered) {
    NavigableMap<LocalDate, Entry> accepted = with(Status.ACCEPTED);
    Map.Entry<LocalDate, Entry> nearest =
        Optional.ofNullable(accepted.floorEntry(offered.date())).orElse(accepted.firstEntry());
    if (nearest == null) {
      return Optional.empty();
    }
    Prices from = nearest.getValue().dated().prices();
    return Arrays.stream(Grade.values())
        .filter(
            grade ->
                100 * abs(offered.prices().of(grade) - from.of(grade))
                    > market.settings().holdJumpsOverPercent() * from.of(grade))
        .findFirst()
        .map(
            grade ->
                "Grade %s would jump from %s (%s) to %s, by more than %s%%."
                    .formatted(
                        grade,
                        Figures.rounded(from.of(grade)),
                        nearest.getKey(),
                        Figures.rounded(offered.prices().of(grade)),
                        Figures.exact(market.settings().holdJumpsOverPercent())));
  }

  /** Against the last accepted carbon price up to that date. */
  private Optional<String> carbonJump(DatedPrices offered) {
    Double to = offered.carbonPrice();
    double limit = market.settings().holdJumpsOverPercent();
    return to == null
        ? Optional.empty()
        : with(Status.ACCEPTED).headMap(offered.date(), true).descendingMap().values().stream()
            .map(entry -> entry.dated().carbonPrice())
            .filter(Objects::nonNull)
            .findFirst()
            .filter(from -> 100 * abs(to - from) > limit * from)
            .map(
                from ->
                    "The carbon price would jump from %s to %s, by more than %s%%."
                        .formatted(
                            Figures.rounded(from), Figures.rounded(to), Figures.exact(limit)));
  }

  private boolean holds(Status status, DatedPrices dated) {
    Entry entry = with(status).get(dated.date());
    return entry != null && entry.dated().equals(dated);
  }

  private void put(Status status, LocalDate date, Entry entry, @Nullable String reason) {
    remove(status, date);
    with(status).put(date, entry);
    Prices prices = entry.dated().prices();
    transaction.execute(
        "INSERT INTO market_price (market, status, dated, price_1, price_2, price_3, carbon_price, source, reason) VALUES (?, ?, CAST(? AS DATE), ?, ?, ?, ?, ?, ?)",
        market.name(),
        status.name(),
        date.toString(),
        prices.gradeI(),
        prices.gradeII(),
        prices.gradeIII(),
        entry.dated().carbonPrice(),
        entry.source(),
        reason);
  }

  private void remove(Status status, LocalDate date) {
    if (with(status).remove(date) != null) {
      transaction.execute(
          "DELETE FROM market_price WHERE market = ? AND status = ? AND dated = CAST(? AS DATE)",
          market.name(),
          status.name(),
          date.toString());
    }
  }

  private NavigableMap<LocalDate, Entry> with(Status status) {
    return entries.computeIfAbsent(status, unused -> new TreeMap<>());
  }
}
