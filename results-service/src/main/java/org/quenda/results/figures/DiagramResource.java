package org.quenda.results.figures;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Bodies;
import org.quenda.http.Params;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.studies.Studies;
import org.quenda.simulator.management.ManagementModels;

/** The route for the management diagram, by the published models or by a study's. */
@Path("/api/v1/management-diagram")
public class DiagramResource {
  private final Studies studies;
  private final Access access;

  DiagramResource(Studies studies, Access access) {
    this.studies = studies;
    this.access = access;
  }

  @GET
  public Response get(@QueryParam("study") @Nullable String study, UriInfo uri) {
    ManagementModels models =
        study == null ? ManagementModels.PUBLISHED : studies.models(access.see(Kind.STUDY, study));
    return Bodies.ok(new Curves(models, Conditions.read(Params.of(uri), models)).toJson());
  }
}
