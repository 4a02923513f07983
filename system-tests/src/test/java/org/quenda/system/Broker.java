package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.server.common.MetadataVersion;
import org.quenda.launcher.Running;
import org.quenda.launcher.server.Ports;

/** Kafka in a process of its own. */
final class Broker implements AutoCloseable {
  private static final List<String> JVM =
      List.of(
          Tools.JAVA, "-Xmx512m", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"));

  private final Path data;
  private final Path file;
  private final List<String> users;
  private final String javaOptions;
  final int port;
  private Running process;

  /**
   * @param users each as Kafka's formatter takes it
   */
  Broker(
      Path folder, int port, Map<String, String> settings, List<String> users, String javaOptions)
      throws Exception {
    this.port = port;
    this.users = users;
    this.javaOptions = javaOptions;
    data = folder.resolve("kafka");
    file = folder.resolve("kafka.properties");
    Properties properties = new Properties();
    properties.putAll(settings);
    properties.setProperty("log.dirs", data.toString());
    try (Writer out = Files.newBufferedWriter(file)) {
      properties.store(out, null);
    }
    start();
  }

  /** The settings of one broker on loopback that is its own controller. */
  static Map<String, String> alone(String protocol, String advertisedHost, int port)
      throws IOException {
    String controller = Ports.HOST + ":" + FreePorts.reserve();
    Map<String, String> settings =
        new HashMap<>(
            Map.of(
                "node.id", "1",
                "process.roles", "broker,controller",
                "listeners",
                    protocol + "://" + Ports.HOST + ":" + port + ",CONTROLLER://" + controller,
                "advertised.listeners", protocol + "://" + advertisedHost + ":" + port,
                "inter.broker.listener.name", protocol,
                "controller.listener.names", "CONTROLLER",
                "controller.quorum.voters", "1@" + controller,
                "offsets.topic.replication.factor", "1",
                "offsets.topic.num.partitions", "1",
                "auto.create.topics.enable", "false"));
    settings.put("group.initial.rebalance.delay.ms", "0");
    // A broker that was killed cannot register again until its old session has timed out.
    settings.put("broker.session.timeout.ms", "4000");
    settings.put("broker.heartbeat.interval.ms", "500");
    return settings;
  }

  void start() throws Exception {
    if (!Files.exists(data)) {
      new org.apache.kafka.metadata.storage.Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(1)
          .setClusterId(Uuid.randomUuid().toString())
          .setControllerListenerName("CONTROLLER")
          .setMetadataLogDirectory(data.toString())
          .addDirectory(data.toString())
          .setReleaseVersion(MetadataVersion.latestProduction())
          .setScramArguments(users)
          .run();
    }
    ProcessBuilder command = Tools.command(JVM, "kafka.Kafka", file);
    command.environment().put("JAVA_TOOL_OPTIONS", javaOptions);
    process = new Running(command);
    Tools.awaitPort(port, process);
  }

  ProcessHandle handle() {
    return process.handle();
  }

  /** Kills it, and removes all that it has stored. */
  void wipe() throws IOException {
    close();
    Utils.delete(data.toFile());
  }

  @Override
  public void close() {
    process.close();
  }
}
