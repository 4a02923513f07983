package org.quenda.feeds;

import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/** Gathers a reply's body, and gives up as soon as the body is larger than the limit. */
final class LimitedBody implements HttpResponse.BodySubscriber<byte[]> {
  private static final int MAX_MEGABYTES = 20;
  private static final long MAX_BYTES = (long) MAX_MEGABYTES << 20;

  private final HttpResponse.BodySubscriber<byte[]> whole =
      HttpResponse.BodySubscribers.ofByteArray();
  private Flow.@Nullable Subscription subscription;
  private long size;

  @Override
  public CompletionStage<byte[]> getBody() {
    return whole.getBody();
  }

  @Override
  public void onSubscribe(Flow.Subscription given) {
    subscription = given;
    whole.onSubscribe(given);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    size += buffers.stream().mapToLong(ByteBuffer::remaining).sum();
    if (size <= MAX_BYTES) {
      whole.onNext(buffers);
    } else {
      whole.onError(
          new FeedFailure(Message.of("feed-reply-too-large", "megabytes", MAX_MEGABYTES)));
      Objects.requireNonNull(subscription).cancel();
    }
  }

  @Override
  public void onError(Throwable failure) {
    whole.onError(failure);
  }

  @Override
  public void onComplete() {
    whole.onComplete();
  }
}
