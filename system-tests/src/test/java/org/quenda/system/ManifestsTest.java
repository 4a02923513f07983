package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the files for Kubernetes must agree on, which its API server does not check. */
class ManifestsTest {
  private static final String RESULTS = "results-service";
  private static final String WORKER = "optimizer-service";

  @Test
  void thePrometheusRuleIsTheFileOfAlerts() throws IOException {
    assertThat(yaml("k8s/components/prometheus-operator/rules.yaml").get("spec"))
        .isEqualTo(yaml("monitoring/alerts.yaml"));
  }

  @Test
  void thePodMonitorFindsTheMetricsOfEveryService() throws Exception {
    List<JsonNode> objects = Deployment.objectsOf("overlays/institution");
    JsonNode monitor = ofKind(objects, "PodMonitor").get(0).get("spec");

    assertThat(ofKind(objects, "Deployment"))
        .hasSize(3)
        .allSatisfy(
            deployment -> {
              JsonNode pod = deployment.at("/spec/template");
              assertThat(selects(monitor.get("selector"), pod.at("/metadata/labels"))).isTrue();
              assertThat(monitor.at("/podMetricsEndpoints/0/port"))
                  .isEqualTo(pod.at("/spec/containers/0/ports/0/name"));
              assertThat(monitor.at("/podMetricsEndpoints/0/path"))
                  .isEqualTo(pod.at("/metadata/annotations").get("prometheus.io/path"));
            });
  }

  @Test
  void anOverlayThatSetsNoPortsGetsTheUsualOnes() throws Exception {
    List<JsonNode> objects = Deployment.objectsOf("base");

    assertThat(portsOpenFrom(objects, RESULTS)).containsOnly(53, 8081, 443, 5432, 9092, 9093);
    assertThat(portsOpenFrom(objects, WORKER)).containsOnly(53, 9092, 9093);
  }

  @ParameterizedTest
  @ValueSource(strings = {"trial", "institution"})
  void anOverlayOpensExactlyThePortsThatItsSettingsName(String overlay) throws Exception {
    List<JsonNode> objects = Deployment.objectsOf("overlays/" + overlay);
    Map<String, Map<String, String>> settings = Deployment.ofOverlay(overlay, Map.of()).settings();
    Map<String, String> results = settings.get(RESULTS);
    int kafka = port("kafka://" + results.get("KAFKA_BOOTSTRAP_SERVERS"));
    int feeds = port(results.getOrDefault("HTTPS_PROXY", "https://feeds.example.org"));
    int signIn =
        results.containsKey("QUENDA_OIDC_ISSUER") ? port(results.get("QUENDA_OIDC_ISSUER")) : feeds;

    assertThat(portsOpenFrom(objects, WORKER)).containsOnly(53, kafka);
    assertThat(portsOpenFrom(objects, RESULTS))
        .containsOnly(
            53,
            kafka,
            feeds,
            signIn,
            port(results.get("QUENDA_SIMULATOR_URL")),
            port(results.get("QUENDA_DATABASE_URL").substring("jdbc:".length())));
    assertThat(settings.get(WORKER))
        .as("a worker sizes its queue by the window")
        .containsEntry("QUENDA_BATCH_WINDOW", results.get("QUENDA_BATCH_WINDOW"));
  }

  @Test
  void theStartUpProbeOutlastsAnyMigration() throws Exception {
    JsonNode probe =
        podOf(Deployment.objectsOf("base"), RESULTS).at("/spec/containers/0/startupProbe");

    assertThat(
            Duration.ofSeconds(
                probe.get("periodSeconds").asLong() * probe.get("failureThreshold").asLong()))
        .isGreaterThan(Duration.ofDays(365));
  }

  private static List<Integer> portsOpenFrom(List<JsonNode> objects, String service) {
    JsonNode labels = podOf(objects, service).at("/metadata/labels");
    return ofKind(objects, "NetworkPolicy").stream()
        .filter(policy -> selects(policy.at("/spec/podSelector"), labels))
        .flatMap(policy -> policy.at("/spec/egress").valueStream())
        .flatMap(rule -> rule.required("ports").valueStream())
        .map(port -> port.get("port").asInt())
        .toList();
  }

  private static boolean selects(JsonNode selector, JsonNode labels) {
    return selector
            .path("matchLabels")
            .propertyStream()
            .allMatch(label -> label.getValue().equals(labels.get(label.getKey())))
        && selector
            .path("matchExpressions")
            .valueStream()
            .allMatch(
                in ->
                    in.get("values")
                        .valueStream()
                        .anyMatch(labels.path(in.get("key").asText())::equals));
  }

  private static JsonNode podOf(List<JsonNode> objects, String service) {
    return ofKind(objects, "Deployment").stream()
        .filter(object -> object.at("/metadata/name").asText().equals(service))
        .findFirst()
        .orElseThrow()
        .at("/spec/template");
  }

  private static List<JsonNode> ofKind(List<JsonNode> objects, String kind) {
    return objects.stream().filter(object -> object.get("kind").asText().equals(kind)).toList();
  }

  private static int port(String address) {
    int stated = URI.create(address).getPort();
    return stated < 0 ? 443 : stated;
  }

  private static JsonNode yaml(String file) throws IOException {
    return new YAMLMapper().readTree(Path.of("..", file).toFile());
  }
}
