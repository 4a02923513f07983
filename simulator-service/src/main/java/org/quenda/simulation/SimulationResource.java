package org.quenda.simulation;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.http.Bodies;

/**
 * Simulates a request's schedule. The route also answers under {@code /simulator}, where the
 * results service calls it: when both services share a port, the results service takes the {@code
 * /api} path.
 */
@Path("/{base:api|simulator}/v1/simulations")
public class SimulationResource {
  @POST
  public Response simulate(InputStream body) throws IOException {
    return Bodies.ok(ResultJson.write(RequestJson.readGiven(Bodies.json(body)).simulate()));
  }
}
