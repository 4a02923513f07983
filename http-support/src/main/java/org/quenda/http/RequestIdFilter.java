package org.quenda.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;
import org.quenda.operations.RequestId;

/**
 * Gives each HTTP call an id for the log and the reply: the caller's X-Request-Id if that is safe
 * to log, and otherwise a random one.
 */
final class RequestIdFilter {
  private static final String HEADER = "X-Request-Id";
  private static final Pattern SAFE_TO_LOG = Pattern.compile("[\\w.:-]{1,128}");
  private static final int PRIORITY = 2000;

  void install(@Observes Filters filters) {
    filters.register(
        call -> {
          String given = call.request().getHeader(HEADER);
          String id =
              given != null && SAFE_TO_LOG.matcher(given).matches()
                  ? given
                  : UUID.randomUUID().toString();
          // Quarkus keeps this with the call, on whichever thread it goes on.
          MDC.put(RequestId.KEY, id);
          call.response().putHeader(HEADER, id);
          call.next();
        },
        PRIORITY);
  }
}
