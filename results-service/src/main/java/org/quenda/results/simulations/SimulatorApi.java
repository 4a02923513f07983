package org.quenda.results.simulations;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;
import org.quenda.events.Request;
import org.quenda.events.Result;

/** The simulator service's route. Quarkus generates the REST client that implements it. */
@Path("/simulator/v1/simulations")
@Consumes(MediaType.APPLICATION_JSON)
public interface SimulatorApi {
  @POST
  CompletionStage<Result> simulate(Request request);

  /** Sends a body unread, so that the simulator is the one to judge it. */
  @POST
  CompletionStage<Response> forward(byte[] request);
}
