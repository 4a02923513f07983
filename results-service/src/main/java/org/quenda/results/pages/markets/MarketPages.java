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
import java.util.List;
import java.util.Optional;
import org.quenda.feeds.Presets;
import org.quenda.http.Precondition;
import org.quenda.http.Version;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.MarketEstimates;
import org.quenda.planning.market.MarketPrice;
import org.quenda.planning.market.PriceDoubt;
import org.quenda.planning.market.PriceHistory;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.feeds.FeedStatus;
import org.quenda.results.feeds.Feeds;
import org.quenda.results.markets.CallerMarkets;
import org.quenda.results.markets.Markets;
import org.quenda.results.markets.UploadUndo;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.sheets.prices.DatedPrices;

/** The list of markets, and a market's page with its forms for prices and settings. */
@Path("/markets")
@About(Kind.MARKET)
public class MarketPages {

  @CheckedTemplate(basePath = "markets")
  static final class Views {
    private Views() {}

    static native TemplateInstance list(List<Market> markets);

    static native TemplateInstance market(
        MarketView view, Chart chart, List<String> presets, LocalDate today);

    static native TemplateInstance doubted(List<PriceDoubt> doubts, String figures);

    static native TemplateInstance entered(String notice, boolean carbonShown);
  }

  private final PageRequest pageRequest;
  private final Markets markets;
  private final CallerMarkets callerMarkets;
  private final UploadUndo uploads;
  private final Feeds feeds;
  private final Clock clock;

  MarketPages(
      PageRequest pageRequest,
      Markets markets,
      CallerMarkets callerMarkets,
      UploadUndo uploads,
      Feeds feeds,
      Clock clock) {
    this.pageRequest = pageRequest;
    this.markets = markets;
    this.callerMarkets = callerMarkets;
    this.uploads = uploads;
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
    List<PriceHistory.Entry> entries = markets.accepted(name).all();
    List<MarketPrice> accepted = entries.stream().map(PriceHistory.Entry::price).toList();
    Form query = pageRequest.query();
    LocalDate today = LocalDate.now(clock);
    boolean isOwn = callerMarkets.isOwn(name);
    MarketView view =
        new MarketView(
            market,
            MarketEstimates.of(market, accepted),
            market.ageOfLastPrice(today).orElse(null),
            accepted.isEmpty() ? null : accepted.get(accepted.size() - 1),
            PriceList.of(entries, query.get("until") == null ? null : query.date("until")),
            markets.held(name).all(),
            isOwn ? uploads.list(name) : List.of(),
            isOwn ? feeds.all(name).all() : List.of(),
            isOwn,
            callerMarkets.mayAddFeeds());
    return pageRequest.showLive(
        List.of(
            market,
            accepted,
            today,
            view.held(),
            view.uploads(),
            view.feeds().stream().map(MarketPages::stateOf).toList()),
        () ->
            Views.market(
                view,
                PriceCharts.ofMarket(pageRequest.words(), accepted, market.quote()),
                Presets.names(),
                today));
  }

  /**
   * Stores a typed price, or first asks about one that looks like a slip. An empty carbon price
   * clears the market's, unless the form never showed it.
   */
  @POST
  @Path("{name}/prices")
  public Response enter(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    // Reading the market first keeps a form that was left open from bringing a deleted one back.
    markets.get(name);
    DatedPrices prices = markets.check(MarketFormJson.prices(form));
    Optional<TemplateInstance> question = questionAbout(markets, name, List.of(prices), form);
    if (question.isPresent()) {
      return pageRequest.show(question.get());
    }
    boolean isSpot = markets.enter(name, prices, MarketFormJson.clearsCarbonPrice(form));
    String notice = pageRequest.words().say(isSpot ? "done_price" : "done_earlierPrice");
    return pageRequest.done(Views.entered(notice, prices.carbonPrice() != null));
  }

  /**
   * Returns the question about typed prices that look like a slip, until the form confirms them.
   */
  public static Optional<TemplateInstance> questionAbout(
      Markets markets, String market, List<DatedPrices> prices, Form form) {
    List<PriceDoubt> doubts = markets.doubtsAbout(market, prices);
    String figures = Version.of(prices.toString()).hash();
    return doubts.isEmpty() || figures.equals(form.get("confirmed"))
        ? Optional.empty()
        : Optional.of(Views.doubted(doubts, figures));
  }

  @POST
  @Path("{name}/settings")
  public Response save(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    // Reading the market first keeps a form that was left open from bringing a deleted one back.
    markets.set(markets.get(name).name(), MarketFormJson.settings(form), form.precondition());
    return pageRequest.done("done_saved");
  }

  @POST
  @Path("{name}/remove")
  public Response remove(@PathParam("name") String name) {
    callerMarkets.remove(name, Precondition.NONE);
    return pageRequest.open("markets");
  }

  /** Leaves out the time of the next poll, which moves with the clock while a poll is overdue. */
  private static List<?> stateOf(FeedStatus feed) {
    return Arrays.asList(
        feed.name(), feed.definition(), feed.lastSuccess(), feed.lastError(), feed.failing());
  }
}
