package org.quenda.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;
import org.quenda.operations.RequestId;

/** Gives each call an id, its sender's if that is plain, for the log and the reply. */
final class CallIds {
  private static final String HEADER = "X-Request-Id";
  private static final Pattern PLAIN = Pattern.compile("[\\w.:-]{1,128}");
  private static final int FIRST = 2000;

  void install(@Observes Filters filters) {
    filters.register(
        call -> {
          String given = call.request().getHeader(HEADER);
          String id =
              given != null && PLAIN.matcher(given).matches()
                  ? given
                  : UUID.randomUUID().toString();
          // Quarkus keeps this with the call, on whichever thread it goes on.
          MDC.put(RequestId.KEY, id);
          call.response().putHeader(HEADER, id);
          call.next();
        },
        FIRST);
  }
}
