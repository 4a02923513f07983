package org.quenda.results.estates;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Year;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Bodies;
import org.quenda.http.Upload;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.results.files.FileOptions;

/** The route that reads a stands file, and stores nothing. */
@Path("/api/v1/stands-preview")
public class StandFileResource {
  private final Clock clock;

  StandFileResource(Clock clock) {
    this.clock = clock;
  }

  @POST
  @Needs(Role.VIEWER)
  public Response preview(
      @BeanParam FileOptions options,
      @QueryParam("species") @Nullable String species,
      InputStream body)
      throws IOException {
    try (Upload upload = FileOptions.upload(body)) {
      return Bodies.ok(
          Preview.of(
                  upload.file(),
                  options.hints(),
                  FileOptions.species(species),
                  Year.now(clock).getValue())
              .toJson());
    }
  }
}
