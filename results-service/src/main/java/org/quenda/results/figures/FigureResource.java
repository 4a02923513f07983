package org.quenda.results.figures;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Params;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.studies.Studies;

/** The routes for what is drawn of a study. */
@Path("/api/v1/studies/{name}/{what:figures|residuals}")
@About(Kind.STUDY)
public class FigureResource {
  private final Studies studies;

  FigureResource(Studies studies) {
    this.studies = studies;
  }

  @GET
  public Response get(@PathParam("name") String name, @PathParam("what") String what, UriInfo uri) {
    ObjectNode json = Json.object();
    if (what.equals("figures")) {
      json.putArray("items")
          .addAll(
              new PaperFigures(studies, name, Params.of(uri))
                  .all().stream().map(Figure::toJson).toList());
    } else {
      Residuals.of(studies, name)
          .forEach((equation, points) -> json.set(equation.id(), Point.toJson(points)));
    }
    return Bodies.ok(json);
  }
}
