package org.quenda.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.quenda.simulator.message.Message;

/**
 * Keeps a call for something named "." or ".." from reaching what holds it. Otherwise {@code DELETE
 * /estates/home/stands/..} would delete the estate.
 */
final class PathGuard {
  private static final Pattern DOT_SEGMENT = Pattern.compile("(?i)/(\\.|%2e){1,2}(/|$)");

  /** An estate and a market hold things that users name: stands and feeds. */
  private static final Pattern HOLDER_AND_SLASH =
      Pattern.compile(".*/v1/(estates|markets)/+[^/]+/+");

  /** This filter runs before sign-in, and after {@link BrowserGuard}. */
  private static final int PRIORITY = 999;

  void install(@Observes Filters filters) {
    filters.register(PathGuard::guard, PRIORITY);
  }

  private static void guard(RoutingContext call) {
    String path = call.request().path();
    if (DOT_SEGMENT.matcher(path).find()) {
      refuse(call, Message.of("path-has-dot-segment"));
    } else if (call.request().method().equals(HttpMethod.DELETE)
        && HOLDER_AND_SLASH.matcher(path).matches()) {
      // Most clients resolve a last step of dots themselves, which leaves only this slash.
      refuse(call, Message.of("path-to-delete-ends-in-slash"));
    } else {
      call.next();
    }
  }

  private static void refuse(RoutingContext call, Message reason) {
    var unused =
        call.response()
            .setStatusCode(400)
            .putHeader("Content-Type", Problems.TYPE)
            .end(Buffer.buffer(Problems.document(Response.Status.BAD_REQUEST, "path", reason)));
  }
}
