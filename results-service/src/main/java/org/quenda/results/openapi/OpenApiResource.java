package org.quenda.results.openapi;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.events.Json;
import org.quenda.http.Refusal;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.simulator.message.Message;

/**
 * The OpenAPI file, at the server's root and at the API's. It refers to its schemas by their bare
 * names, so they lie beside it in both places.
 */
@Path("/")
@Needs(Role.NONE)
public class OpenApiResource {
  @GET
  @Path("openapi.yaml")
  public Response openApi() throws IOException {
    return file("openapi.yaml", "application/yaml");
  }

  @GET
  @Path("{schema:[a-z-]+}.schema.json")
  public Response schema(@PathParam("schema") String schema) throws IOException {
    return file(schema + ".schema.json", "application/schema+json");
  }

  @GET
  @Path("api/v1/openapi.yaml")
  public Response openApiUnderApi() throws IOException {
    return openApi();
  }

  @GET
  @Path("api/v1/{schema:[a-z-]+}.schema.json")
  public Response schemaUnderApi(@PathParam("schema") String schema) throws IOException {
    return schema(schema);
  }

  private static Response file(String name, String type) throws IOException {
    try (InputStream in = Json.class.getResourceAsStream("/api/" + name)) {
      if (in == null) {
        throw Refusal.notFound("schema", Message.of("http-no-such-file"));
      }
      return Response.ok(in.readAllBytes(), type + ";charset=UTF-8").build();
    }
  }
}
