package org.quenda.results.studies;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.quenda.events.ModelsJson;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Creates;
import org.quenda.results.access.Kind;
import org.quenda.results.regimes.RegimeNamesJson;
import org.quenda.results.regimes.StoredRegimes;
import org.quenda.studies.Grid;
import org.quenda.studies.figures.PaperFigures;
import org.quenda.studies.figures.Residuals;

/** The routes for studies. */
@Path("/api/v1/studies")
@About(Kind.STUDY)
public class StudyResource {
  record Items(List<?> items) {}

  record TracePoint(int runs, JsonNode models) {}

  private final Studies studies;
  private final CallersStudies callersStudies;
  private final StoredRegimes regimes;
  private final Access access;

  StudyResource(
      Studies studies, CallersStudies callersStudies, StoredRegimes regimes, Access access) {
    this.regimes = regimes;
    this.studies = studies;
    this.callersStudies = callersStudies;
    this.access = access;
  }

  @GET
  public Response list(@BeanParam Listing listing) {
    return listing.reply(callersStudies.visible());
  }

  @PUT
  @Path("{name}")
  @Creates
  public Response start(@PathParam("name") String name, InputStream body) throws IOException {
    Grid grid =
        GridJson.readGiven(
            RegimeNamesJson.inline(Bodies.json(body), regime -> regimes.usableBy(access, regime)));
    Optional.ofNullable(grid.market()).ifPresent(access::follow);
    boolean created = studies.start(name, grid);
    return Bodies.with(created ? Response.accepted() : Response.ok(), studies.get(name));
  }

  @GET
  @Path("{name}")
  public Response progress(@PathParam("name") String name) {
    return Bodies.ok(studies.get(name));
  }

  @DELETE
  @Path("{name}")
  public void remove(@PathParam("name") String name) {
    studies.remove(name);
  }

  @GET
  @Path("{name}/runs")
  public Response runs(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.reply(studies.runs(name));
  }

  @GET
  @Path("{name}/models")
  public Response models(@PathParam("name") String name) {
    return Bodies.ok(StudyRuleJson.write(studies.findings(name)));
  }

  @GET
  @Path("{name}/trace")
  public Response trace(@PathParam("name") String name) {
    return Bodies.ok(
        new Items(
            studies.trace(name).modelsByRunsDone().entrySet().stream()
                .map(point -> new TracePoint(point.getKey(), ModelsJson.write(point.getValue())))
                .toList()));
  }

  @GET
  @Path("{name}/figures")
  public Response figures(@PathParam("name") String name, UriInfo uri) {
    PaperFigures figures = new PaperFigures(studies.findings(name), Params.of(uri));
    return Bodies.ok(new Items(figures.all().stream().map(FiguresJson::panel).toList()));
  }

  @GET
  @Path("{name}/residuals")
  public Response residuals(@PathParam("name") String name) {
    return Bodies.ok(FiguresJson.residuals(Residuals.of(studies.findings(name))));
  }
}
