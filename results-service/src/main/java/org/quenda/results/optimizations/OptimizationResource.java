package org.quenda.results.optimizations;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.events.Json;
import org.quenda.events.RequestJson;
import org.quenda.http.Bodies;
import org.quenda.http.Params;
import org.quenda.http.Refusal;

/** The routes for single optimisations. */
@Path(OptimizationResource.PATH)
public class OptimizationResource {
  static final String PATH = "/api/v1/optimizations";

  private final Optimizations optimizations;

  OptimizationResource(Optimizations optimizations) {
    this.optimizations = optimizations;
  }

  @POST
  public Response accept(InputStream body) throws IOException {
    return accepted(optimizations.accept(RequestJson.read(Bodies.json(body))));
  }

  /** The reply that says where a stored request's result will be. */
  public static Response accepted(String id) {
    return Bodies.with(
        Response.accepted().header("Location", PATH + "/" + id),
        Json.object().put("id", id).put("status", "pending"));
  }

  @GET
  @Path("{id}")
  public Response find(@PathParam("id") String id) {
    return Bodies.ok(
        optimizations
            .find(Params.name("id", id))
            .orElseThrow(() -> Refusal.notFound("id", "no optimisation has this id")));
  }
}
