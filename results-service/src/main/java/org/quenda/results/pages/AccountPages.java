package org.quenda.results.pages;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import org.quenda.events.Json;
import org.quenda.http.Listing;
import org.quenda.results.access.Access;
import org.quenda.results.access.Audit;

/** Signing out, and the record of who changed what. */
@Path("/account")
public class AccountPages {
  private static final int A_PAGE = 50;

  private final PageRequest pageRequest;
  private final Access access;
  private final Audit audit;

  AccountPages(PageRequest pageRequest, Access access, Audit audit) {
    this.pageRequest = pageRequest;
    this.access = access;
    this.audit = audit;
  }

  @GET
  public Response show() {
    List<Listing.Item> items =
        audit.visibleTo(access.user(), "", "").after(pageRequest.query().get("after"), A_PAGE + 1);
    return pageRequest
        .page("account")
        .with("records", items.stream().limit(A_PAGE).map(item -> Json.parse(item.json())).toList())
        .with("next", items.size() > A_PAGE ? items.get(A_PAGE - 1).key() : null)
        .ok();
  }

  /**
   * Quarkus ends a session at this path when it reads it, and sends the browser to the provider.
   */
  @GET
  @Path("sign-out")
  public Response signOut() {
    return Response.seeOther(URI.create("/")).build();
  }
}
