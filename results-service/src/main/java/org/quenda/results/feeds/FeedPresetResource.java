package org.quenda.results.feeds;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.quenda.feeds.Presets;
import org.quenda.http.Bodies;

/** The route that lists the ready-made definitions of feeds. */
@Path("/api/v1/feed-presets")
public class FeedPresetResource {
  @GET
  public Response list() {
    return Bodies.ok(Presets.toJson());
  }
}
