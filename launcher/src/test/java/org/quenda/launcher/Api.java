package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.Predicate;
import org.quenda.events.Json;

/** An HTTP client for tests, which checks every reply of the API against the OpenAPI file. */
public record Api(String server, String token) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public Api(String server) {
    this(server, null);
  }

  public HttpResponse<String> call(
      String method, String path, HttpRequest.BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server + (path.startsWith("/") ? "" : "/api/v1/") + path))
            .timeout(Running.PATIENCE)
            .method(method, body);
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    HttpResponse<String> reply =
        HTTP.sendAsync(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString())
            .join();
    assertThat(OpenApiFile.faultsIn(reply))
        .as("where the reply to %s %s departs from events/api/openapi.yaml", method, path)
        .isEmpty();
    return reply;
  }

  public HttpResponse<String> call(String method, String path, String body) {
    return call(
        method,
        path,
        HttpRequest.BodyPublishers.ofString(body),
        "Content-Type",
        "application/json");
  }

  /** The body of a call that must succeed. */
  public JsonNode json(String method, String path, String body) {
    HttpResponse<String> reply = call(method, path, body);
    assertThat(reply.statusCode()).as(reply.body()).isBetween(200, 299);
    return Json.parse(reply.body());
  }

  public JsonNode get(String path) {
    return json("GET", path, "");
  }

  public String lines(String path) {
    return call("GET", path, HttpRequest.BodyPublishers.noBody(), "Accept", "application/x-ndjson")
        .body();
  }

  public JsonNode awaitUntil(String path, Predicate<JsonNode> condition) {
    return await()
        .atMost(Running.PATIENCE)
        .pollDelay(Duration.ZERO)
        .until(() -> get(path), condition);
  }

  public JsonNode awaitStudy(String name) {
    return awaitUntil("studies/" + name, study -> study.path("status").asText().equals("finished"));
  }

  public JsonNode optimize(String request) {
    HttpResponse<String> accepted = call("POST", "optimizations", request);
    assertThat(accepted.statusCode()).isEqualTo(202);
    return awaitUntil(
        accepted.headers().firstValue("Location").orElseThrow(),
        found -> !found.path("status").asText().equals("pending"));
  }

  public void awaitReady() {
    await()
        .atMost(Running.PATIENCE)
        .ignoreExceptions()
        .until(() -> call("GET", "/q/health/ready", "").statusCode() == 200);
  }
}
