package org.quenda.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.MessageJson;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Turns every failure of a route into a problem document. */
public class Problems {
  public static final String TYPE = "application/problem+json";
  private static final Logger LOG = Logger.getLogger(Problems.class);

  @ServerExceptionMapper
  public Response invalid(InvalidInputException e) {
    return problem(Response.Status.BAD_REQUEST, e.field(), e.text());
  }

  @ServerExceptionMapper
  public Response refused(Refusal e) {
    return problem(e.status(), e.field(), e.text());
  }

  @ServerExceptionMapper
  public Response unrouted(WebApplicationException e) {
    return problem(e.getResponse().getStatusInfo(), null, Message.of("http-no-route"));
  }

  @ServerExceptionMapper
  public Response unexpected(RuntimeException e) {
    return failure(e);
  }

  @ServerExceptionMapper
  public Response fileFailed(IOException e) {
    return failure(e);
  }

  /** Returns a 503, which asks the caller to try again. */
  public static Response unavailable(Message reason) {
    return Response.fromResponse(problem(Response.Status.SERVICE_UNAVAILABLE, null, reason))
        .header("Retry-After", 5)
        .build();
  }

  /** Returns a 503 if a full disk caused the failure, and otherwise logs it and returns a 500. */
  public static Response failure(Exception e) {
    if (FullDisk.caused(e)) {
      LOG.warnf("A route found the disk full: %s", e);
      return unavailable(Message.of("disk-full"));
    }
    LOG.error("A route failed", e);
    return problem(Response.Status.INTERNAL_SERVER_ERROR, null, Message.of("http-server-failed"));
  }

  public static Response problem(
      Response.StatusType status, @Nullable String field, Message reason) {
    return Response.status(status).type(TYPE).entity(document(status, field, reason)).build();
  }

  static byte[] document(Response.StatusType status, @Nullable String field, Message reason) {
    ObjectNode json =
        Json.object()
            .put("type", "about:blank")
            .put("title", status.getReasonPhrase())
            .put("status", status.getStatusCode())
            .put("detail", (field == null ? "" : field + ": ") + reason.english());
    if (field != null) {
      json.put("field", field);
    }
    return Json.bytes(json.setAll(MessageJson.write(reason)));
  }
}
