package org.quenda.results.sensitivity;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.quenda.http.Bodies;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;

/** The routes for what one stand's plan rests on. */
@Path("/api/v1/estates/{name}/stands/{id}/sensitivity")
@About(Kind.ESTATE)
public class StandSensitivityResource {
  private final Sensitivities sensitivities;

  StandSensitivityResource(Sensitivities sensitivities) {
    this.sensitivities = sensitivities;
  }

  @POST
  public Response start(@PathParam("name") String name, @PathParam("id") String id) {
    return Bodies.with(Response.accepted(), SensitivityJson.write(sensitivities.start(name, id)));
  }

  @GET
  public Response get(@PathParam("name") String name, @PathParam("id") String id) {
    return Bodies.ok(SensitivityJson.write(sensitivities.find(name, id)));
  }

  @DELETE
  public void remove(@PathParam("name") String name, @PathParam("id") String id) {
    sensitivities.remove(name, id);
  }
}
