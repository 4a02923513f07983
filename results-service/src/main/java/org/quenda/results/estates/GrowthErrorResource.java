package org.quenda.results.estates;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Params;
import org.quenda.http.Upload;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.stand.RevenueErrors;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.ranges.GrowthErrors;

/** The routes that give an estate the growth errors of its own plots, and take them away again. */
@Path("/api/v1/estates/{name}/growth-errors")
@About(Kind.ESTATE)
public class GrowthErrorResource {
  private record Fitted(GrowthErrors growthErrors, int pairs, List<Group> groups) {}

  /** A {@link RevenueErrors.Group} that names its species by id. */
  private record Group(
      @Nullable String species,
      @Nullable Boolean stocked,
      int pairs,
      double medianRatio,
      double error,
      int held) {
    static Group of(RevenueErrors.Group group) {
      Species species = group.species();
      return new Group(
          species == null ? null : species.id(),
          group.stocked(),
          group.pairs(),
          group.medianRatio(),
          group.error(),
          group.held());
    }
  }

  private final Estates estates;

  GrowthErrorResource(Estates estates) {
    this.estates = estates;
  }

  @POST
  public Response fitToFile(
      @PathParam("name") String name,
      @QueryParam("species") @Nullable String species,
      @BeanParam FileOptions options,
      InputStream body)
      throws IOException {
    EstateSummary estate = estates.summary(name);
    GrowthErrorFit fit;
    try (Upload upload = FileOptions.upload(body)) {
      fit =
          GrowthErrorFit.of(
              estate, upload.file(), options.hints(), Params.species("species", species));
    }
    RevenueErrors errors = fit.errors();
    // Making the reply first refuses a file with no good row for that reason.
    Response reply =
        FileOptions.replyTo(
            new Fitted(
                errors.fitted(), errors.pairs(), errors.groups().stream().map(Group::of).toList()),
            fit.file().rows(),
            Map.of(),
            fit.notes(),
            fit.file().badRows());
    if (!fit.fitsAny()) {
      throw new InvalidInputException(SheetFile.WHOLE, fit.tooFewPairs());
    }
    estates.setGrowthErrors(name, errors.fitted());
    return reply;
  }

  @DELETE
  public void useTheUsual(@PathParam("name") String name) {
    estates.setGrowthErrors(name, null);
  }
}
