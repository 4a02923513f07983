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
import org.quenda.events.Json;
import org.quenda.events.ModelsJson;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;

/** The routes for studies. */
@Path("/api/v1/studies")
public class StudyResource {
  private final Studies studies;

  StudyResource(Studies studies) {
    this.studies = studies;
  }

  @GET
  public Response list(@BeanParam Listing listing) {
    return listing.of(studies.all());
  }

  @PUT
  @Path("{name}")
  public Response start(@PathParam("name") String name, InputStream body) throws IOException {
    boolean created = studies.start(name, new Grid(Bodies.json(body)));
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
