package org.quenda.results.feeds;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.feeds.Feed;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Precondition;
import org.quenda.results.access.About;
import org.quenda.results.access.Creates;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;

/** The routes for a market's feeds. */
@Path("/api/v1/markets/{name}/feeds")
@About(value = Kind.MARKET, membersOnly = true)
public class FeedResource {
  private final Feeds feeds;

  FeedResource(Feeds feeds) {
    this.feeds = feeds;
  }

  @GET
  public Response list(@PathParam("name") String market, @BeanParam Listing listing) {
    return listing.reply(feeds.all(market).map(FeedJson::write));
  }

  @PUT
  @Path("{feed}")
  @Needs(Role.ADMIN)
  @Creates
  public Response set(
      @PathParam("name") String market,
      @PathParam("feed") String name,
      Request call,
      HttpHeaders headers,
      InputStream body)
      throws IOException {
    feeds.set(market, name, new Feed(Bodies.json(body)), Precondition.of(call, headers));
    return get(market, name);
  }

  @GET
  @Path("{feed}")
  public Response get(@PathParam("name") String market, @PathParam("feed") String name) {
    FeedStatus feed = feeds.get(market, name);
    return feed.version().reply(FeedJson.write(feed));
  }

  @DELETE
  @Path("{feed}")
  @Needs(Role.ADMIN)
  public void remove(
      @PathParam("name") String market,
      @PathParam("feed") String name,
      Request call,
      HttpHeaders headers) {
    feeds.remove(market, name, Precondition.of(call, headers));
  }

  @POST
  @Path("{feed}/poll")
  @Needs(Role.ADMIN)
  public Response poll(@PathParam("name") String market, @PathParam("feed") String name) {
    feeds.pollNow(market, name);
    return get(market, name);
  }
}
