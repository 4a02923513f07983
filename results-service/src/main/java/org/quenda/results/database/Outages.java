package org.quenda.results.database;

import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jdbi.v3.core.ConnectionException;
import org.quenda.http.Problems;

/** Tells a caller to try again while the database is away. */
public class Outages {
  @ServerExceptionMapper
  public Response unreachable(ConnectionException e) {
    return Response.fromResponse(
            Problems.problem(
                Response.Status.SERVICE_UNAVAILABLE,
                null,
                "The database does not answer. Try again in a moment."))
        .header("Retry-After", 5)
        .build();
  }
}
