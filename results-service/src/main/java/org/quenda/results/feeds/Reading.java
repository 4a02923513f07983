package org.quenda.results.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Upload;
import org.quenda.planning.market.MarketSettings;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.plans.Text;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.Dates;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;

/** What one fetch of a feed gave: its prices by date, and what was left out. */
public record Reading(List<DatedPrices> prices, List<String> notes) {
  /** Throws {@link FeedFailure} unless there is at least one price. */
  static Reading of(Feed feed, MarketSettings market, Fetcher fetcher) {
    try {
      feed.checkAgainst(market);
      List<String> notes = new ArrayList<>();
      SortedMap<LocalDate, Prices> series =
          feed.kind == Feed.Kind.CSV
              ? fromFile(feed, fetcher, notes)
              : fromOffice(feed, fetcher, notes);
      UnaryOperator<Prices> toPrices =
          feed.mode == Feed.Mode.PRICES
              ? values -> values.times(feed.factor)
              : index(feed, market, series);
      return new Reading(
          series.entrySet().stream()
              .map(dated -> new DatedPrices(dated.getKey(), toPrices.apply(dated.getValue())))
              .toList(),
          notes);
    } catch (InvalidInputException e) {
      throw new FeedFailure(
          e.field().equals(SheetFile.WHOLE) || e.field().equals(Json.WHOLE)
              ? "The reply " + e.reason()
              : String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SortedMap<LocalDate, Prices> fromFile(
      Feed feed, Fetcher fetcher, List<String> notes) throws IOException {
    try (Upload reply =
        FileOptions.upload(new ByteArrayInputStream(fetcher.fetch(feed.url, null)))) {
      PriceFile file = PriceFile.read(reply.file(), Hints.NONE, feed.dateOrder);
      if (file.entries().isEmpty()) {
        throw new FeedFailure("No row of the reply can be read: " + file.badRows().get(0));
      }
      notes.addAll(file.notes());
      file.badRows().stream().limit(10).forEach(bad -> notes.add("Left out: " + bad));
      SortedMap<LocalDate, Prices> series = new TreeMap<>();
      file.entries().forEach(entry -> series.put(entry.prices().date(), entry.prices().prices()));
      return series;
    }
  }

  /** A period counts only where every grade has a value above 0. */
  private static SortedMap<LocalDate, Prices> fromOffice(
      Feed feed, Fetcher fetcher, List<String> notes) {
    Function<@Nullable JsonNode, JsonNode> table =
        query -> json(fetcher.fetch(feed.url, query), fetcher);
    Cube cube =
        feed.kind == Feed.Kind.PXWEB1
            ? new PxWeb(feed, table).fetch()
            : new JsonStat(table.apply(null), feed.timeVariable);
    Map<Grade, SortedMap<LocalDate, Double>> byGrade = new EnumMap<>(Grade.class);
    feed.series.forEach((grade, chosen) -> byGrade.put(grade, cube.series(chosen)));
    SortedMap<LocalDate, Prices> series = new TreeMap<>();
    for (LocalDate date : byGrade.values().iterator().next().keySet()) {
      if (byGrade.values().stream().allMatch(values -> values.getOrDefault(date, 0.0) > 0)) {
        series.put(
            date,
            Prices.of(grade -> Objects.requireNonNull(byGrade.get(grade)).getOrDefault(date, 0.0)));
      }
    }
    if (series.isEmpty()) {
      throw new FeedFailure(cube.whyEmpty());
    }
    if (series.size() < cube.periods()) {
      notes.add(
          "Left out, for a gap in some grade: "
              + Text.count(cube.periods() - series.size(), "period")
              + ".");
    }
    return series;
  }

  /** Eurostat reports errors, and work still under way, inside a 200. */
  private static JsonNode json(byte[] reply, Fetcher fetcher) {
    JsonNode json;
    try {
      json = Json.parse(reply);
    } catch (InvalidInputException e) {
      throw new FeedFailure("The reply is not JSON, or is cut short.");
    }
    if (json.path("warning").toString().contains("ASYNCHRONOUS_RESPONSE")) {
      throw new FeedFailure(
          "The server is still preparing the data, and will be asked again.", fetcher.usualRetry());
    }
    if (json.has("error")) {
      throw new FeedFailure(
          "The server reports: "
              + json.get("error").findPath("label").asText(json.get("error").asText("an error")));
    }
    return json;
  }

  private static UnaryOperator<Prices> index(
      Feed feed, MarketSettings market, SortedMap<LocalDate, Prices> series) {
    Dates.Period period = Objects.requireNonNull(feed.basePeriod);
    Prices base = Objects.requireNonNullElse(feed.basePrices, market.basePrices());
    List<Prices> within =
        series.entrySet().stream()
            .filter(dated -> period.contains(dated.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    if (within.isEmpty()) {
      throw new FeedFailure(
          "The series has no value in its basePeriod. It runs from "
              + series.firstKey()
              + " to "
              + series.lastKey()
              + ".");
    }
    Prices then = Prices.mean(within);
    return values -> Prices.of(grade -> base.of(grade) * values.of(grade) / then.of(grade));
  }
}
