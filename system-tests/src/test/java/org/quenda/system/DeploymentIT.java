package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.events.Json;
import org.quenda.launcher.Outcome;
import org.quenda.launcher.Running;
import org.quenda.launcher.server.Ports;

/** The files that deploy Quenda, against the tools that read them. */
class DeploymentIT {
  @TempDir Path folder;

  @Test
  @SuppressWarnings("UnusedVariable")
  void aKubernetesApiServerAcceptsEachOverlayAndItsPodsAsRestricted() throws Exception {
    String etcd = "http://" + Ports.HOST + ":" + FreePorts.reserve();
    int port = FreePorts.reserve();
    Certificate signing = Certificate.in(folder);
    List<Object> kubectl =
        List.of(
            Tools.find("kubectl"),
            "--server=https://" + Ports.HOST + ":" + port,
            "--certificate-authority=" + folder.resolve("apiserver.crt"),
            "--token=test",
            "--cache-dir=" + folder.resolve("cache"),
            "--warnings-as-errors");
    try (Running store =
            new Running(
                Tools.command(
                    Tools.find("etcd"),
                    "--data-dir",
                    folder.resolve("etcd"),
                    "--listen-client-urls",
                    etcd,
                    "--advertise-client-urls",
                    etcd,
                    "--listen-peer-urls",
                    "http://" + Ports.HOST + ":" + FreePorts.reserve()));
        Running server =
            new Running(
                Tools.command(
                    Tools.find("kube-apiserver"),
                    "--etcd-servers",
                    etcd,
                    "--bind-address",
                    Ports.HOST,
                    "--advertise-address",
                    Ports.HOST,
                    "--secure-port",
                    port,
                    "--endpoint-reconciler-type=none",
                    "--cert-dir",
                    folder,
                    "--service-cluster-ip-range=10.0.0.0/24",
                    "--service-account-issuer=test",
                    "--service-account-key-file",
                    signing.pem(),
                    "--service-account-signing-key-file",
                    signing.key(),
                    "--token-auth-file",
                    Files.writeString(folder.resolve("tokens"), "test,test,1,system:masters")))) {
      Tools.awaitPort(port, server);
      await()
          .atMost(Running.PATIENCE)
          .until(() -> Tools.attempt(kubectl, "get", "--raw=/readyz").status() == 0);
      Tools.run(kubectl, "create", "-f", "../k8s/base/namespace.yaml", "--save-config");
      Tools.run(
          kubectl,
          "create",
          "-f",
          System.getProperty("keda.crd", "src/test/resources/scaled-object-crd.yaml"),
          "-f",
          System.getProperty("prometheus.crds", "src/test/resources/prometheus-crds.yaml"));
      await()
          .atMost(Running.PATIENCE)
          .until(
              () ->
                  Tools.attempt(kubectl, "get", "scaledobjects,podmonitors,prometheusrules")
                          .status()
                      == 0);

      try (Stream<Path> overlays = Files.list(Path.of("../k8s/overlays"))) {
        for (Path overlay : overlays.toList()) {
          assertThat(Tools.run(kubectl, "apply", "--dry-run=server", "-k", overlay))
              .contains("deployment.apps/optimizer-service created");
          String asRoot =
              Tools.run(Tools.find("kubectl"), "kustomize", overlay)
                  .replace("runAsNonRoot: true", "runAsNonRoot: false");
          assertThat(
                  Tools.attempt(
                          kubectl,
                          "apply",
                          "--dry-run=server",
                          "-f",
                          Files.writeString(folder.resolve("wrong.yaml"), asRoot))
                      .status())
              .isNotZero();
        }
      }
    }
  }

  @Test
  void composePublishesOnlyLoopbackAndNothingStopsWorkersFromScaling() throws Exception {
    JsonNode services =
        Json.parse(
                Tools.run(
                    Tools.find("docker-compose"),
                    "-f",
                    "../docker-compose.yml",
                    "config",
                    "--format",
                    "json"))
            .get("services");

    assertThat(services.findValues("ports"))
        .singleElement()
        .matches(ports -> ports.findValuesAsText("host_ip").equals(List.of(Ports.HOST)));
    assertThat(services.get("optimizer-service").fieldNames())
        .toIterable()
        .doesNotContain("ports", "container_name", "volumes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"compose", "trial", "institution-two-users"})
  void theServicesWorkWithTheVerySettingsOf(String deployment) throws Exception {
    Path hosts =
        Files.writeString(
            folder.resolve("hosts"),
            Ports.HOST
                + " localhost rehearsal kafka postgres simulator-service kafka.example.org postgres.example.org login.example.org\n");
    try (Running rehearsal =
        new Running(
            Tools.command(
                Tools.find("bwrap"),
                "--dev-bind",
                "/",
                "/",
                "--unshare-net",
                "--unshare-pid",
                "--unshare-uts",
                "--hostname",
                "rehearsal",
                "--proc",
                "/proc",
                "--die-with-parent",
                "--cap-add",
                "ALL",
                "--ro-bind",
                hosts,
                "/etc/hosts",
                Tools.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Rehearsal.class.getName(),
                deployment,
                folder))) {
      Outcome outcome = rehearsal.awaitEnd(Running.PATIENCE.multipliedBy(3));
      assertThat(outcome.status()).as(outcome.err()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"results-service", "optimizer-service", "simulator-service"})
  void aServiceRefusesToListenBeyondLoopbackWithNoSignIn(String module) throws Exception {
    Outcome outcome =
        Tools.attempt(
            Tools.find("bwrap"),
            "--dev-bind",
            "/",
            "/",
            "--unshare-net",
            "--die-with-parent",
            Tools.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-Dquarkus.http.host=0.0.0.0",
            "-Dquenda.database.url=jdbc:h2:mem:",
            "-jar",
            "../" + module + "/target/quarkus-app/quarkus-run.jar");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out() + outcome.err()).contains("QUENDA_UNSAFE_OPEN_TO_ANYONE=true");
  }
}
