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

/** The routes for what an estate's plan rests on, and for the stands worth measuring. */
@Path("/api/v1/estates/{name}/sensitivity")
@About(Kind.ESTATE)
public class SensitivityResource {
  private final Sensitivities sensitivities;
  private final WorthMeasuring worthMeasuring;

  SensitivityResource(Sensitivities sensitivities, WorthMeasuring worthMeasuring) {
    this.sensitivities = sensitivities;
    this.worthMeasuring = worthMeasuring;
  }

  @POST
  public Response start(@PathParam("name") String name) {
    return Bodies.with(Response.accepted(), SensitivityJson.write(sensitivities.start(name, null)));
  }

  @GET
  public Response get(@PathParam("name") String name) {
    return Bodies.ok(SensitivityJson.write(sensitivities.find(name, null)));
  }

  @DELETE
  public void remove(@PathParam("name") String name) {
    sensitivities.remove(name, null);
  }

  @GET
  @Path("worth-measuring")
  public Response worthMeasuring(@PathParam("name") String name) {
    return Bodies.ok(worthMeasuring.in(name));
  }
}
