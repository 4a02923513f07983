package org.quenda.launcher.server;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quenda.http.FullDisk;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.results.database.Database;
import org.quenda.simulator.message.Message;
import org.slf4j.LoggerFactory;

/**
 * Runs a job while the broker, the database and the three services are up in this JVM.
 *
 * @param data null for a temporary folder
 * @param port for HTTP; 0 for any free one
 * @param brokerPort for Kafka; 0 for any free one
 */
public record AllInOne(@Nullable Path data, int port, int brokerPort, int threads) {
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(30);

  /** What to do while the services are up. */
  @FunctionalInterface
  public interface Job {
    /** Returns the exit status. */
    int run(URI server, String broker) throws Exception;
  }

  /** Runs the job, and returns its exit status once everything has stopped. */
  public int run(Console console, Job job) throws Exception {
    int httpPort = Ports.claim(port);
    CountDownLatch stopped = new CountDownLatch(1);
    // After a signal the JVM lives only while its hooks run, and the broker must stop after
    // Quarkus.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> await(stopped), "quenda-stop"));
    // Until Quarkus has read its settings it would keep every line that the broker logs.
    Logger.getLogger("").setLevel(Level.SEVERE);
    try (DataFolder folder = new DataFolder(data);
        EmbeddedBroker broker = startBroker(console, folder)) {
      set("quarkus.http.host", Ports.HOST);
      set("quarkus.http.port", httpPort);
      set("kafka.bootstrap.servers", broker.address());
      set("quenda.database.url", Database.embeddedUrl(folder.database()));
      set("quenda.optimizer.threads", threads);
      return Application.run(
          () -> job.run(URI.create("http://" + Ports.HOST + ":" + httpPort), broker.address()));
    } finally {
      stopped.countDown();
    }
  }

  private EmbeddedBroker startBroker(Console console, DataFolder folder) throws Exception {
    if (FullDisk.holds(folder.path())) {
      throw new CommandFailure(
          Message.of("disk-full-at-start", "folder", folder.path().toString()));
    }
    int free = Ports.claim(brokerPort);
    console.say(Message.of("serve-starting"));
    // SLF4J prints warnings if two threads are the first to ask it for a logger.
    var unusedLoggers = LoggerFactory.getILoggerFactory();
    // The database migrates while the broker starts. A failure is ignored here, since the results
    // service then meets it too, and reports it.
    CompletableFuture<?> migrated =
        CompletableFuture.runAsync(
                () -> new Database(Database.embeddedUrl(folder.database()), null, null).close(),
                task -> new Thread(task, "quenda-migrate").start())
            .exceptionally(failure -> null);
    try {
      return new EmbeddedBroker(folder.broker(), free);
    } finally {
      migrated.join();
    }
  }

  /** A setting's value may refer to another by a dollar sign, so one in a path is escaped. */
  private static void set(String setting, Object value) {
    System.setProperty(setting, value.toString().replace("$", "\\$"));
  }

  private static void await(CountDownLatch stopped) {
    try {
      stopped.await(TIME_TO_STOP.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Quarkus instantiates this class itself, so the job reaches it through a static field. */
  public static final class Application implements QuarkusApplication {
    private static FutureTask<Integer> job = new FutureTask<>(() -> 0);

    static int run(Callable<Integer> work) throws Exception {
      job = new FutureTask<>(work);
      AtomicReference<Throwable> cause = new AtomicReference<>();
      Quarkus.run(Application.class, (status, failure) -> cause.set(failure));
      if (!job.isDone()) {
        Throwable root = cause.get();
        while (root != null && root.getCause() != null) {
          root = root.getCause();
        }
        throw new CommandFailure(Message.of("serve-cannot-start", "cause", String.valueOf(root)));
      }
      try {
        return job.get();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof Exception failure ? failure : e;
      }
    }

    @Override
    public int run(String... arguments) {
      job.run();
      return 0;
    }
  }
}
