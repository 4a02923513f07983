package org.quenda.operations;

import java.util.function.Supplier;
import org.jboss.logging.MDC;

/** The id that a log line carries, of the HTTP call or the Kafka request that it is about. */
public final class RequestId {
  public static final String KEY = "requestId";

  private RequestId() {}

  public static <T> T during(String id, Supplier<T> work) {
    MDC.put(KEY, id);
    try {
      return work.get();
    } finally {
      MDC.remove(KEY);
    }
  }
}
