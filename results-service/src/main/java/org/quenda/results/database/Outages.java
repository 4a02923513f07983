package org.quenda.results.database;

import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jdbi.v3.core.ConnectionException;
import org.quenda.http.Problems;
import org.quenda.simulator.message.Message;

/** Tells a caller to try again while the database cannot be reached. */
public class Outages {
  @ServerExceptionMapper
  public Response unreachable(ConnectionException e) {
    return Response.fromResponse(
            Problems.problem(
                Response.Status.SERVICE_UNAVAILABLE, null, Message.of("database-unavailable")))
        .header("Retry-After", 5)
        .build();
  }
}
