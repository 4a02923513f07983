package org.quenda.results.feeds;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.feeds.Feed;
import org.quenda.http.Bodies;
import org.quenda.results.access.About;
import org.quenda.results.access.Creates;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;

/** The route that fetches a feed which is not saved, and shows its prices. */
@Path("/api/v1/markets/{name}/feed-preview")
@About(Kind.MARKET)
@Needs(Role.ADMIN)
public class FeedPreviewResource {
  private final Feeds feeds;

  FeedPreviewResource(Feeds feeds) {
    this.feeds = feeds;
  }

  @POST
  @Creates
  public Response preview(@PathParam("name") String market, InputStream body) throws IOException {
    return Bodies.ok(FeedJson.write(feeds.preview(market, new Feed(Bodies.json(body)))));
  }
}
