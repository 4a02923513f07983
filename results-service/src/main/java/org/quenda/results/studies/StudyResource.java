package org.quenda.results.studies;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.quenda.events.Json;
import org.quenda.events.ModelsJson;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Creates;
import org.quenda.results.access.Kind;

/** The routes for studies. */
@Path("/api/v1/studies")
@About(Kind.STUDY)
public class StudyResource {
  private final Studies studies;
  private final Access access;

  StudyResource(Studies studies, Access access) {
    this.studies = studies;
    this.access = access;
  }

  @GET
  public Response list(@BeanParam Listing listing) {
    return listing.of(studies.visibleTo(access));
  }

  @PUT
  @Path("{name}")
  @Creates
  public Response start(@PathParam("name") String name, InputStream body) throws IOException {
    Grid grid = new Grid(Bodies.json(body));
    Optional.ofNullable(grid.market()).ifPresent(access::follow);
    boolean created = studies.start(name, grid);
    return Bodies.with(created ? Response.accepted() : Response.ok(), studies.get(name).toJson());
  }

  @GET
  @Path("{name}")
  public Response progress(@PathParam("name") String name) {
    return Bodies.ok(studies.get(name).toJson());
  }

  @DELETE
  @Path("{name}")
  public void remove(@PathParam("name") String name) {
    studies.remove(name);
  }

  @GET
  @Path("{name}/runs")
  public Response runs(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.of(studies.runs(name));
  }

  @GET
  @Path("{name}/models")
  public Response models(@PathParam("name") String name) {
    return Bodies.ok(ModelsJson.write(studies.models(name)));
  }

  @GET
  @Path("{name}/trace")
  public Response trace(@PathParam("name") String name) {
    ObjectNode json = Json.object();
    ArrayNode items = json.putArray("items");
    studies
        .trace(name)
        .forEach(
            (runs, models) ->
                items.addObject().put("runs", runs).set("models", ModelsJson.write(models)));
    return Bodies.ok(json);
  }
}
