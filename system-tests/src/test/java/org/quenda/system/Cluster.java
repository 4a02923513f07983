package org.quenda.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quenda.launcher.server.Ports;

/** A broker, a PostgreSQL and any number of services, each a process. */
final class Cluster implements AutoCloseable {
  final Postgres postgres;
  final Broker broker;
  final Map<String, String> settings = new HashMap<>();

  /** Of each service that is started from now on. */
  String heap = "512m";

  private final List<Service> services = new ArrayList<>();

  Cluster(Path folder) throws Exception {
    this(folder, "");
  }

  Cluster(Path folder, String brokersJavaOptions) throws Exception {
    Tools.folders();
    postgres = new Postgres(FreePorts.reserve(), "secret", null);
    int port = FreePorts.reserve();
    broker =
        new Broker(
            folder,
            port,
            Broker.alone("PLAINTEXT", Ports.HOST, port),
            List.of(),
            brokersJavaOptions);
    settings.putAll(
        Map.of(
            "KAFKA_BOOTSTRAP_SERVERS", brokerAddress(),
            "QUENDA_DATABASE_URL",
                "jdbc:postgresql://" + Ports.HOST + ":" + postgres.port + "/quenda",
            "QUENDA_DATABASE_USER", "quenda",
            "QUENDA_DATABASE_PASSWORD", "secret",
            "QUENDA_OPTIMIZER_THREADS", "1"));
  }

  String brokerAddress() {
    return Ports.HOST + ":" + broker.port;
  }

  /** Starts so many at once, and waits for them. */
  List<Service> start(String module, int count) throws IOException {
    List<Service> started = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      started.add(launch(module, Map.of()));
    }
    started.forEach(service -> service.api.awaitReady());
    return List.copyOf(started);
  }

  /** Starts one with some settings of its own, and does not wait for it. */
  Service launch(String module, Map<String, String> own) throws IOException {
    Map<String, String> all = new HashMap<>(settings);
    all.putAll(own);
    Service service = new Service(module, heap, all);
    services.add(service);
    return service;
  }

  @Override
  public void close() throws Exception {
    services.forEach(Service::close);
    broker.close();
    postgres.close();
  }
}
