package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.util.Throwables;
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
  private static final Map<String, String> SECRETS =
      Map.of(
          "quenda-database/user", "forester",
          "quenda-database/password", "secret",
          "quenda-kafka/jaas", SecuredKafka.jaas("quenda-results"),
          "quenda-kafka/optimizer-jaas", SecuredKafka.jaas("quenda-optimizer"),
          "quenda-oidc/client-secret", "a-secret-of-at-least-32-characters");
  private static final Map<String, Integer> PORTS =
      Map.of("results-service", 8080, "simulator-service", 8081, "optimizer-service", 8082);

  private Rehearsal() {}

  /** Always exits, since a server's threads would keep the JVM alive after a failed check. */
  public static void main(String[] arguments) {
    try {
      rehearse(arguments[0], Path.of(arguments[1]));
      System.exit(0);
    } catch (Exception | AssertionError e) {
      System.err.println(Throwables.getStackTrace(e));
      System.exit(1);
    }
  }

  private static void rehearse(String name, Path folder) throws Exception {
    Deployment deployment =
        name.equals("compose") ? Deployment.ofCompose() : Deployment.ofOverlay(name, SECRETS);
    String token = null;
    SecuredKafka secured = null;
    List<Object> mounts = new ArrayList<>();
    if (deployment.settings().containsKey("kafka")) {
      new Postgres(5432, deployment.settings().get("postgres").get("POSTGRES_PASSWORD"), null);
      new Broker(folder, 9092, deployment.kafka(), List.of(), Running.QUICK_START);
    } else {
      Certificate certificate = Certificate.in(folder);
      Postgres postgres = new Postgres(5432, "secret", certificate);
      // As the manual says, the user owns the database and has no other privilege.
      postgres.sql(
          "postgres",
          "CREATE USER forester PASSWORD 'secret'; ALTER DATABASE quenda OWNER TO forester");
      secured = new SecuredKafka(folder, certificate);
      Map<String, String> results = deployment.settings().get("results-service");
      token =
          new TokenIssuer(results.get("QUENDA_OIDC_ISSUER"), 443, certificate)
              .adminsToken(results.get("QUENDA_OIDC_CLIENT_ID"));
      mounts.addAll(List.of("--ro-bind", certificate.pem(), "/etc/quenda/ca/ca.crt"));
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
    Api api = new Api(api("results-service").server(), token);
    use(api, services);
    exportAGeoPackage(api);
    if (secured != null) {
      new AclChecks(secured, api).run();
      // The lag falls to 0 only if the workers may keep their place, and the results service may
      // read it.
      api.awaitUntil("/q/backlog", backlog -> backlog.get("backlog").asInt() == 0);
      for (Running service : services.values()) {
        assertThat(service.output())
            .doesNotContainPattern(
                "(?i)AuthorizationException|not authorized|authorization.failed");
      }
    }
  }

  /** SQLite has to unpack its native library, and load it. */
  private static void exportAGeoPackage(Api api) {
    api.json(
        "POST",
        "markets/m/prices",
        "{\"date\": \"%s\", \"prices\": {\"I\": 90, \"II\": 50, \"III\": 18}}"
            .formatted(LocalDate.now(ZoneOffset.UTC).minusDays(30)));
    api.json(
        "PUT", "estates/e", "{\"market\": \"m\", \"discountRatePercent\": 2, \"landValue\": 4000}");
    api.json("POST", "estates/e/stands", "id,age,height,trees,G\ns1,45,19,800,45");
    api.json("POST", "estates/e/shapes", MadeUpOutlines.geoJson(1));
    api.awaitUntil("estates/e", estate -> estate.get("current").asInt() == 1);
    assertThat(api.call("GET", "estates/e/plans?format=gpkg", "").body())
        .startsWith("SQLite format 3");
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
    if (!service.equals("optimizer-service")) {
      command.environment().put("JAVA_TOOL_OPTIONS", Running.QUICK_START);
    }
    return new Running(command);
  }
}
