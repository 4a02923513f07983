package org.quenda.results.simulations;

import static jakarta.ws.rs.core.Response.Status.BAD_GATEWAY;
import static jakarta.ws.rs.core.Response.Status.BAD_REQUEST;

import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.http.Problems;
import org.quenda.http.Refusal;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Calls the simulator service. It holds no thread while it waits, since that service may share this
 * one's threads.
 */
@Singleton
public class SimulatorClient {
  private static final int TIME_LIMIT_SECONDS = 30;
  private static final Message NO_ANSWER = Message.of("simulator-unreachable");

  private final SimulatorApi api;

  SimulatorClient(@ConfigProperty(name = "quenda.simulator.url") URI service) {
    api =
        QuarkusRestClientBuilder.newBuilder()
            .baseUri(service.resolve("/"))
            .readTimeout(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)
            .register(new SimulatorJson())
            .build(SimulatorApi.class);
  }

  /**
   * Simulates a request's schedule. The stage fails with the simulator's {@link
   * InvalidInputException}, or with a 502 {@link Refusal} if the simulator gives no result.
   */
  public CompletionStage<Result> simulate(Request request) {
    // Async, so that the caller's next step does not run on the event loop.
    return api.simulate(request)
        .handleAsync(
            (result, failure) -> {
              if (failure == null) {
                return result;
              }
              throw errorReply(failure)
                  .filter(reply -> reply.getStatus() == BAD_REQUEST.getStatusCode())
                  .<RuntimeException>map(
                      reply -> SimulatorJson.readProblem(reply.readEntity(byte[].class)))
                  .orElseGet(() -> new Refusal(BAD_GATEWAY, "simulator", NO_ANSWER));
            });
  }

  /** Returns the simulator's own reply to a body, or a 502 if there is none. */
  CompletionStage<Response> forward(byte[] request) {
    return api.forward(request)
        .thenApply(SimulatorClient::copyOf)
        .exceptionally(
            failure ->
                errorReply(failure)
                    .map(SimulatorClient::copyOf)
                    .orElseGet(() -> Problems.problem(BAD_GATEWAY, null, NO_ANSWER)));
  }

  /** Returns the reply behind a failed call, if the simulator replied at all. */
  private static Optional<Response> errorReply(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    return cause instanceof WebApplicationException error
        ? Optional.of(error.getResponse())
        : Optional.empty();
  }

  private static Response copyOf(Response reply) {
    return Response.status(reply.getStatus())
        .type(
            Objects.requireNonNullElse(
                reply.getHeaderString("Content-Type"), MediaType.APPLICATION_JSON))
        .entity(reply.readEntity(byte[].class))
        .build();
  }
}
