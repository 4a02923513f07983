package org.quenda.results.markets;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.http.Upload;
import org.quenda.http.Version;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.PriceCounts;
import org.quenda.results.access.About;
import org.quenda.results.access.Creates;
import org.quenda.results.access.Kind;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.simulator.message.Message;

/** The routes for markets and their prices. */
@Path("/api/v1/markets")
@About(Kind.MARKET)
public class MarketResource {
  private static final int MAX_JSON_MEGABYTES = 5;

  /** The counts that lead the reply to an upload. */
  private record Stored(
      @JsonUnwrapped PriceCounts counts,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long uploadNumber) {}

  private final Markets markets;
  private final PriceVerdicts verdicts;
  private final CallerMarkets callerMarkets;
  private final PriceUploads uploads;

  MarketResource(
      Markets markets, PriceVerdicts verdicts, CallerMarkets callerMarkets, PriceUploads uploads) {
    this.markets = markets;
    this.verdicts = verdicts;
    this.callerMarkets = callerMarkets;
    this.uploads = uploads;
  }

  @GET
  public Response list(@BeanParam Listing listing) {
    return listing.reply(callerMarkets.visible().map(MarketJson::write));
  }

  @PUT
  @Path("{name}")
  @Creates
  public Response set(
      @PathParam("name") String name, Request call, HttpHeaders headers, InputStream body)
      throws IOException {
    markets.set(name, MarketJson.readSettings(Bodies.json(body)), Precondition.of(call, headers));
    return get(name);
  }

  @GET
  @Path("{name}")
  public Response get(@PathParam("name") String name) {
    Market market = markets.get(name);
    JsonNode json =
        MarketJson.write(market).set("estimates", MarketJson.write(markets.estimatesOf(market)));
    return MarketJson.versionOf(market.settings()).reply(json);
  }

  @DELETE
  @Path("{name}")
  public void remove(@PathParam("name") String name, Request call, HttpHeaders headers) {
    callerMarkets.remove(name, Precondition.of(call, headers));
  }

  /** Takes one price as JSON, a list of them, or a spreadsheet. */
  @POST
  @Path("{name}/prices")
  @Creates
  public Response offer(
      @PathParam("name") String name,
      @BeanParam FileOptions options,
      @QueryParam("dateOrder") @Nullable String dateOrder,
      InputStream body)
      throws IOException {
    PriceFile file;
    boolean isSingle;
    try (Upload upload = FileOptions.upload(body)) {
      JsonNode json = upload.isJson() ? readJson(upload) : null;
      isSingle = json != null && !json.isArray();
      file =
          json != null
              ? MarketJson.readPrices(json)
              : PriceFile.read(
                  upload.file(),
                  options.hints(),
                  Params.choice("dateOrder", dateOrder, PriceFile.DateOrder.class));
    }
    PriceUploads.Outcome outcome =
        isSingle
            ? uploads.storeSingle(name, file, options.hints())
            : uploads.store(name, file, options.hints(), null);
    return FileOptions.replyTo(
        new Stored(outcome.counts(), outcome.number()),
        outcome.goodRows(),
        file.columnsUsed(),
        outcome.notes(),
        outcome.badRows());
  }

  @GET
  @Path("{name}/prices")
  public Response prices(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.reply(markets.accepted(name).map(MarketJson::write));
  }

  @DELETE
  @Path("{name}/prices/{date}")
  public void withdraw(
      @PathParam("name") String name,
      @PathParam("date") String date,
      Request call,
      HttpHeaders headers) {
    verdicts.withdraw(name, MarketJson.readDate("date", date), Precondition.of(call, headers));
  }

  @GET
  @Path("{name}/held")
  public Response held(@PathParam("name") String name, @BeanParam Listing listing) {
    // The version is taken first, so that a price which is held meanwhile makes it fail to match.
    Version version = MarketJson.versionOfPrices(markets.held(name).all());
    return Response.fromResponse(listing.reply(markets.held(name).map(MarketJson::write)))
        .tag(version.tag())
        .build();
  }

  @POST
  @Path("{name}/held")
  public Response confirmAll(@PathParam("name") String name, Request call, HttpHeaders headers) {
    verdicts.confirmAll(name, Precondition.of(call, headers));
    return get(name);
  }

  @DELETE
  @Path("{name}/held")
  public void rejectAll(@PathParam("name") String name, Request call, HttpHeaders headers) {
    verdicts.rejectAll(name, Precondition.of(call, headers));
  }

  @POST
  @Path("{name}/held/{date}")
  public Response confirm(
      @PathParam("name") String name,
      @PathParam("date") String date,
      Request call,
      HttpHeaders headers) {
    verdicts.confirm(name, MarketJson.readDate("date", date), Precondition.of(call, headers));
    return get(name);
  }

  @DELETE
  @Path("{name}/held/{date}")
  public void reject(
      @PathParam("name") String name,
      @PathParam("date") String date,
      Request call,
      HttpHeaders headers) {
    verdicts.reject(name, MarketJson.readDate("date", date), Precondition.of(call, headers));
  }

  private static JsonNode readJson(Upload upload) throws IOException {
    if (Files.size(upload.file()) > MAX_JSON_MEGABYTES << 20) {
      throw new Refusal(
          Response.Status.REQUEST_ENTITY_TOO_LARGE,
          Json.WHOLE,
          Message.of("price-list-too-large", "megabytes", MAX_JSON_MEGABYTES));
    }
    return Json.parse(Files.readAllBytes(upload.file()));
  }
}
