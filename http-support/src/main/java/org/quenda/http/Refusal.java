package org.quenda.http;

import jakarta.ws.rs.core.Response;
import org.quenda.simulator.message.Message;

/** A call that cannot be served, for a reason that its sender can act on. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Response.Status status;
  private final String field;
  private final Message reason;

  public Refusal(Response.Status status, String field, Message reason) {
    super(field + ": " + reason.english());
    this.status = status;
    this.field = field;
    this.reason = reason;
  }

  public static Refusal notFound(String field, Message reason) {
    return new Refusal(Response.Status.NOT_FOUND, field, reason);
  }

  public static Refusal conflict(String field, Message reason) {
    return new Refusal(Response.Status.CONFLICT, field, reason);
  }

  public Response.Status status() {
    return status;
  }

  public String field() {
    return field;
  }

  public Message text() {
    return reason;
  }
}
