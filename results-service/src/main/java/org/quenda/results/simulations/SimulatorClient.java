package org.quenda.results.simulations;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.quenda.http.Problems;

/**
 * Calls the simulator service. It holds no thread while it waits, since that service may share this
 * one's threads.
 */
@Singleton
public class SimulatorClient {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
  private final URI simulator;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  SimulatorClient(@ConfigProperty(name = "quenda.simulator.url") URI service) {
    simulator = service.resolve("/simulator/v1/simulations");
  }

  /** Its reply, or a problem document if it gives none. The entity is bytes. */
  public CompletionStage<Response> simulate(byte[] request) {
    return client
        .sendAsync(
            HttpRequest.newBuilder(simulator)
                .timeout(TIME_LIMIT)
                .header("Content-Type", MediaType.APPLICATION_JSON)
                .POST(HttpRequest.BodyPublishers.ofByteArray(request))
                .build(),
            HttpResponse.BodyHandlers.ofByteArray())
        .thenApply(
            reply ->
                Response.status(reply.statusCode())
                    .type(
                        reply
                            .headers()
                            .firstValue("Content-Type")
                            .orElse(MediaType.APPLICATION_JSON))
                    .entity(reply.body())
                    .build())
        .exceptionally(
            failure ->
                Problems.problem(
                    Response.Status.BAD_GATEWAY, null, "The simulator service does not answer."));
  }
}
