package org.quenda.results.access;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Listing;
import org.quenda.http.Params;

/** The route for the record of changes. */
@Path("/api/v1/audit")
public class AuditResource {
  private final Access access;
  private final Audit audit;

  AuditResource(Access access, Audit audit) {
    this.access = access;
    this.audit = audit;
  }

  @GET
  public Response list(
      @QueryParam("kind") @Nullable String kind,
      @QueryParam("name") @Nullable String name,
      @BeanParam Listing listing) {
    return listing.reply(
        audit.visibleTo(
            access.user(),
            kind == null ? "" : Params.name("kind", kind),
            name == null ? "" : Params.name("name", name)));
  }
}
