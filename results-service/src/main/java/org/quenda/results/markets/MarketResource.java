package org.quenda.results.markets;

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
import org.quenda.planning.market.Market;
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

  private final Markets markets;
  private final CallerMarkets callerMarkets;
  private final PriceUploads uploads;

  MarketResource(Markets markets, CallerMarkets callerMarkets, PriceUploads uploads) {
    this.markets = markets;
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
    return MarketJson.versionOf(market.settings()).reply(MarketJson.write(market));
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
    try (Upload upload = FileOptions.upload(body)) {
      file =
          upload.isJson()
              ? fromJson(upload)
              : PriceFile.read(
                  upload.file(),
                  options.hints(),
                  Params.choice("dateOrder", dateOrder, PriceFile.DateOrder.class));
    }
    PriceUploads.Outcome outcome = uploads.store(name, file, options.hints());
    return FileOptions.replyTo(
        outcome.counts(),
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
  public void withdraw(@PathParam("name") String name, @PathParam("date") String date) {
    markets.withdraw(name, MarketJson.readDate("date", date));
  }

  @GET
  @Path("{name}/held")
  public Response held(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.reply(markets.held(name).map(MarketJson::write));
  }

  @POST
  @Path("{name}/held/{date}")
  public Response confirm(@PathParam("name") String name, @PathParam("date") String date) {
    markets.confirm(name, MarketJson.readDate("date", date));
    return get(name);
  }

  @DELETE
  @Path("{name}/held/{date}")
  public void reject(@PathParam("name") String name, @PathParam("date") String date) {
    markets.reject(name, MarketJson.readDate("date", date));
  }

  private static PriceFile fromJson(Upload upload) throws IOException {
    if (Files.size(upload.file()) > MAX_JSON_MEGABYTES << 20) {
      throw new Refusal(
          Response.Status.REQUEST_ENTITY_TOO_LARGE,
          Json.WHOLE,
          Message.of("price-list-too-large", "megabytes", MAX_JSON_MEGABYTES));
    }
    return MarketJson.readPrices(Json.parse(Files.readAllBytes(upload.file())));
  }
}
