package org.quenda.results.feeds;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.sheets.prices.DatedPrices;

/** The routes for a market's feeds. */
@Path("/api/v1/markets/{name}/feeds")
public class FeedResource {
  private final Feeds feeds;

  FeedResource(Feeds feeds) {
    this.feeds = feeds;
  }

  @GET
  public Response list(@PathParam("name") String market, @BeanParam Listing listing) {
    return listing.of(feeds.all(market));
  }

  /** Fetches a feed that is not saved, and shows its prices. */
  @POST
  public Response preview(@PathParam("name") String market, InputStream body) throws IOException {
    Reading reading = feeds.preview(market, new Feed(Bodies.json(body)));
    ObjectNode json = Json.object();
    json.putArray("prices").addAll(reading.prices().stream().map(DatedPrices::toJson).toList());
    reading.notes().forEach(json.putArray("notes")::add);
    return Bodies.ok(json);
  }

  @PUT
  @Path("{feed}")
  public Response set(
      @PathParam("name") String market, @PathParam("feed") String name, InputStream body)
      throws IOException {
    feeds.set(market, name, new Feed(Bodies.json(body)));
    return get(market, name);
  }

  @GET
  @Path("{feed}")
  public Response get(@PathParam("name") String market, @PathParam("feed") String name) {
    return Bodies.ok(feeds.get(market, name));
  }

  @DELETE
  @Path("{feed}")
  public void remove(@PathParam("name") String market, @PathParam("feed") String name) {
    feeds.remove(market, name);
  }

  @POST
  @Path("{feed}/poll")
  public Response poll(@PathParam("name") String market, @PathParam("feed") String name) {
    feeds.pollNow(market, name);
    return get(market, name);
  }
}
