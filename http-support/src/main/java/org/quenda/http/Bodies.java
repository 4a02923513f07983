package org.quenda.http;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.events.Json;

/** JSON in and out of routes. */
public final class Bodies {
  private Bodies() {}

  /** Reads no more of a body than a request may hold. */
  public static byte[] bounded(InputStream body) throws IOException {
    byte[] bytes = body.readNBytes(Json.MAX_REQUEST_BYTES + 1);
    if (bytes.length > Json.MAX_REQUEST_BYTES) {
      throw new Refusal(
          Response.Status.REQUEST_ENTITY_TOO_LARGE, Json.WHOLE, Json.tooLarge().reason());
    }
    return bytes;
  }

  public static JsonNode json(InputStream body) throws IOException {
    return Json.parse(bounded(body));
  }

  public static Response ok(JsonNode json) {
    return with(Response.ok(), json);
  }

  public static Response with(Response.ResponseBuilder response, JsonNode json) {
    return response.type(MediaType.APPLICATION_JSON).entity(Json.bytes(json)).build();
  }

  /** The Content-Disposition of a download. */
  public static String attachment(String fileName) {
    return "attachment; filename=\"" + fileName.replaceAll("[^\\w.-]", "_") + "\"";
  }
}
