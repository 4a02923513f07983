package org.quenda.results.simulations;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.quenda.http.Bodies;
import org.quenda.http.Problems;

/** Passes a simulation to the simulator service, and its reply back as it is. */
@Path("/api/v1/simulations")
public class SimulationForwarder {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

  private final URI simulator;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  SimulationForwarder(@ConfigProperty(name = "quenda.simulator.url") URI service) {
    simulator = service.resolve("/simulator/v1/simulations");
  }

  /** Holds no thread while it waits, since the simulator service may share this one's threads. */
  @POST
  @Blocking
  public CompletionStage<Response> forward(InputStream body) throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(simulator)
            .timeout(TIME_LIMIT)
            .header("Content-Type", MediaType.APPLICATION_JSON)
            .POST(HttpRequest.BodyPublishers.ofByteArray(Bodies.bounded(body)))
            .build();
    return client
        .sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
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
