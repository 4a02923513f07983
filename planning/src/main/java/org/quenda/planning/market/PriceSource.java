package org.quenda.planning.market;

import org.jspecify.annotations.Nullable;

/**
 * Where a price came from.
 *
 * @param id as stored and served: "person", "topic", or "feed:" and the feed's name
 */
public record PriceSource(String id) {
  /** Typed in a form, uploaded in a file, or sent to the API. */
  public static final PriceSource PERSON = new PriceSource("person");

  /** Sent to the Kafka topic for prices. */
  public static final PriceSource TOPIC = new PriceSource("topic");

  private static final String FEED_PREFIX = "feed:";

  public static PriceSource feed(String name) {
    return new PriceSource(FEED_PREFIX + name);
  }

  public boolean isPerson() {
    return equals(PERSON);
  }

  /** Returns the name of the feed, or null if the source is not a feed. */
  public @Nullable String feedName() {
    return id.startsWith(FEED_PREFIX) ? id.substring(FEED_PREFIX.length()) : null;
  }
}
