package org.quenda.results.pages.markets;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.quenda.feeds.Presets;
import org.quenda.http.Params;
import org.quenda.http.Upload;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.PriceCounts;
import org.quenda.planning.market.PriceHistory;
import org.quenda.planning.market.PriceSource;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.feeds.FeedStatus;
import org.quenda.results.feeds.Feeds;
import org.quenda.results.files.FileOptions;
import org.quenda.results.markets.CallerMarkets;
import org.quenda.results.markets.Markets;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.message.Message;

/** The list of markets, and a market's page with its forms for prices and settings. */
@Path("/markets")
@About(Kind.MARKET)
public class MarketPages {
  private static final int PRICES_LISTED = 24;

  @CheckedTemplate(basePath = "markets")
  static final class Views {
    private Views() {}

    static native TemplateInstance list(List<Market> markets);

    static native TemplateInstance market(
        MarketView view, Chart chart, List<String> presets, LocalDate today);

    static native TemplateInstance uploaded(
        PriceCounts counts, List<Message> notes, int badRowCount, List<BadRow> rows);
  }

  private final PageRequest pageRequest;
  private final Markets markets;
  private final CallerMarkets callerMarkets;
  private final Feeds feeds;
  private final Clock clock;

  MarketPages(
      PageRequest pageRequest,
      Markets markets,
      CallerMarkets callerMarkets,
      Feeds feeds,
      Clock clock) {
    this.pageRequest = pageRequest;
    this.markets = markets;
    this.callerMarkets = callerMarkets;
    this.feeds = feeds;
    this.clock = clock;
  }

  @GET
  public Response list() {
    return pageRequest.show(Views.list(callerMarkets.visible().all()));
  }

  @POST
  public Response create(InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    String name = form.name("name");
    callerMarkets.create(name, MarketFormJson.settings(form));
    return pageRequest.open("markets", name);
  }

  @GET
  @Path("{name}")
  public Response show(@PathParam("name") String name) {
    Market market = markets.get(name);
    List<MarketPrice> accepted = markets.accepted(name).map(PriceHistory.Entry::price).all();
    boolean isOwn = callerMarkets.isOwn(name);
    MarketView view =
        new MarketView(
            market,
            latestOf(accepted),
            markets.held(name).all(),
            isOwn ? feeds.all(name).all() : List.of(),
            isOwn,
            callerMarkets.mayAddFeeds());
    return pageRequest.showLive(
        List.of(
            market,
            accepted,
            view.held(),
            view.feeds().stream().map(MarketPages::stateOf).toList()),
        () ->
            Views.market(
                view,
                PriceCharts.ofMarket(pageRequest.words(), accepted, market.quote()),
                Presets.names(),
                LocalDate.now(clock)));
  }

  @POST
  @Path("{name}/prices")
  public Response enter(@PathParam("name") String name, InputStream body) throws IOException {
    boolean isSpot = markets.enter(name, MarketFormJson.prices(pageRequest.form(body)));
    return pageRequest.done(isSpot ? "done_price" : "done_earlierPrice");
  }

  /** Takes a file of prices as the body, with the form's other fields in the query. */
  @POST
  @Path("{name}/file")
  public Response upload(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = pageRequest.query();
    try (Upload upload = FileOptions.upload(body)) {
      PriceFile file =
          PriceFile.read(
              upload.file(),
              Hints.of(null, Map.of(), form.get("decimal")).via(Channel.PAGE_WITH_FIXED_COLUMNS),
              Params.choice("dateOrder", form.get("dateOrder"), PriceFile.DateOrder.class));
      Markets.Checked checked = markets.check(file);
      return pageRequest.done(
          Views.uploaded(
              markets.offer(name, checked.good(), PriceSource.PERSON),
              file.noteTexts(),
              checked.badRows().size(),
              checked.badRows().stream().limit(FileOptions.BAD_ROWS_LISTED).toList()));
    }
  }

  /** Confirms or rejects a held price, or takes back an accepted one. */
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
    markets.set(name, MarketFormJson.settings(pageRequest.form(body)));
    return pageRequest.done("done_saved");
  }

  @POST
  @Path("{name}/remove")
  public Response remove(@PathParam("name") String name) {
    callerMarkets.remove(name);
    return pageRequest.open("markets");
  }

  private static List<MarketPrice> latestOf(List<MarketPrice> accepted) {
    return accepted.stream()
        .sorted(Comparator.comparing(MarketPrice::date).reversed())
        .limit(PRICES_LISTED)
        .toList();
  }

  /** Leaves out the time of the next poll, which moves with the clock while a poll is overdue. */
  private static List<?> stateOf(FeedStatus feed) {
    return Arrays.asList(feed.name(), feed.definition(), feed.lastSuccess(), feed.lastError());
  }
}
