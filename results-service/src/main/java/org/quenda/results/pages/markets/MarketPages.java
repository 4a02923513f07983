package org.quenda.results.pages.markets;

import static java.lang.Math.max;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.feeds.Presets;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.http.Upload;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.PriceSource;
import org.quenda.planning.market.Quote;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.feeds.FeedJson;
import org.quenda.results.feeds.Feeds;
import org.quenda.results.files.FileOptions;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.markets.Markets;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Axis;
import org.quenda.results.pages.Chart.Point;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.Words;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.Grade;

/** The list of markets, and a market's page with its prices. */
@Path("/markets")
@About(Kind.MARKET)
public class MarketPages {
  private static final int PRICES_LISTED = 24;

  private final PageRequest pageRequest;
  private final Markets markets;
  private final Feeds feeds;
  private final Clock clock;
  private final Access access;

  MarketPages(PageRequest pageRequest, Markets markets, Feeds feeds, Clock clock, Access access) {
    this.pageRequest = pageRequest;
    this.markets = markets;
    this.feeds = feeds;
    this.clock = clock;
    this.access = access;
  }

  @GET
  public Response list() {
    return pageRequest
        .page("markets/list")
        .with("markets", markets.visibleTo(access).map(MarketJson::write).all())
        .ok();
  }

  @POST
  public Response create(InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    String name = form.name("name");
    if (markets.find(name).isPresent()) {
      throw Refusal.conflict("name", "a market has this name. Choose another.");
    }
    access.create(Kind.MARKET, name);
    markets.set(name, MarketJson.readSettings(form.withTexts(Json.object(), "priceBasis")));
    return pageRequest.open("markets", name);
  }

  @GET
  @Path("{name}")
  public Response show(@PathParam("name") String name) {
    Market market = markets.get(name);
    List<JsonNode> prices = markets.accepted(name).<JsonNode>map(MarketJson::write).all();
    List<JsonNode> held = markets.held(name).<JsonNode>map(MarketJson::write).all();
    boolean shared = access.shares(Kind.MARKET, name);
    List<JsonNode> own = shared ? feeds.all(name).<JsonNode>map(FeedJson::write).all() : List.of();
    return pageRequest.live(
        List.of(
            market,
            prices,
            held,
            own.stream().map(feed -> feed.<ObjectNode>deepCopy().without("nextPollAt")).toList()),
        () -> {
          List<JsonNode> latest =
              new ArrayList<>(prices.subList(max(0, prices.size() - PRICES_LISTED), prices.size()));
          Collections.reverse(latest);
          return pageRequest
              .page("markets/market")
              .with("market", MarketJson.write(market))
              .with("base", PageRequest.address("markets", name))
              .with("latest", latest)
              .with("held", held)
              .with("feeds", own)
              .with("shared", shared)
              .with("presets", Presets.names())
              .with("today", LocalDate.now(clock))
              .with("chart", chart(prices, market.quote()));
        });
  }

  @POST
  @Path("{name}/prices")
  public Response enter(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    DatedPrices prices =
        DatedPrices.read(
            Fields.of(
                form.numbers("prices", "carbonPrice").put("date", form.date("date").toString())));
    markets.offer(name, List.of(markets.check(prices)), PriceSource.PERSON);
    Quote quote = markets.get(name).quote();
    return pageRequest.done(
        quote != null && prices.date().equals(quote.date()) ? "done_price" : "done_earlierPrice");
  }

  /** The body is the file, and the fields are in the address. */
  @POST
  @Path("{name}/file")
  public Response upload(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = pageRequest.query();
    try (Upload upload = FileOptions.upload(body)) {
      PriceFile file =
          PriceFile.read(
              upload.file(),
              Hints.of(null, Map.of(), form.get("decimal")),
              Params.choice("dateOrder", form.get("dateOrder"), PriceFile.DateOrder.class));
      Markets.Checked checked = markets.check(file);
      return pageRequest.done(
          pageRequest
              .page("markets/uploaded")
              .with("counts", markets.offer(name, checked.good(), PriceSource.PERSON))
              .with("rows", checked.badRows().stream().limit(FileOptions.BAD_ROWS_LISTED).toList())
              .with("notes", file.notes()));
    }
  }

  @POST
  @Path("{name}/{verdict:confirm|reject|withdraw}")
  public Response settle(@PathParam("name") String name, @PathParam("verdict") String verdict) {
    LocalDate date = pageRequest.query().date("date");
    switch (verdict) {
      case "confirm" -> markets.confirm(name, date);
      case "reject" -> markets.reject(name, date);
      default -> markets.withdraw(name, date);
    }
    return pageRequest.done("done_" + verdict);
  }

  @POST
  @Path("{name}/settings")
  public Response save(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    markets.set(
        name,
        MarketJson.readSettings(
            form.withTexts(
                form.numbers(
                    "windowMonths",
                    "inflationPercent",
                    "halfLifeYears",
                    "holdJumpsOverPercent",
                    "longRunPrices",
                    "basePrices"),
                "priceBasis")));
    return pageRequest.done("done_saved");
  }

  @POST
  @Path("{name}/remove")
  public Response remove(@PathParam("name") String name) {
    access.requireNoOtherFollower(name);
    markets.remove(name);
    return pageRequest.open("markets");
  }

  private Chart chart(List<JsonNode> prices, @Nullable Quote quote) {
    Words words = pageRequest.words();
    Chart chart =
        spotChart(
            words,
            words.say("chart_prices"),
            prices.stream().map(json -> DatedPrices.read(Fields.of(json))).toList());
    if (quote != null && !prices.isEmpty()) {
      for (Grade grade : Grade.values()) {
        chart.add(
            words.say("longRunOf", grade),
            Style.DASHED,
            Chart.colour(grade),
            Stream.of(prices.get(0), prices.get(prices.size() - 1))
                .map(
                    json ->
                        new Point(
                            millis(LocalDate.parse(json.path("date").asText())),
                            quote.longRun().of(grade)))
                .distinct()
                .toList());
      }
    }
    return chart;
  }

  static Chart spotChart(Words words, String title, List<DatedPrices> prices) {
    Chart chart = new Chart(title, Axis.DATE, words.label("date"), "€/m³");
    for (Grade grade : Grade.values()) {
      chart.add(
          words.say("spotOf", grade),
          Style.LINE,
          Chart.colour(grade),
          prices.stream()
              .map(dated -> new Point(millis(dated.date()), dated.prices().of(grade)))
              .toList());
    }
    return chart;
  }

  private static double millis(LocalDate date) {
    return (double) date.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
  }
}
