package org.quenda.results.pages;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import org.quenda.http.Paged;
import org.quenda.results.access.Access;
import org.quenda.results.access.Audit;
import org.quenda.results.access.AuditRecord;

/** Signing out, and the record of who changed what. */
@Path("/account")
public class AccountPages {
  private static final int RECORDS_PER_PAGE = 50;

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
    List<Paged.Entry<AuditRecord>> entries =
        audit
            .visibleTo(access.user(), "", "")
            .after(pageRequest.query().get("after"), RECORDS_PER_PAGE + 1);
    return pageRequest.show(
        SharedTemplates.account(
            entries.stream().limit(RECORDS_PER_PAGE).map(Paged.Entry::value).toList(),
            entries.size() > RECORDS_PER_PAGE ? entries.get(RECORDS_PER_PAGE - 1).key() : null));
  }

  /**
   * Sends a visitor with no session to the start page. For one with a session, Quarkus answers
   * first: it ends the session, and sends the browser to the sign-in provider.
   */
  @GET
  @Path("sign-out")
  public Response signOut() {
    return Response.seeOther(URI.create("/")).build();
  }
}
