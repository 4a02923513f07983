package org.quenda.results.estates;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Params;
import org.quenda.http.Upload;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;

/** The route that imports a stands file into an estate. */
@Path("/api/v1/estates/{name}/stands")
@About(Kind.ESTATE)
public class StandImportResource {
  private record Counts(int added, int updated, int unchanged) {}

  private final StandImports imports;

  StandImportResource(StandImports imports) {
    this.imports = imports;
  }

  @POST
  public Response addFile(
      @PathParam("name") String name,
      @BeanParam FileOptions options,
      @QueryParam("species") @Nullable String species,
      @QueryParam("measured") @Nullable String order,
      InputStream body)
      throws IOException {
    StandFile file;
    try (Upload upload = FileOptions.upload(body)) {
      file = StandFile.read(upload.file(), options.hints(), Params.species("species", species));
    }
    StandImports.Imported imported =
        imports.putAll(
            name,
            file.stands().stream().map(StandRow::toEstateStand).toList(),
            Params.choice("measured", order, MeasurementOrder.class));
    List<BadRow> badRows =
        Stream.concat(file.badRows().stream(), imported.badRows().stream())
            .sorted(Comparator.comparingInt(BadRow::row))
            .toList();
    return FileOptions.replyTo(
        new Counts(imported.added(), imported.updated(), imported.unchanged()),
        file.stands().size() - imported.badRows().size(),
        file.columnsUsed(),
        Stream.concat(file.noteTexts().stream(), imported.felledNote().stream()).toList(),
        badRows);
  }
}
