package org.quenda.results.feeds;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Why a feed gave no prices this time. */
final class FeedFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable Instant retryAt;

  FeedFailure(String message) {
    this(message, null);
  }

  FeedFailure(String message, @Nullable Instant retryAt) {
    super(message);
    this.retryAt = retryAt;
  }

  /** Before which its server does not want to be asked again; or null. */
  @Nullable Instant retryAt() {
    return retryAt;
  }

  /** Without what a database cannot hold, and short: part of it may be a stranger's text. */
  String reason() {
    String text = String.valueOf(getMessage()).replaceAll("\\p{Cc}", " ");
    return text.length() <= 500 ? text : text.substring(0, 500) + "...";
  }
}
