package org.quenda.launcher.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.ThreadUtils;
import org.apache.kafka.common.utils.Time;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quenda.http.FullDisk;

/**
 * A real Kafka broker, its own KRaft controller, on loopback in this JVM. If it fails, or its disk
 * is full, it is stopped, and started again at the same address once there is room.
 */
public final class EmbeddedBroker implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(EmbeddedBroker.class);
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(15);
  private static final Duration BETWEEN_CHECKS = Duration.ofMillis(500);
  private static final Duration BETWEEN_TRIMS = Duration.ofSeconds(3);
  private static final long LARGEST_KEPT_AT_START = 64L << 20;

  /** When old messages are removed. */
  enum Cleaning {
    WHILE_RUNNING,

    /**
     * Kafka renames a segment's index before deleting it, while the index is mapped into memory.
     * Windows refuses that, and the broker fails (KAFKA-1194). So the broker removes nothing, and a
     * folder that has grown large is replaced at a start.
     */
    AT_START;

    static Cleaning on(String system) {
      return system.startsWith("Windows") ? AT_START : WHILE_RUNNING;
    }
  }

  private final BrokerFolder folder;
  private final Cleaning cleaning;
  private final String address;
  private final AtomicBoolean failed = new AtomicBoolean();
  private final ScheduledExecutorService keeper =
      Executors.newScheduledThreadPool(
          2, ThreadUtils.createThreadFactory("quenda-broker-keeper-%d", true));
  private final BrokerTrimmer trimmer;
  private volatile @Nullable KafkaRaftServer server;

  /** Starts on a port, or for 0 on any free one, and returns once it serves. */
  public EmbeddedBroker(Path folder, int port) throws Exception {
    this(folder, port, Cleaning.on(System.getProperty("os.name")));
  }

  EmbeddedBroker(Path path, int port, Cleaning cleaning) throws Exception {
    this.cleaning = cleaning;
    folder = new BrokerFolder(path);
    address = Ports.HOST + ":" + Ports.claim(port);
    if (cleaning == Cleaning.AT_START) {
      folder.discardIfLargerThan(LARGEST_KEPT_AT_START);
    }
    folder.formatIfAbsent();
    start();
    // Kafka ends the JVM when it cannot write, and would take the pages and the API with it.
    Exit.setHaltProcedure(this::fail);
    Exit.setExitProcedure(this::fail);
    trimmer = new BrokerTrimmer(path, address);
    repeat(this::keepRunning, BETWEEN_CHECKS);
    if (cleaning == Cleaning.WHILE_RUNNING) {
      repeat(this::trim, BETWEEN_TRIMS);
    }
  }

  /** The broker's host and port, as {@code bootstrap.servers} takes them. */
  public String address() {
    return address;
  }

  @Override
  public void close() {
    keeper.shutdown();
    trimmer.close();
    stop();
    Exit.resetHaltProcedure();
    Exit.resetExitProcedure();
  }

  private void repeat(Runnable task, Duration pause) {
    var unused =
        keeper.scheduleWithFixedDelay(task, pause.toMillis(), pause.toMillis(), MILLISECONDS);
  }

  /** Ends the thread that asked to end the JVM, which does not expect the call to return. */
  private void fail(int status, @Nullable String message) {
    failed.set(true);
    throw new IllegalStateException("The embedded Kafka broker has failed");
  }

  private void keepRunning() {
    boolean full = FullDisk.holds(folder.path());
    if (server != null && (full || failed.get())) {
      LOG.warn(
          full
              ? "The disk of " + folder.path() + " is full. Planning waits until there is room."
              : "The embedded Kafka broker has failed, and is started again.");
      stop();
    } else if (server == null && !full && !keeper.isShutdown()) {
      failed.set(false);
      try {
        folder.markUnclean();
        start();
        LOG.warn("The embedded Kafka broker runs again.");
      } catch (Exception | Error e) {
        LOG.warnf("Cannot start the embedded Kafka broker, and will try again: %s", e);
        stop();
      }
    }
  }

  private void trim() {
    try {
      if (server != null) {
        trimmer.trim();
      }
    } catch (ExecutionException | RuntimeException e) {
      LOG.debugf("Cannot remove old messages, and will try again: %s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void start() throws IOException {
    KafkaRaftServer started = new KafkaRaftServer(new KafkaConfig(settings(), false), Time.SYSTEM);
    server = started;
    started.startup();
  }

  /** Gives up waiting after 15 seconds. The broker recovers from an unclean stop. */
  private void stop() {
    KafkaRaftServer running = server;
    server = null;
    if (running == null) {
      return;
    }
    Thread stopper = new Thread(running::shutdown, "quenda-broker-stop");
    stopper.setDaemon(true);
    stopper.start();
    try {
      stopper.join(TIME_TO_STOP.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Properties settings() throws IOException {
    Properties settings = new Properties();
    load(settings, "/embedded-broker.properties");
    if (cleaning == Cleaning.AT_START) {
      load(settings, "/embedded-broker-windows.properties");
    }
    String controller = Ports.HOST + ":" + Ports.claim(0);
    settings.setProperty("node.id", Integer.toString(BrokerFolder.NODE));
    settings.setProperty("log.dirs", folder.path().toString());
    settings.setProperty(
        "listeners", "PLAINTEXT://" + address + "," + BrokerFolder.CONTROLLER + "://" + controller);
    settings.setProperty("controller.listener.names", BrokerFolder.CONTROLLER);
    settings.setProperty("controller.quorum.voters", BrokerFolder.NODE + "@" + controller);
    return settings;
  }

  private static void load(Properties settings, String resource) throws IOException {
    try (InputStream fixed = EmbeddedBroker.class.getResourceAsStream(resource)) {
      settings.load(fixed);
    }
  }
}
