package org.quenda.results.studies;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.AdviceJson;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.http.Bodies;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.simulator.management.Advice;

/** The route that says whether to fell, thin or wait, by the published models or by a study's. */
@Path("/api/v1/advice")
public class AdviceResource {
  private final CallersStudies studies;

  AdviceResource(CallersStudies studies) {
    this.studies = studies;
  }

  @POST
  @Needs(Role.VIEWER)
  public Response advise(@QueryParam("study") @Nullable String study, InputStream body)
      throws IOException {
    Request request = RequestJson.readGiven(Bodies.json(body));
    Advice advice = studies.ruleOrPublished(study).advise(request);
    return Bodies.ok(AdviceJson.write(request.id(), advice));
  }
}
