package org.quenda.results.pages.programmes;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.programmes.FollowUps;
import org.quenda.results.programmes.Programmes;

/** Sets what was done beside the approved programme. It reads every stand, so it never polls. */
@Path("/estates/{name}/programme/follow-up")
@About(Kind.ESTATE)
public class FollowUpPages {
  private final PageRequest request;
  private final Estates estates;
  private final Programmes programmes;
  private final FollowUps followUps;

  FollowUpPages(PageRequest request, Estates estates, Programmes programmes, FollowUps followUps) {
    this.request = request;
    this.estates = estates;
    this.programmes = programmes;
    this.followUps = followUps;
  }

  @GET
  public Response show(@PathParam("name") String name) {
    return request.show(
        ProgrammeTemplates.followUp(
            estates.summary(name),
            new StateView(programmes.state(name), request.words()),
            followUps.of(name).orElse(null)));
  }
}
