package org.quenda.results.pages.studies;

import io.quarkus.qute.RawString;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.quenda.http.Bodies;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.figures.PaperFigures;
import org.quenda.results.figures.Residuals;
import org.quenda.results.pages.Assets;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.studies.Studies;
import org.quenda.results.studies.Study;

/** The route for a study's report: one HTML file that needs nothing else. */
@Path("/api/v1/studies/{name}/report")
@About(Kind.STUDY)
public class ReportResource {
  private final PageRequest pageRequest;
  private final Studies studies;

  ReportResource(PageRequest pageRequest, Studies studies) {
    this.pageRequest = pageRequest;
    this.studies = studies;
  }

  @GET
  public Response report(@PathParam("name") String name) {
    Study study = studies.get(name);
    StudyCharts charts = new StudyCharts(pageRequest.words());
    PaperFigures figures = new PaperFigures(studies, name, pageRequest.query()::get);
    return pageRequest
        .page("studies/report")
        .with("study", study.toJson())
        .with("species", study.species())
        .with("style", new RawString(Assets.text("assets/app.css")))
        .with(
            "scripts",
            Stream.of("echarts/echarts.common.min.js", "charts.js")
                .map(file -> new RawString(Assets.text("assets/" + file)))
                .toList())
        .with("models", ModelTable.of(studies, study))
        .with("conditions", figures.conditions().values())
        .with("plates", charts.plates(figures.all()))
        .with("residuals", charts.residuals(Residuals.of(studies, name)))
        .reply()
        .header("Content-Disposition", Bodies.attachment(name + "-report.html"))
        .build();
  }
}
