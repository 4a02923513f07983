package org.quenda.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/**
 * What a caller expects to be stored, so that their change does not erase someone else's. Check it
 * in the transaction that makes the change, once the row is locked.
 */
@FunctionalInterface
public interface Precondition {
  /** Lets a change replace whatever is stored. */
  Precondition NONE = stored -> {};

  /**
   * Refuses with 412 if the expectation is not met.
   *
   * @param stored null if nothing is stored under that name
   */
  void check(@Nullable Version stored);

  /** Follows a call's If-Match and If-None-Match headers. With neither, it refuses nothing. */
  static Precondition of(Request call, HttpHeaders headers) {
    return stored -> {
      if ((stored == null ? call.evaluatePreconditions() : call.evaluatePreconditions(stored.tag()))
          != null) {
        throw headers.getHeaderString(HttpHeaders.IF_MATCH) != null
            ? failed(HttpHeaders.IF_MATCH, Message.of("precondition-other-version"))
            : failed(HttpHeaders.IF_NONE_MATCH, Message.of("precondition-exists"));
      }
    };
  }

  /** Expects the version that a person saw, and gives them the reason if another is stored. */
  static Precondition unchangedSince(Version seen, Message reason) {
    return stored -> {
      if (!seen.equals(stored)) {
        throw failed("version", reason);
      }
    };
  }

  private static Refusal failed(String field, Message reason) {
    return new Refusal(Response.Status.PRECONDITION_FAILED, field, reason);
  }
}
