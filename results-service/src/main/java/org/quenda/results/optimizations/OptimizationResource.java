package org.quenda.results.optimizations;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.http.Bodies;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.results.access.Access;
import org.quenda.results.regimes.RegimeNamesJson;
import org.quenda.results.regimes.StoredRegimes;
import org.quenda.simulator.message.Message;

/** The routes for single optimisations. */
@Path(OptimizationResource.PATH)
public class OptimizationResource {
  static final String PATH = "/api/v1/optimizations";

  private final Optimizations optimizations;
  private final StoredRegimes regimes;
  private final Access access;

  OptimizationResource(Optimizations optimizations, StoredRegimes regimes, Access access) {
    this.regimes = regimes;
    this.optimizations = optimizations;
    this.access = access;
  }

  @POST
  public Response accept(InputStream body) throws IOException {
    Request request =
        RequestJson.readGiven(
            RegimeNamesJson.inline(Bodies.json(body), name -> regimes.usableBy(access, name)));
    return accepted(optimizations.acceptFrom(access.asker(), request));
  }

  /** Returns the reply that says where a stored request's result will be. */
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
            .storedFor(access.asker(), Params.name("id", id))
            .orElseThrow(() -> Refusal.notFound("id", Message.of("optimization-unknown"))));
  }
}
