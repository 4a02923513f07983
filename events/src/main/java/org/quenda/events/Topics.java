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

  /** Prices from other systems. Quenda only reads it. */
  public static final String PRICES = "quenda.prices";

  /** Each change in a stand's advice. */
  public static final String PLAN_CHANGES = "quenda.plan-changes";

  /** Messages that could not be read, with the reason. */
  public static final String DEAD_LETTERS = "quenda.dead-letters";

  public static final List<String> ALL =
      List.of(REQUESTS, INTERACTIVE_REQUESTS, RESULTS, PRICES, PLAN_CHANGES, DEAD_LETTERS);

  private Topics() {}
}
