package org.quenda.launcher;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.quenda.launcher.server.EmbeddedBroker;
import org.quenda.launcher.server.Ports;

/**
 * Services in processes of their own, around a broker and a new schema of the tests' PostgreSQL.
 */
final class Services implements AutoCloseable {
  private final String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
  private final String postgres = System.getenv("QUENDA_TEST_POSTGRES");
  private final List<Running> processes = new ArrayList<>();
  private final String jvmOptions;
  private final EmbeddedBroker broker;
  private final int simulatorPort;

  /** Skips the test if QUENDA_TEST_POSTGRES is not set. The test must create the schema. */
  Services(Path folder, String jvmOptions) throws Exception {
    assumeTrue(postgres != null, "QUENDA_TEST_POSTGRES is not set");
    this.jvmOptions = jvmOptions;
    simulatorPort = Ports.claim(0);
    broker = new EmbeddedBroker(folder.resolve("kafka"), 0);
  }

  String schema() {
    return schema;
  }

  String databaseUrl() {
    return postgres + (postgres.contains("?") ? "&" : "?") + "currentSchema=" + schema;
  }

  String broker() {
    return broker.address();
  }

  /** Starts a module's service, and returns without waiting for it to be ready. */
  Api start(String module) throws IOException {
    int port = module.equals("simulator-service") ? simulatorPort : Ports.claim(0);
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-jar",
            "../" + module + "/target/quarkus-app/quarkus-run.jar");
    command.environment().put("JAVA_TOOL_OPTIONS", Running.QUICK_START + " " + jvmOptions);
    command.environment().put("KAFKA_BOOTSTRAP_SERVERS", broker());
    command.environment().put("QUENDA_DATABASE_URL", databaseUrl());
    command.environment().put("QUENDA_SIMULATOR_URL", "http://127.0.0.1:" + simulatorPort);
    command.environment().put("QUARKUS_HTTP_PORT", Integer.toString(port));
    processes.add(new Running(command));
    return new Api("http://127.0.0.1:" + port);
  }

  @Override
  public void close() {
    processes.forEach(Running::close);
    broker.close();
  }
}
