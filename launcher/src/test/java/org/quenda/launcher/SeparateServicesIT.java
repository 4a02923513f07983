package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.launcher.server.EmbeddedBroker;
import org.quenda.launcher.server.Ports;

/** Each service in a process of its own, against a broker and PostgreSQL. */
class SeparateServicesIT {
  private static final String POSTGRES = System.getenv("QUENDA_TEST_POSTGRES");

  @Test
  @SuppressWarnings("UnusedVariable")
  void theyAnswerAsTheAllInOneDoes(@TempDir Path folder) throws Exception {
    assumeTrue(POSTGRES != null, "QUENDA_TEST_POSTGRES is not set");
    String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
    Jdbi.create(POSTGRES).useHandle(handle -> handle.execute("CREATE SCHEMA " + schema));
    Api simulator = new Api("http://127.0.0.1:" + Ports.claim(0));
    Api worker = new Api("http://127.0.0.1:" + Ports.claim(0));
    Api front = new Api("http://127.0.0.1:" + Ports.claim(0));

    try (EmbeddedBroker broker = new EmbeddedBroker(folder.resolve("kafka"), 0)) {
      Map<String, String> settings =
          Map.of(
              "KAFKA_BOOTSTRAP_SERVERS", broker.address(),
              "QUENDA_DATABASE_URL",
                  POSTGRES + (POSTGRES.contains("?") ? "&" : "?") + "currentSchema=" + schema,
              "QUENDA_SIMULATOR_URL", simulator.server());
      try (Running results = service("results-service", front, settings);
          Running optimizer = service("optimizer-service", worker, settings)) {
        front.awaitReady();
        worker.awaitReady();
        Reference given = Reference.all().get(1);
        assertThat(front.call("POST", "simulations", given.request().toString()).statusCode())
            .isEqualTo(502);
        try (Running simulation = service("simulator-service", simulator, settings)) {
          simulator.awaitReady();
          given.assertMatches(simulator.json("POST", "simulations", given.request().toString()));
          given.assertMatches(front.json("POST", "simulations", given.request().toString()));
        }
        assertThat(front.optimize(CommandsTest.PAPER).get("result"))
            .isEqualTo(Outcome.of(CommandsTest.PAPER, "optimize").lines().get(0));

        Outcome study =
            Outcome.of(
                "",
                "study",
                "--server",
                front.server(),
                "--site-index",
                "18",
                "--price-1",
                "90",
                "--price-2",
                "50",
                "--price-3",
                "18",
                "--thinnings",
                "0,1,2,3,4,5,6");
        assertThat(study.out())
            .as(study.err())
            .contains("140 runs done, 0 failed", "mean objective, €/ha", "not determined");
      }
    }
  }

  private static Running service(String module, Api api, Map<String, String> settings)
      throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-jar",
            "../" + module + "/target/quarkus-app/quarkus-run.jar");
    command.environment().putAll(settings);
    command
        .environment()
        .put("QUARKUS_HTTP_PORT", Integer.toString(URI.create(api.server()).getPort()));
    return new Running(command);
  }
}
