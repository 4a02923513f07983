package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.quenda.events.Json;

/**
 * The settings that a deployment's own files give each of its containers, by name.
 *
 * @param probes the paths that Kubernetes asks a service for
 */
record Deployment(Map<String, Map<String, String>> settings, List<String> probes) {
  static Deployment ofCompose() throws Exception {
    JsonNode file =
        Json.parse(
            Tools.run(
                Tools.find("docker-compose"),
                "-f",
                "../docker-compose.yml",
                "config",
                "--format",
                "json"));
    Map<String, Map<String, String>> settings = new HashMap<>();
    file.get("services")
        .forEachEntry((name, service) -> settings.put(name, texts(service.get("environment"))));
    return new Deployment(settings, List.of("/q/health/ready"));
  }

  /**
   * @param secrets what an operator has to create, by "name/key"
   */
  static Deployment ofOverlay(String overlay, Map<String, String> secrets) throws Exception {
    List<JsonNode> objects = objectsOf("overlays/" + overlay);
    Map<String, Map<String, String>> stored = new HashMap<>();
    objects.stream()
        .filter(object -> object.has("data"))
        .forEach(
            object -> stored.put(object.at("/metadata/name").asText(), texts(object.get("data"))));

    Map<String, Map<String, String>> settings = new HashMap<>();
    List<String> probes = new ArrayList<>();
    for (JsonNode object : objects) {
      for (JsonNode container : object.at("/spec/template/spec/containers")) {
        Map<String, String> environment = new HashMap<>();
        container
            .path("envFrom")
            .forEach(
                source -> environment.putAll(stored.get(source.at("/configMapRef/name").asText())));
        for (JsonNode variable : container.path("env")) {
          String secret = variable.at("/valueFrom/secretKeyRef/name").asText();
          String key = variable.at("/valueFrom/secretKeyRef/key").asText();
          environment.put(
              variable.get("name").asText(),
              variable.has("value")
                  ? variable.get("value").asText()
                  : stored.containsKey(secret)
                      ? new String(Base64.getDecoder().decode(stored.get(secret).get(key)), UTF_8)
                      : secrets.get(secret + "/" + key));
        }
        container.findValues("httpGet").forEach(probe -> probes.add(probe.get("path").asText()));
        settings.put(object.at("/metadata/name").asText(), environment);
      }
    }
    return new Deployment(settings, probes.stream().distinct().toList());
  }

  /** The objects that Kustomize makes of a folder in {@code k8s}. */
  static List<JsonNode> objectsOf(String folder) throws Exception {
    return new YAMLMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(Tools.run(Tools.find("kubectl"), "kustomize", "../k8s/" + folder))
        .readAll();
  }

  /** As Kafka's image reads them. */
  Map<String, String> kafka() {
    return settings.get("kafka").entrySet().stream()
        .collect(
            Collectors.toMap(
                entry ->
                    entry
                        .getKey()
                        .substring("KAFKA_".length())
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '.'),
                Map.Entry::getValue));
  }

  private static Map<String, String> texts(JsonNode object) {
    return object
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().asText()));
  }
}
