package org.quenda.results.lots;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.quenda.http.Bodies;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.sheets.internal.AppraisalJson;

/** The route that gives the least offer for felling one stand this year. */
@Path("/api/v1/estates/{name}/stands/{id}/least-offer")
@About(Kind.ESTATE)
public class LeastOfferResource {
  private final LotAppraisals appraisals;

  LeastOfferResource(LotAppraisals appraisals) {
    this.appraisals = appraisals;
  }

  @GET
  public Response get(@PathParam("name") String name, @PathParam("id") String id) {
    return Bodies.ok(AppraisalJson.write(appraisals.felling(name, id).cut()));
  }
}
