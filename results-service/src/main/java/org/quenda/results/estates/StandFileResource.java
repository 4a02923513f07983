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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Bodies;
import org.quenda.http.Params;
import org.quenda.http.Upload;
import org.quenda.planning.stand.EstateStand;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Outline;
import org.quenda.simulator.message.Message;

/** The route that reads a stands file, and stores nothing. */
@Path("/api/v1/stands-preview")
public class StandFileResource {
  /** A preview as the route gives it. Columns are numbered from 1. */
  private record Reply(
      @Nullable String sheet,
      List<String> sheets,
      List<String> headers,
      Map<String, Integer> columns,
      @Nullable String problem,
      int stands,
      long withoutSpecies,
      int badRows,
      List<EstateStand> first,
      List<BadRow> errors,
      List<String> notes,
      List<Message> noteMessages) {}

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
      Preview preview =
          Preview.of(
              upload.file(),
              options.hints(),
              Params.species("species", species),
              Year.now(clock).getValue());
      Outline outline = preview.outline();
      Map<String, Integer> columns = new LinkedHashMap<>();
      outline.columns().forEach((name, index) -> columns.put(name, index + 1));
      return Bodies.ok(
          EstateJson.raw(
              new Reply(
                  outline.sheet(),
                  outline.sheets(),
                  outline.headers(),
                  columns,
                  preview.problem() == null ? null : preview.problem().getMessage(),
                  preview.stands().size(),
                  preview.withoutSpecies(),
                  preview.badRows().size(),
                  preview.first(),
                  preview.badRowsListed(),
                  preview.notes().stream().map(Message::english).toList(),
                  preview.notes())));
    }
  }
}
