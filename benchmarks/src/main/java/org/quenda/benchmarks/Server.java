package org.quenda.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quenda.events.Json;

/** {@code ./quenda serve} on a new data folder, with a 1 GB heap. */
final class Server implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("Quenda is at (\\S+)");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process process;
  private final String address;

  Server() throws IOException {
    ProcessBuilder command =
        Commands.quenda(
            "serve",
            "--port",
            "0",
            "--data",
            Files.createTempDirectory(Path.of("benchmarks/target"), "data").toString());
    command.environment().merge("QUENDA_JAVA_OPTS", "-Xmx1g", (given, heap) -> given + " " + heap);
    process = command.start();
    BufferedReader messages = process.errorReader(UTF_8);
    address =
        messages
            .lines()
            .flatMap(line -> ADDRESS.matcher(line).results())
            .findFirst()
            .orElseThrow()
            .group(1);
    Thread relay = new Thread(() -> messages.lines().forEach(System.err::println));
    relay.setDaemon(true);
    relay.start();
  }

  JsonNode call(String method, String path, String body) {
    return call(method, path, body.getBytes(UTF_8));
  }

  JsonNode call(String method, String path, byte[] body) {
    HttpResponse<String> reply =
        http.sendAsync(
                request(path).method(method, HttpRequest.BodyPublishers.ofByteArray(body)).build(),
                HttpResponse.BodyHandlers.ofString())
            .join();
    if (reply.statusCode() >= 300) {
      throw new IllegalStateException(path + ": " + reply.body());
    }
    return Json.parse(reply.body());
  }

  /** How long a page takes to come whole, in milliseconds. */
  double time(String page) {
    long start = System.nanoTime();
    int status =
        http.sendAsync(
                HttpRequest.newBuilder(URI.create(address + page)).build(),
                HttpResponse.BodyHandlers.ofByteArray())
            .join()
            .statusCode();
    if (status != 200) {
      throw new IllegalStateException(page + " answers with " + status);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  Stream<JsonNode> list(String path) {
    return http.sendAsync(
            request(path).header("Accept", "application/x-ndjson").build(),
            HttpResponse.BodyHandlers.ofLines())
        .join()
        .body()
        .map(Json::parse);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + "/api/v1/" + path));
  }
}
