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
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quenda.events.Json;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Prices;

/** A build's {@code quenda serve} on a new data folder, with a 1 GB heap. */
final class Server implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("Quenda is at (\\S+)");
  private static final Duration REST = Duration.ofMillis(500);
  private static final int MOST_TRIES_TO_REST = 60;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Path data;
  private final Process process;
  private final String address;

  Server(Build build) throws IOException {
    data = Files.createTempDirectory(Path.of("benchmarks/target").toAbsolutePath(), "data");
    ProcessBuilder command =
        Commands.quenda(build, "serve", "--port", "0", "--data", data.toString());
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
    return reply.body().isEmpty() ? Json.object() : Json.parse(reply.body());
  }

  /** Gives a market the prices of a day. */
  void price(String market, int daysAgo, Prices prices) {
    LocalDate date = LocalDate.now(ZoneId.systemDefault()).minusDays(daysAgo);
    call(
        "POST", "markets/" + market + "/prices", Json.text(new DatedPrices(date, prices).toJson()));
  }

  Path data() {
    return data;
  }

  long pid() {
    return process.pid();
  }

  Usage usage() {
    return Usage.of(process.toHandle());
  }

  /**
   * Waits for half a second in which the server uses under a fifth of a core, so that work which it
   * has put off is counted too. It gives up after 30 s.
   */
  void awaitRest() throws InterruptedException {
    for (int i = 0; i < MOST_TRIES_TO_REST; i++) {
      Usage before = usage();
      Thread.sleep(REST.toMillis());
      if (1000 * usage().since(before).cpuSeconds() < REST.toMillis() / 5.0) {
        return;
      }
    }
    System.out.println("  The server is still busy 30 s after its last plan");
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
  public void close() throws IOException {
    process.destroy();
    process.onExit().join();
    try (Stream<Path> files = Files.walk(data)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + "/api/v1/" + path));
  }
}
