package org.quenda.results.pages.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.quenda.events.Fields;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.figures.Conditions;
import org.quenda.results.figures.Curves;
import org.quenda.results.figures.Point;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Axis;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.Words;
import org.quenda.results.pages.estates.PlanWords;
import org.quenda.results.studies.Studies;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Stand;
import org.quenda.simulator.management.Advice;
import org.quenda.simulator.management.ManagementModels;

/** The management diagram, on which a person places a stand and reads the field rule's advice. */
@Path("/diagram")
public class DiagramPages {

  private final PageRequest pageRequest;
  private final Studies studies;
  private final Access access;

  DiagramPages(PageRequest pageRequest, Studies studies, Access access) {
    this.pageRequest = pageRequest;
    this.studies = studies;
    this.access = access;
  }

  @GET
  public Response form() {
    return pageRequest
        .page("diagram/diagram")
        .with("studies", studies.visibleTo(access).all())
        .with("chosen", pageRequest.query().get("study"))
        .ok();
  }

  @GET
  @Path("advice")
  public Response advise() {
    Form form = pageRequest.query();
    Words words = pageRequest.words();
    String study = form.get("study");
    ManagementModels models =
        study == null ? ManagementModels.PUBLISHED : studies.models(access.see(Kind.STUDY, study));
    ObjectNode json =
        form.numbers("stand").set("economics", form.numbers("discountRatePercent", "prices"));
    json.withObjectProperty("stand").put("species", models.species().id());
    if (!json.path("stand").has("dominantHeight")) {
      // The site index is the height at the index age.
      BareLand site =
          new BareLand(
              models.species(),
              form.number("siteIndex"),
              BareLand.USUAL_DENSITY,
              Stand.DEFAULT_SLOPE_PERCENT);
      json.withObjectProperty("stand")
          .put(
              "dominantHeight",
              site.species()
                  .heightAt(
                      MeasuredStand.wholeAge(form.number("stand.age")),
                      site.species().indexAge(),
                      site.siteIndex()));
    }
    Request request = RequestJson.read(json);
    Advice advice = request.advise(models);
    MeasuredStand stand = (MeasuredStand) request.stand();
    Curves curves =
        new Curves(
            models,
            Conditions.of(
                new BareLand(
                    stand.species(),
                    stand.siteIndex(),
                    form.number("stand.plantingDensity"),
                    stand.slopePercent()),
                request.economics()));
    return pageRequest
        .page("diagram/advice")
        .with("advice", advice)
        .with("say", new PlanWords(words))
        .with("action", Fields.nameOf(advice.action()))
        .with("stand", stand)
        .with("chart", chart(words, curves, stand, advice))
        .ok();
  }

  private static Chart chart(Words words, Curves curves, MeasuredStand stand, Advice advice) {
    int next = stand.history().thinningsAtLeast() + 1;
    Chart chart =
        new Chart(
                words.say("nav_diagram") + ": " + words.translate(stand.species().name()),
                Axis.NUMBER,
                words.label("age"),
                words.label("basalArea"))
            .noting(words.say("diagram_note"))
            .mark(advice.rotation(), words.say("diagram_fell"));
    if (next <= Curves.THINNINGS) {
      chart
          .add(
              words.say("diagram_above", next),
              Style.LINE,
              1,
              curves.before(next),
              Point::x,
              Point::y)
          .add(words.say("diagram_to"), Style.LINE, 0, curves.after(next), Point::x, Point::y);
    }
    Point today = new Point(stand.start().age(), stand.start().basalArea());
    Double left = advice.thinToBasalArea();
    if (left != null) {
      chart.add(
          words.say("diagram_cut"),
          Style.DASHED,
          Chart.INK,
          List.of(today, new Point(today.x(), left)),
          Point::x,
          Point::y);
    }
    return chart.add(
        words.say("diagram_stand"), Style.DOTS, Chart.INK, List.of(today), Point::x, Point::y);
  }
}
