package org.quenda.results.feeds;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.quenda.http.Bodies;

/** The route that lists the presets. */
@Path("/api/v1/feed-presets")
public class PresetResource {
  @GET
  public Response list() {
    return Bodies.ok(Feed.presets());
  }
}
