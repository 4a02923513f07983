package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quenda.events.Json;
import org.quenda.launcher.Api;
import org.quenda.launcher.Running;
import org.quenda.launcher.server.Ports;

/**
 * Runs a deployment with no container engine: each service by the Dockerfile's command, user and
 * settings, on a read-only file system. {@link DeploymentIT} gives it a network of its own, with
 * only loopback, where the deployment's host names and ports can be the real ones.
 */
final class Rehearsal {
  private static final String JAAS =
      "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"quenda\" password=\"secret\";";
  private static final Map<String, String> SECRETS =
      Map.of(
          "quenda-database/user",
          "quenda",
          "quenda-database/password",
          "secret",
          "quenda-kafka/jaas",
          JAAS,
          "quenda-oidc/client-secret",
          Keycloak.SECRET);
  private static final Map<String, Integer> PORTS =
      Map.of("results-service", 8080, "simulator-service", 8081, "optimizer-service", 8082);

  private Rehearsal() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[1]);
    Deployment deployment =
        arguments[0].equals("compose")
            ? Deployment.ofCompose()
            : Deployment.ofOverlay(arguments[0], SECRETS);
    String token = null;
    List<Object> mounts = new ArrayList<>();
    if (deployment.settings().containsKey("kafka")) {
      new Postgres(5432, deployment.settings().get("postgres").get("POSTGRES_PASSWORD"), null);
      new Broker(folder, 9092, deployment.kafka(), List.of());
    } else {
      Certificate certificate = Certificate.in(folder);
      new Postgres(5432, "secret", certificate);
      new Broker(
          folder,
          9093,
          securedKafka(certificate),
          List.of("SCRAM-SHA-512=[name=quenda,password=secret]"));
      token =
          new Keycloak(
                  "--hostname=https://login.example.org",
                  "--https-port=443",
                  "--https-certificate-file=" + certificate.pem(),
                  "--https-certificate-key-file=" + certificate.key())
              .token("quenda", "planner");
      // The provider's certificate stands in for one that a public authority has signed.
      Path trusted = folder.resolve("cacerts");
      Tools.run(
          Path.of(Tools.JAVA).resolveSibling("keytool"),
          "-J-Dkeystore.pkcs12.certProtectionAlgorithm=NONE",
          "-J-Dkeystore.pkcs12.macAlgorithm=NONE",
          "-importcert",
          "-noprompt",
          "-file",
          certificate.pem(),
          "-keystore",
          trusted,
          "-storepass",
          "changeit");
      mounts.addAll(
          List.of(
              "--ro-bind",
              certificate.pem(),
              "/etc/quenda/ca/ca.crt",
              "--ro-bind",
              trusted,
              Path.of(System.getProperty("java.home"), "lib/security/cacerts").toRealPath()));
    }
    Map<String, Running> services = new HashMap<>();
    for (String service : PORTS.keySet()) {
      services.put(service, container(service, deployment.settings().get(service), mounts));
    }
    for (String service : PORTS.keySet()) {
      Tools.awaitPort(PORTS.get(service), services.get(service));
      api(service).awaitReady();
      deployment.probes().forEach(probe -> api(service).get(probe));
    }
    use(new Api(api("results-service").server(), token), services);
    System.exit(0);
  }

  private static void use(Api api, Map<String, Running> services) throws IOException {
    assertThat(api("results-service").call("GET", "estates", "").statusCode())
        .isEqualTo(api.token() == null ? 200 : 401);
    String request = Files.readString(Path.of("../examples/schedule.json"));
    assertThat(api.optimize(request).at("/result/value").asDouble())
        .isGreaterThan(api.json("POST", "simulations", request).get("value").asDouble());
    assertThat(api("results-service").get("/q/backlog").get("backlog").isNumber()).isTrue();

    List<String> answered =
        logs(services.get("optimizer-service"))
            .filter(line -> line.path("message").asText().startsWith("Answered"))
            .map(line -> line.at("/mdc/requestId").asText())
            .toList();
    assertThat(answered).singleElement().asString().isNotEmpty();
    assertThat(logs(services.get("results-service")))
        .anyMatch(
            line ->
                line.path("message").asText().endsWith(answered.get(0))
                    && line.at("/mdc/requestId").isTextual());

    String metrics =
        PORTS.keySet().stream()
            .map(service -> api(service).call("GET", "/q/metrics", "").body())
            .collect(Collectors.joining());
    String watched =
        Files.readString(Path.of("../monitoring/alerts.yaml"))
            + Files.readString(Path.of("../monitoring/dashboard.json"));
    assertThat(
            Pattern.compile("(quenda|jvm)_\\w+").matcher(watched).results().map(MatchResult::group))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(metrics).containsPattern("\n" + name + "[ {]"));
  }

  private static Stream<JsonNode> logs(Running service) throws IOException {
    return service.output().lines().filter(line -> line.startsWith("{")).map(Json::parse);
  }

  private static Api api(String service) {
    return new Api("http://" + Ports.HOST + ":" + PORTS.get(service));
  }

  private static Running container(
      String service, Map<String, String> settings, List<Object> mounts) throws IOException {
    Map<String, List<String>> image =
        Files.readAllLines(Path.of("../Dockerfile")).stream()
            .map(line -> line.split(" ", 2))
            .filter(words -> words.length == 2)
            .collect(
                Collectors.groupingBy(
                    words -> words[0], Collectors.mapping(words -> words[1], Collectors.toList())));
    List<Object> files = new ArrayList<>();
    try (Stream<Path> etc = Files.list(Path.of("/etc"))) {
      Stream.concat(
              etc,
              Stream.of("/usr", "/lib", "/lib64", "/sys", System.getProperty("java.home"))
                  .map(Path::of))
          .forEach(path -> files.addAll(List.of("--ro-bind-try", path, path)));
    }
    ProcessBuilder command =
        Tools.command(
            Tools.find("bwrap"),
            "--unshare-user",
            "--uid",
            image.get("USER").get(0).split(":", -1)[0],
            "--cap-drop",
            "ALL",
            files,
            mounts,
            "--ro-bind",
            "../" + service + "/target/quarkus-app",
            "/app",
            "--proc",
            "/proc",
            "--dev",
            "/dev",
            "--tmpfs",
            "/tmp",
            "--remount-ro",
            "/",
            "--chdir",
            "/",
            Json.parse(image.get("ENTRYPOINT").get(0))
                .valueStream()
                .map(JsonNode::asText)
                .toList());
    command.environment().clear();
    command.environment().put("PATH", Path.of(Tools.JAVA).getParent().toString());
    image.get("ENV").stream()
        .map(line -> line.split("=", 2))
        .forEach(pair -> command.environment().put(pair[0], pair[1]));
    command.environment().putAll(settings);
    return new Running(command);
  }

  private static Map<String, String> securedKafka(Certificate certificate) throws IOException {
    Map<String, String> settings = Broker.alone("SASL_SSL", "kafka.example.org", 9093);
    settings.putAll(
        Map.of(
            "listener.security.protocol.map", "SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
            "sasl.enabled.mechanisms", "SCRAM-SHA-512",
            "sasl.mechanism.inter.broker.protocol", "SCRAM-SHA-512",
            "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config", JAAS,
            "ssl.keystore.type", "PEM",
            "ssl.keystore.key", Files.readString(certificate.key()),
            "ssl.keystore.certificate.chain", Files.readString(certificate.pem()),
            "ssl.truststore.type", "PEM",
            "ssl.truststore.certificates", Files.readString(certificate.pem())));
    return settings;
  }
}
