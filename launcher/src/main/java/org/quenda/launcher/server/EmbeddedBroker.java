package org.quenda.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real Kafka broker, its own KRaft controller, on loopback in this JVM. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final int NODE = 1;
  private static final String CONTROLLER = "CONTROLLER";
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(15);

  private final KafkaRaftServer server;
  private final String address;

  /** Starts on a port, or for 0 on any free one, and returns once it serves. */
  public EmbeddedBroker(Path folder, int port) throws Exception {
    address = Ports.HOST + ":" + Ports.claim(port);
    if (!Files.exists(folder)) {
      format(folder);
    }
    server =
        new KafkaRaftServer(
            new KafkaConfig(settings(folder, address, Ports.HOST + ":" + Ports.claim(0)), false),
            Time.SYSTEM);
    server.startup();
  }

  /** The broker's host and port, as {@code bootstrap.servers} takes them. */
  public String address() {
    return address;
  }

  /**
   * Stops the broker, and gives up waiting after 15 seconds. The broker recovers from an unclean
   * stop.
   */
  @Override
  public void close() {
    Thread stopper = new Thread(server::shutdown, "quenda-broker-stop");
    stopper.setDaemon(true);
    stopper.start();
    try {
      stopper.join(TIME_TO_STOP.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Formats under another name first, so that a kill cannot leave a folder half made. */
  private static void format(Path folder) throws Exception {
    Path draft = folder.resolveSibling(folder.getFileName() + ".new");
    Utils.delete(draft.toFile());
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(NODE)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName(CONTROLLER)
        .setMetadataLogDirectory(draft.toString())
        .addDirectory(draft.toString())
        .setReleaseVersion(MetadataVersion.latestProduction())
        .run();
    Files.move(draft, folder);
  }

  private static Properties settings(Path folder, String broker, String controller)
      throws IOException {
    Properties settings = new Properties();
    try (InputStream fixed =
        EmbeddedBroker.class.getResourceAsStream("/embedded-broker.properties")) {
      settings.load(fixed);
    }
    settings.setProperty("node.id", Integer.toString(NODE));
    settings.setProperty("log.dirs", folder.toString());
    settings.setProperty(
        "listeners", "PLAINTEXT://" + broker + "," + CONTROLLER + "://" + controller);
    settings.setProperty("controller.listener.names", CONTROLLER);
    settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
    return settings;
  }
}
