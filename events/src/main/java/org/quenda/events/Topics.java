package org.quenda.events;

import java.util.List;

/** The Kafka topics. Every message is JSON in UTF-8. */
public final class Topics {
  /** Requests that are part of a batch. */
  public static final String REQUESTS = "quenda.requests";

  /** Single requests, for which a person is waiting. */
  public static final String INTERACTIVE_REQUESTS = "quenda.requests.interactive";

  /** Each result, with the request that it answers. */
  public static final String RESULTS = "quenda.results";

  /** Messages that could not be read, with the reason. */
  public static final String DEAD_LETTERS = "quenda.dead-letters";

  public static final List<String> ALL =
      List.of(REQUESTS, INTERACTIVE_REQUESTS, RESULTS, DEAD_LETTERS);

  private Topics() {}
}
