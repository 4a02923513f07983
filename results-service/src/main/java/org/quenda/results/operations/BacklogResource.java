package org.quenda.results.operations;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Refusal;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.simulator.message.Message;

/** The route from which an autoscaler reads the backlog. Like the metrics, it needs no sign-in. */
@Path("/q/backlog")
@Needs(Role.NONE)
public class BacklogResource {
  private final Gauges gauges;

  BacklogResource(Gauges gauges) {
    this.gauges = gauges;
  }

  @GET
  public Response get() {
    Backlog backlog =
        gauges
            .vitals()
            .orElseThrow(
                () ->
                    new Refusal(
                        Response.Status.SERVICE_UNAVAILABLE,
                        "database",
                        Message.of("database-unreachable")))
            .backlog();
    return Bodies.ok(
        Json.object()
            .put("backlog", backlog.total())
            .put("unanswered", backlog.unanswered())
            .put("unreleased", backlog.unreleased())
            .put("lag", backlog.lag()));
  }
}
