package org.quenda.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;

/** JSON in and out of routes. */
public final class Bodies {
  private Bodies() {}

  /** Reads a request's body, and refuses it with 413 as soon as it passes the size limit. */
  public static byte[] bounded(InputStream body) throws IOException {
    byte[] bytes = body.readNBytes(Json.MAX_REQUEST_BYTES + 1);
    if (bytes.length > Json.MAX_REQUEST_BYTES) {
      throw new Refusal(
          Response.Status.REQUEST_ENTITY_TOO_LARGE, Json.WHOLE, Json.tooLarge().text());
    }
    return bytes;
  }

  public static JsonNode json(InputStream body) throws IOException {
    return Json.parse(bounded(body));
  }

  public static Response ok(Object json) {
    return with(Response.ok(), json);
  }

  public static Response with(Response.ResponseBuilder response, Object json) {
    return response
        .type(MediaType.APPLICATION_JSON)
        .entity(JsonBinding.write(json).getBytes(UTF_8))
        .build();
  }

  /** The Content-Disposition of a download. */
  public static String attachment(String fileName) {
    return "attachment; filename=\"" + fileName.replaceAll("[^\\w.-]", "_") + "\"";
  }
}
