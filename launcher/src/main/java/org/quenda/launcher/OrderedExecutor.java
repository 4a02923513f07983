package org.quenda.launcher;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs tasks on many threads, and hands on their results in the order given, holding few at once.
 */
public final class OrderedExecutor<T> implements AutoCloseable {
  private static final int AHEAD_PER_THREAD = 16;

  private final ExecutorService workers;
  private final Semaphore freeSlots;
  private final Consumer<T> receiver;
  private CompletableFuture<?> handedOn = CompletableFuture.completedFuture(null);

  /** The receiver gets one result at a time. */
  public OrderedExecutor(int threads, Consumer<T> receiver) {
    this.receiver = receiver;
    workers = Executors.newFixedThreadPool(threads);
    freeSlots = new Semaphore(threads * AHEAD_PER_THREAD);
  }

  /**
   * Queues a task, first waiting while too many results are outstanding. Throws what an earlier
   * task or the receiver threw.
   */
  public void submit(Supplier<T> task) {
    freeSlots.acquireUninterruptibly();
    if (handedOn.isCompletedExceptionally()) {
      await();
    }
    handedOn =
        handedOn
            .thenAcceptBoth(
                CompletableFuture.supplyAsync(task, workers),
                (earlier, result) -> receiver.accept(result))
            .whenComplete((unused, failure) -> freeSlots.release());
  }

  /** Waits until every result is handed on. */
  public void await() {
    try {
      handedOn.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
