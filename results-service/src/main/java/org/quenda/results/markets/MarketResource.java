package org.quenda.results.markets;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.http.Upload;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Creates;
import org.quenda.results.access.Kind;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.stands.BadRow;
import org.quenda.simulator.InvalidInputException;

/** The routes for markets and their prices. */
@Path("/api/v1/markets")
@About(Kind.MARKET)
public class MarketResource {
  private static final int MAX_JSON_BYTES = 5 << 20;

  private final Markets markets;
  private final Access access;

  MarketResource(Markets markets, Access access) {
    this.markets = markets;
    this.access = access;
  }

  @GET
  public Response list(@BeanParam Listing listing) {
    return listing.of(markets.visibleTo(access));
  }

  @PUT
  @Path("{name}")
  @Creates
  public Response set(@PathParam("name") String name, InputStream body) throws IOException {
    markets.set(name, MarketJson.readSettings(Bodies.json(body)));
    return get(name);
  }

  @GET
  @Path("{name}")
  public Response get(@PathParam("name") String name) {
    return Bodies.ok(markets.get(name).toJson());
  }

  @DELETE
  @Path("{name}")
  public void remove(@PathParam("name") String name) {
    access.requireNoOtherFollower(name);
    markets.remove(name);
  }

  /** One price, a list of them, or a spreadsheet. */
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
    Markets.Checked checked = markets.check(file);
    return FileOptions.reply(
        markets.offer(name, checked.good(), Markets.PERSON),
        checked.good().size(),
        file.columnsUsed(),
        file.notes(),
        checked.badRows());
  }

  @GET
  @Path("{name}/prices")
  public Response prices(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.of(markets.accepted(name));
  }

  @DELETE
  @Path("{name}/prices/{date}")
  public void withdraw(@PathParam("name") String name, @PathParam("date") String date) {
    markets.withdraw(name, Markets.date("date", date));
  }

  @GET
  @Path("{name}/held")
  public Response held(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.of(markets.held(name));
  }

  @POST
  @Path("{name}/held/{date}")
  public Response confirm(@PathParam("name") String name, @PathParam("date") String date) {
    markets.confirm(name, Markets.date("date", date));
    return get(name);
  }

  @DELETE
  @Path("{name}/held/{date}")
  public void reject(@PathParam("name") String name, @PathParam("date") String date) {
    markets.reject(name, Markets.date("date", date));
  }

  /** An item's row is its place in the list, from 1. */
  private static PriceFile fromJson(Upload upload) throws IOException {
    if (Files.size(upload.file()) > MAX_JSON_BYTES) {
      throw new Refusal(
          Response.Status.REQUEST_ENTITY_TOO_LARGE,
          Json.WHOLE,
          "is larger than the limit of 5 MB for a list of prices");
    }
    JsonNode json = Json.parse(Files.readAllBytes(upload.file()));
    List<PriceFile.Entry> entries = new ArrayList<>();
    List<BadRow> badRows = new ArrayList<>();
    for (JsonNode item : json.isArray() ? json : List.of(json)) {
      int row = entries.size() + badRows.size() + 1;
      try {
        entries.add(
            new PriceFile.Entry(
                row, DatedPrices.read(Fields.of(item).only("date", "prices", "carbonPrice"))));
      } catch (InvalidInputException e) {
        badRows.add(BadRow.of(null, row, e));
      }
    }
    return new PriceFile(Map.of(), List.of(), entries, badRows);
  }
}
