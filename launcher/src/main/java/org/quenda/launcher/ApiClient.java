package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.quenda.events.Json;
import org.quenda.events.MessageJson;
import org.quenda.messages.IoCause;
import org.quenda.simulator.message.Message;

/** Calls a Quenda server, and turns its refusals into failures of the command. */
public final class ApiClient {
  private final URI server;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();

  public ApiClient(URI server) {
    if (server.getHost() == null || !String.valueOf(server.getScheme()).matches("https?")) {
      throw new CommandFailure(Message.of("client-bad-address", "server", server));
    }
    this.server = server;
  }

  /** Gets a JSON document. Every path in this class is what follows {@code /api/v1/}. */
  public JsonNode get(String path) throws IOException, InterruptedException {
    return json(send(request(path)));
  }

  public JsonNode send(String method, String path, JsonNode body)
      throws IOException, InterruptedException {
    return send(method, path, Json.bytes(body), "application/json");
  }

  public JsonNode send(String method, String path, byte[] body, String type)
      throws IOException, InterruptedException {
    return json(
        send(
            request(path)
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))));
  }

  /** Gets a whole list, as one line of JSON for each item. */
  public BufferedReader lines(String path) throws IOException, InterruptedException {
    return new BufferedReader(
        new InputStreamReader(send(request(path).header("Accept", "application/x-ndjson")), UTF_8));
  }

  public void download(String path, OutputStream out) throws IOException, InterruptedException {
    try (InputStream body = send(request(path))) {
      body.transferTo(out);
    }
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.resolve("/api/v1/" + path)).timeout(Duration.ofMinutes(2));
    String token = System.getenv("QUENDA_TOKEN");
    return token == null || token.isBlank()
        ? request
        : request.header("Authorization", "Bearer " + token.strip());
  }

  private InputStream send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<InputStream> reply;
    try {
      reply = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    } catch (IOException e) {
      // This client gives a refused connection no text, and wraps an unknown host in the same
      // class.
      boolean refused =
          e instanceof ConnectException && !IoCause.of(e).equals(Message.of("io-unknown-host"));
      throw new CommandFailure(
          refused
              ? Message.of("client-no-server", "server", server)
              : Message.of("client-cannot-reach", "server", server, "cause", IoCause.of(e)));
    }
    if (reply.statusCode() == 401) {
      throw new CommandFailure(Message.of("client-needs-sign-in", "server", server));
    }
    if (reply.statusCode() >= 300) {
      boolean problem =
          reply
              .headers()
              .firstValue("Content-Type")
              .orElse("")
              .startsWith("application/problem+json");
      throw new CommandFailure(
          problem
              ? reasonOf(json(reply.body()))
              : Message.of("client-http-status", "server", server, "status", reply.statusCode()));
    }
    return reply.body();
  }

  /** Returns the reason that a problem document gives, after its field if it names one. */
  private static Message reasonOf(JsonNode problem) {
    String detail = problem.path("detail").asText();
    Message reason = MessageJson.readOr(problem, detail);
    if (reason.isVerbatim()) {
      return Message.verbatim(detail);
    }
    return problem.has("field") ? Faults.of(problem.path("field").asText(), reason) : reason;
  }

  private static JsonNode json(InputStream body) throws IOException {
    try (body) {
      return Json.parse(body.readAllBytes());
    }
  }
}
