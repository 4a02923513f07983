package org.quenda.results.pages.studies;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.figures.Conditions;
import org.quenda.results.figures.PaperFigures;
import org.quenda.results.figures.Residuals;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.Page;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.studies.Factor;
import org.quenda.results.studies.Grid;
import org.quenda.results.studies.Studies;
import org.quenda.results.studies.Study;
import org.quenda.simulator.Species;
import org.quenda.simulator.management.Input;
import org.quenda.simulator.management.Range;

/** The list of studies, and a study's models, figures and residuals. */
@Path("/studies")
@About(Kind.STUDY)
public class StudyPages {
  /** A slider for one input of the figures, over what the study has covered. */
  public record Control(String name, Range range, double step, double value) {}

  private final PageRequest pageRequest;
  private final Studies studies;
  private final Access access;

  StudyPages(PageRequest pageRequest, Studies studies, Access access) {
    this.pageRequest = pageRequest;
    this.studies = studies;
    this.access = access;
  }

  @GET
  public Response list() {
    List<JsonNode> all = studies.visibleTo(access).all();
    return pageRequest.live(
        all,
        () ->
            pageRequest
                .page("studies/list")
                .with("studies", all)
                .with("allSpecies", Species.ALL)
                .with(
                    "factors",
                    Arrays.stream(Factor.values())
                        .map(
                            factor ->
                                Map.entry(
                                    "factors." + factor.id(),
                                    factor.paperLevels().isEmpty()
                                        ? ""
                                        : pageRequest
                                            .words()
                                            .notation()
                                            .list(factor.paperLevels())))
                        .toList()));
  }

  /** A form with no factors is the paper's study. */
  @POST
  public Response start(InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    String name = form.name("name");
    access.create(Kind.STUDY, name);
    studies.start(name, new Grid(form.withTexts(form.numbers("factors"), "rules", "species")));
    return pageRequest.open("studies", name);
  }

  @GET
  @Path("{name}")
  public Response models(@PathParam("name") String name) {
    Study study = studies.get(name);
    return pageRequest.live(
        study, () -> page("models", study).with("models", ModelTable.of(studies, study)));
  }

  @GET
  @Path("{name}/figures")
  public Response figures(@PathParam("name") String name) {
    Study study = studies.get(name);
    return pageRequest.live(
        study,
        () -> {
          PaperFigures figures = new PaperFigures(studies, name, pageRequest.query()::get);
          return page("figures", study)
              .with("plates", new StudyCharts(pageRequest.words()).plates(figures.all()))
              .with(
                  "controls",
                  Conditions.INPUTS.stream()
                      .map(
                          input ->
                              new Control(
                                  input.id(),
                                  figures.range(input),
                                  step(input),
                                  figures.conditions().get(input)))
                      .toList());
        });
  }

  @GET
  @Path("{name}/residuals")
  public Response residuals(@PathParam("name") String name) {
    Study study = studies.get(name);
    return pageRequest.live(
        study,
        () ->
            page("residuals", study)
                .with(
                    "residuals",
                    new StudyCharts(pageRequest.words()).residuals(Residuals.of(studies, name))));
  }

  @POST
  @Path("{name}/remove")
  public Response remove(@PathParam("name") String name) {
    studies.remove(name);
    return pageRequest.open("studies");
  }

  private Page page(String tab, Study study) {
    return pageRequest
        .page("studies/" + tab)
        .with("tab", tab)
        .with("species", study.species())
        .with("study", study.toJson())
        .with("base", PageRequest.address("studies", study.name()));
  }

  private static double step(Input input) {
    return switch (input) {
      case PLANTING_DENSITY -> 50;
      case RATE -> 0.1;
      default -> 1;
    };
  }
}
