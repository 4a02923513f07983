package org.quenda.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.messages.DateMessage;
import org.quenda.planning.market.MarketSettings;
import org.quenda.sheets.prices.Dates;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.message.Message;

/** Fetches a feed's series, and turns them into a market's prices. */
public final class FeedReader {
  private final Clock clock;
  private final Fetcher fetcher;

  /**
   * Makes a reader that reaches only these hosts, redirects included. It goes through the proxies
   * that the environment names.
   *
   * @param hosts each a name, or a name and a port; the latter allows only that port
   * @param timeLimit for one reply, with its redirects
   */
  public FeedReader(Clock clock, List<String> hosts, Duration timeLimit) {
    this.clock = clock;
    fetcher = new Fetcher(clock, hosts, timeLimit, new Proxies(System.getenv()));
  }

  /**
   * Checks a feed without fetching it.
   *
   * @throws InvalidInputException if its address is not allowed, or it does not suit the market
   */
  public void check(Feed feed, MarketSettings market) {
    Message objection = fetcher.objectionTo(feed.url).orElse(null);
    if (objection != null) {
      throw new InvalidInputException("url", objection);
    }
    SaneMoney.check("basePrices", feed.basePrices);
    feed.checkAgainst(market);
  }

  /**
   * Fetches a feed now.
   *
   * @throws FeedFailure unless it gives at least one price
   */
  public Reading read(Feed feed, MarketSettings market) {
    try {
      feed.checkAgainst(market);
      Series series = feed.kind == Feed.Kind.CSV ? fromFile(feed) : fromTable(feed);
      UnaryOperator<Prices> toPrices =
          feed.mode == Feed.Mode.PRICES
              ? values -> values.times(feed.factor)
              : indexToPrices(feed, market, series.values());
      if (series.hasCarbonPrices() && (feed.mode == Feed.Mode.INDEX || feed.factor != 1)) {
        series.note(Message.of("feed-carbon-as-given"));
      }
      return series.toReading(toPrices);
    } catch (InvalidInputException e) {
      throw new FeedFailure(
          e.field().equals(SheetFile.WHOLE) || e.field().equals(Json.WHOLE)
              ? Message.of("feed-reply-invalid", "reason", e.text())
              : Message.of("feed-field-invalid", "field", e.field(), "reason", e.text()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Series fromFile(Feed feed) throws IOException {
    PriceFile file = readPriceFile(fetcher.fetch(feed.url, null), feed.dateOrder);
    Series series = new Series(LocalDate.now(clock));
    file.noteTexts().forEach(series::note);
    file.badRows().forEach(bad -> series.leaveOut(bad.description()));
    file.entries().stream()
        .map(PriceFile.Entry::prices)
        .forEach(day -> series.add(day.date(), day.prices(), day.carbonPrice()));
    return series;
  }

  private static PriceFile readPriceFile(byte[] reply, PriceFile.@Nullable DateOrder dateOrder)
      throws IOException {
    Path copy = Files.createTempFile("quenda-feed", "");
    try {
      return PriceFile.read(Files.write(copy, reply), Hints.NONE.via(Channel.FEED), dateOrder);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /** Keeps only the periods in which every grade has a value above 0. */
  private Series fromTable(Feed feed) {
    StatisticalTable table =
        feed.kind == Feed.Kind.PXWEB1
            ? new PxWeb(feed, query -> fetchJson(feed.url, query)).fetch()
            : new JsonStat(fetchJson(feed.url, null), feed.timeVariable);
    Map<Grade, SortedMap<LocalDate, Double>> byGrade = new EnumMap<>(Grade.class);
    feed.series.forEach((grade, chosen) -> byGrade.put(grade, table.series(chosen)));
    SortedMap<LocalDate, Prices> values = new TreeMap<>();
    for (LocalDate date : byGrade.values().iterator().next().keySet()) {
      if (byGrade.values().stream().allMatch(series -> series.getOrDefault(date, 0.0) > 0)) {
        values.put(
            date,
            Prices.of(grade -> Objects.requireNonNull(byGrade.get(grade)).getOrDefault(date, 0.0)));
      }
    }
    List<Message> undated = table.time().undatedPeriods();
    if (values.isEmpty()) {
      throw new FeedFailure(undated.isEmpty() ? table.whyEmpty() : undated.get(0));
    }
    Series series = new Series(LocalDate.now(clock));
    int gaps = table.time().codes().size() - undated.size() - values.size();
    if (gaps > 0) {
      series.note(Message.of("feed-periods-left-out", "count", gaps));
    }
    undated.forEach(series::leaveOut);
    values.forEach((date, published) -> series.add(date, published, null));
    return series;
  }

  private JsonNode fetchJson(URI url, @Nullable JsonNode query) {
    byte[] reply = fetcher.fetch(url, query);
    JsonNode json;
    try {
      json = Json.parse(reply);
    } catch (InvalidInputException e) {
      throw new FeedFailure(Message.of("feed-reply-not-json"));
    }
    // Eurostat reports errors, and data that it is still preparing, with the status 200.
    if (json.path("warning").toString().contains("ASYNCHRONOUS_RESPONSE")) {
      throw new FeedFailure(Message.of("feed-server-preparing"), fetcher.usualRetry());
    }
    if (json.has("error")) {
      JsonNode error = json.get("error");
      String report = error.findPath("label").asText(error.asText(""));
      throw new FeedFailure(
          report.isEmpty()
              ? Message.of("feed-server-reports-error")
              : Message.of("feed-server-reports", "report", report));
    }
    return json;
  }

  /** Price = base price × value ÷ the mean of the values in the base period, for each grade. */
  private static UnaryOperator<Prices> indexToPrices(
      Feed feed, MarketSettings market, SortedMap<LocalDate, Prices> series) {
    Dates.Period period = Objects.requireNonNull(feed.basePeriod);
    Prices basePrices = Objects.requireNonNullElse(feed.basePrices, market.basePrices());
    List<Prices> inBasePeriod =
        series.entrySet().stream()
            .filter(dated -> period.contains(dated.getKey()))
            .map(Map.Entry::getValue)
            // A 0 stands for no sales, and would raise every price by lowering the base.
            .filter(values -> Arrays.stream(Grade.values()).allMatch(grade -> values.of(grade) > 0))
            .toList();
    if (inBasePeriod.isEmpty()) {
      throw new FeedFailure(
          Message.of(
              "feed-base-period-empty",
              "first",
              DateMessage.of(series.firstKey()),
              "last",
              DateMessage.of(series.lastKey())));
    }
    Prices baseValues = Prices.mean(inBasePeriod);
    return values ->
        Prices.of(grade -> basePrices.of(grade) * values.of(grade) / baseValues.of(grade));
  }
}
