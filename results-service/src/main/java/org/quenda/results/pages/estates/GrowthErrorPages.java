package org.quenda.results.pages.estates;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.quenda.http.Params;
import org.quenda.http.Upload;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.GrowthErrorFit;
import org.quenda.results.files.FileOptions;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Hints;

/** The forms, on the page of an estate's settings, for the growth errors behind its ranges. */
@Path("/estates/{name}/growth-errors")
@About(Kind.ESTATE)
public class GrowthErrorPages {
  @CheckedTemplate(basePath = "estates", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
  static final class Templates {
    private Templates() {}

    static native TemplateInstance growthErrorsFitted(
        GrowthErrorFit fit, List<BadRow> rows, EstateSummary estate);
  }

  private final PageRequest request;
  private final Estates estates;

  GrowthErrorPages(PageRequest request, Estates estates) {
    this.request = request;
    this.estates = estates;
  }

  /** A form with neither figure goes back to the usual errors. */
  @POST
  public Response save(@PathParam("name") String name, InputStream body) throws IOException {
    estates.setGrowthErrors(name, EstateFormJson.growthErrors(request.form(body)));
    return request.open("estates", name);
  }

  /**
   * Shows the errors in a file, for the person to take or leave. The body is the file, so the
   * form's other fields are in the query.
   */
  @POST
  @Path("file")
  public Response fitToFile(@PathParam("name") String name, InputStream body) throws IOException {
    EstateSummary estate = estates.summary(name);
    Form query = request.query();
    Hints hints =
        Hints.of(null, Map.of(), query.get("decimal")).via(Channel.PAGE_WITH_FIXED_COLUMNS);
    try (Upload upload = FileOptions.upload(body)) {
      GrowthErrorFit fit =
          GrowthErrorFit.of(
              estate, upload.file(), hints, Params.species("species", query.get("species")));
      return request.show(
          Templates.growthErrorsFitted(
              fit,
              fit.file().badRows().stream().limit(FileOptions.BAD_ROWS_LISTED).toList(),
              estate));
    }
  }
}
