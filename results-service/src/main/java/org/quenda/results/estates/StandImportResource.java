package org.quenda.results.estates;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Params;
import org.quenda.http.Upload;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.files.FileOptions;
import org.quenda.results.regimes.StoredRegimes;
import org.quenda.sheets.imports.ImportFile;
import org.quenda.sheets.imports.StandImport;

/** The route that imports a stands file into an estate. */
@Path("/api/v1/estates/{name}/stands")
@About(Kind.ESTATE)
public class StandImportResource {
  /** The import's number is absent if the file changed nothing, and the count of shapes if 0. */
  private record Counts(
      int added,
      int updated,
      int unchanged,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) int shapes,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long importNumber) {}

  private final StandImports imports;
  private final StoredRegimes regimes;
  private final Access access;

  StandImportResource(StandImports imports, StoredRegimes regimes, Access access) {
    this.imports = imports;
    this.regimes = regimes;
    this.access = access;
  }

  @POST
  public Response addFile(
      @PathParam("name") String name,
      @BeanParam FileOptions options,
      @QueryParam("species") @Nullable String species,
      @QueryParam("measured") @Nullable String order,
      InputStream body)
      throws IOException {
    ImportFile file;
    try (Upload upload = FileOptions.upload(body)) {
      file =
          ImportFile.read(
              upload.file(), options.hints(), Params.species("species", species), imports.today());
    }
    StandImport.Choices choices =
        new StandImport.Choices(
            null,
            Params.choice("measured", order, MeasurementOrder.class),
            regimes.namesVisibleTo(access));
    StandImports.Imported imported = imports.put(name, file, choices, null);
    StandImport effect = imported.effect();
    return FileOptions.replyTo(
        new Counts(
            effect.added(),
            effect.updated(),
            effect.unchanged(),
            effect.changedShapes().size(),
            imported.number()),
        effect.goodRows(),
        effect.columnsUsed(),
        effect.notes(),
        effect.badRows());
  }
}
