package org.quenda.results.pages.studies;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.FormJson;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.studies.CallersStudies;
import org.quenda.results.studies.GridJson;
import org.quenda.results.studies.Studies;
import org.quenda.results.studies.Study;
import org.quenda.simulator.Species;
import org.quenda.studies.Factor;
import org.quenda.studies.figures.PaperFigures;
import org.quenda.studies.figures.Residuals;

/** The list of studies, and a study's models, figures and residuals. */
@Path("/studies")
@About(Kind.STUDY)
public class StudyPages {
  /** The form's field for one factor, with the paper's levels typed in it. */
  public record FactorField(String field, String levels) {}

  private final PageRequest pageRequest;
  private final Studies studies;
  private final CallersStudies callersStudies;

  StudyPages(PageRequest pageRequest, Studies studies, CallersStudies callersStudies) {
    this.pageRequest = pageRequest;
    this.studies = studies;
    this.callersStudies = callersStudies;
  }

  @GET
  public Response list() {
    List<Study> all = callersStudies.visible().all();
    List<FactorField> factors = Arrays.stream(Factor.values()).map(this::field).toList();
    return pageRequest.showLive(all, () -> StudyTemplates.list(all, Species.ALL, factors));
  }

  /** A form with no factors starts the paper's study. */
  @POST
  public Response start(InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    String name = form.name("name");
    callersStudies.start(
        name,
        GridJson.read(
            FormJson.withTexts(form, FormJson.numbers(form, "factors"), "rules", "species")));
    return pageRequest.open("studies", name);
  }

  @GET
  @Path("{name}")
  public Response models(@PathParam("name") String name) {
    Study study = studies.get(name);
    return pageRequest.showLive(
        study,
        () ->
            StudyTemplates.models(
                study,
                ModelTable.of(
                    study, studies.models(name), studies.trace(name), pageRequest.words())));
  }

  @GET
  @Path("{name}/figures")
  public Response figures(@PathParam("name") String name) {
    Study study = studies.get(name);
    return pageRequest.showLive(
        study,
        () -> {
          PaperFigures figures = new PaperFigures(studies.findings(name), pageRequest.query()::get);
          return StudyTemplates.figures(study, Slider.of(figures), charts().figures(figures.all()));
        });
  }

  @GET
  @Path("{name}/residuals")
  public Response residuals(@PathParam("name") String name) {
    Study study = studies.get(name);
    return pageRequest.showLive(
        study,
        () ->
            StudyTemplates.residuals(
                study, charts().residuals(Residuals.of(studies.findings(name)))));
  }

  @POST
  @Path("{name}/remove")
  public Response remove(@PathParam("name") String name) {
    studies.remove(name);
    return pageRequest.open("studies");
  }

  private StudyCharts charts() {
    return new StudyCharts(pageRequest.words());
  }

  private FactorField field(Factor factor) {
    List<Double> levels = factor.paperLevels();
    return new FactorField(
        "factors." + factor.id(),
        levels.isEmpty() ? "" : pageRequest.words().notation().list(levels));
  }
}
