package org.quenda.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Response;
import java.util.UUID;

/**
 * Names one state of something that users edit, such as an estate's settings. Routes send it as the
 * ETag, and forms hold it in a hidden field.
 */
public record Version(String hash) {
  /** Makes the version of some JSON, which must hold only what users set: no price and no plan. */
  public static Version of(String json) {
    return new Version(UUID.nameUUIDFromBytes(json.getBytes(UTF_8)).toString());
  }

  public EntityTag tag() {
    return new EntityTag(hash);
  }

  /** Replies with a body, and with this version as its ETag. */
  public Response reply(Object json) {
    return Bodies.with(Response.ok().tag(tag()).header("Cache-Control", "no-cache"), json);
  }
}
