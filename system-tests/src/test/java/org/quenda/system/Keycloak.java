package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;
import org.quenda.events.Json;
import org.quenda.launcher.Api;
import org.quenda.launcher.Running;
import org.quenda.launcher.server.Ports;

/**
 * Keycloak's own distribution, on loopback, with the realm "forest". Every user's password is their
 * name.
 */
final class Keycloak implements AutoCloseable {
  static final String SECRET = "a-secret-of-at-least-32-characters";
  private static final Path HOME = Path.of("target/keycloak-26.4.7");

  private final Running process;
  private final Api api;

  Keycloak(Object... options) throws Exception {
    Tools.folders();
    Utils.delete(HOME.resolve("data").toFile());
    Files.copy(
        Path.of("src/test/resources/forest-realm.json"),
        Files.createDirectories(HOME.resolve("data/import")).resolve("forest-realm.json"));
    int port = Ports.claim(0);
    ProcessBuilder command =
        Tools.command(
            "sh",
            HOME.resolve("bin/kc.sh"),
            "start-dev",
            "--import-realm",
            "--db=dev-mem",
            "--http-host=" + Ports.HOST,
            "--http-port=" + port,
            List.of(options));
    command
        .environment()
        .putAll(Map.of("JAVA", Tools.JAVA, "JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1"));
    process = new Running(command);
    Tools.awaitPort(port, process);
    api = new Api("http://" + Ports.HOST + ":" + port + "/realms/forest");
    await()
        .atMost(Running.PATIENCE)
        .ignoreExceptions()
        .until(() -> api.call("GET", "/.well-known/openid-configuration", "").statusCode() == 200);
  }

  String issuer() {
    return api.server();
  }

  String token(String client, String user) {
    String form =
        "grant_type=password&client_id=%s&client_secret=%s&username=%s&password=%3$s"
            .formatted(client, SECRET, user);
    String reply =
        api.call(
                "POST",
                "/protocol/openid-connect/token",
                HttpRequest.BodyPublishers.ofString(form),
                "Content-Type",
                "application/x-www-form-urlencoded")
            .body();
    assertThat(reply).contains("access_token");
    return Json.parse(reply).get("access_token").asText();
  }

  @Override
  public void close() {
    process.close();
  }
}
