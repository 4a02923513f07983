package org.quenda.results.pages.estates;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.quenda.http.Params;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.WhatIf;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.planning.stand.NewMeasurement;
import org.quenda.planning.stand.StandId;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.results.estates.EstateJson;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.PlanJson;
import org.quenda.results.estates.Plans;
import org.quenda.results.estates.StandEdits;
import org.quenda.results.estates.Stands;
import org.quenda.results.estates.Versions;
import org.quenda.results.optimizations.Optimizations;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.Words;
import org.quenda.results.pages.programmes.ProgrammeNotices;
import org.quenda.results.simulations.SimulatorClient;
import org.quenda.simulator.message.Message;

/**
 * A stand's page and its forms. The stand's id is a query field and not part of the path, since it
 * may hold any character.
 */
@Path("/estates/{name}/stand")
@About(Kind.ESTATE)
public class StandPages {
  private final PageRequest request;
  private final Estates estates;
  private final Stands stands;
  private final StandEdits edits;
  private final Plans plans;
  private final Optimizations optimizations;
  private final SimulatorClient simulator;
  private final ProgrammeNotices programme;

  StandPages(
      PageRequest request,
      Estates estates,
      Stands stands,
      StandEdits edits,
      Plans plans,
      Optimizations optimizations,
      SimulatorClient simulator,
      ProgrammeNotices programme) {
    this.request = request;
    this.estates = estates;
    this.stands = stands;
    this.edits = edits;
    this.plans = plans;
    this.optimizations = optimizations;
    this.simulator = simulator;
    this.programme = programme;
  }

  @GET
  public Response show(@PathParam("name") String name) {
    StandPlan stand = plans.get(name, id());
    return request.showLive(
        Arrays.asList(
            EstateJson.write(stand.record()),
            PlanJson.write(stand),
            programme.ofStand(name, stand)),
        () -> {
          String kind = request.query().get("kind");
          EstateSummary estate = estates.summary(name);
          return EstateTemplates.stand(
              StandView.of(stand, estate.asOf(), request.words()),
              estate,
              HistoryLine.of(stand.record(), plans.changes(name, id()).all()),
              StandForm.of(stand, kind, request.words()));
        });
  }

  @GET
  @Path("print")
  public Response print(@PathParam("name") String name) {
    EstateSummary estate = estates.summary(name);
    return request.show(
        EstateTemplates.print(
            StandView.of(plans.get(name, id()), estate.asOf(), request.words()), estate));
  }

  @POST
  @Path("what-if")
  @Blocking
  @Needs(Role.VIEWER)
  public CompletionStage<Response> whatIf(@PathParam("name") String name, InputStream body)
      throws IOException {
    StandPlan stand = plans.get(name, id());
    Plan plan =
        Optional.ofNullable(stand.plan())
            .orElseThrow(() -> Refusal.conflict("id", Message.of("stand-has-no-plan")));
    if (!StandView.isForPresentRecord(plan, stand.known())) {
      return CompletableFuture.completedStage(request.show(EstateTemplates.whatIfWaits()));
    }
    if (!WhatIf.isOpenTo(plan)) {
      throw Refusal.conflict("id", NextAction.advice(plan));
    }
    WhatIfForm form = new WhatIfForm(plan, request.form(body));
    Words words = request.words();
    return simulator
        .simulate(form.request())
        .thenApply(
            result ->
                Response.ok(
                        words.render(EstateTemplates.whatIf(form.verdict(result, words))),
                        PageRequest.HTML)
                    .build());
  }

  /** The page calls this until a worker has found the trigger price. */
  @POST
  @Path("trigger")
  @Needs(Role.VIEWER)
  public Response trigger(@PathParam("name") String name) {
    Plans.TriggerRequest asked = plans.triggerRequest(name, id());
    String search = optimizations.acceptOnce(name, asked.request());
    return request.show(
        EstateTemplates.trigger(optimizations.lookUp(search).orElseThrow(), asked, request.link()));
  }

  @POST
  @Path("cut")
  public Response recordCut(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = request.form(body);
    DatedCut cut = EstateFormJson.cut(form);
    MeasurementOrder order = EstateFormJson.order(form);
    if (order == null && stands.get(name, id()).current().measurementMayShow(cut)) {
      return request.show(EstateTemplates.askOrder(cut));
    }
    stands.recordCut(name, id(), cut, order);
    return request.done("done_cut");
  }

  /** Undoes the entry that the field "event" numbers, or else the cut of the field "year". */
  @POST
  @Path("undo")
  public Response undo(@PathParam("name") String name) {
    Form query = request.query();
    if (query.get("event") != null) {
      int number = Params.whole("event", query.text("event"), 1, Stands.HIGHEST_EVENT_NUMBER);
      String left = stands.undo(name, id(), number).details().id();
      if (!left.equals(StandId.tidy(id()))) {
        // This stand has been joined to the one that it was split from.
        return request.openAddress(address(name, left));
      }
    } else {
      stands.undoCut(name, id(), query.whole("year"));
    }
    return request.done("done_undo");
  }

  /** Locks the cut that the page showed, even if a new price has moved the plan since. */
  @POST
  @Path("lock")
  public Response lock(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = request.form(body);
    DatedCut cut = EstateFormJson.cut(form);
    Double netSum = form.get("netSum") == null ? null : form.number("netSum");
    stands.changeIf(
        name,
        id(),
        recordAsSeen(form),
        Versions::ofStand,
        () -> stands.lock(name, id(), cut, netSum));
    return request.done("done_lock", request.words().of(cut.describe()));
  }

  @POST
  @Path("unlock")
  public Response unlock(@PathParam("name") String name, InputStream body) throws IOException {
    stands.changeIf(
        name,
        id(),
        recordAsSeen(request.form(body)),
        Versions::ofStand,
        () -> stands.unlock(name, id()));
    return request.done("done_unlock");
  }

  @POST
  @Path("edit")
  public Response edit(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = request.form(body);
    // A stand that was deleted meanwhile is reported as missing, and not as changed.
    String id = stands.get(name, id()).details().id();
    return stands.changeIf(
        name,
        id,
        form.precondition(),
        Versions::ofDetailsAndMeasurement,
        () -> save(name, id, form));
  }

  @POST
  @Path("remove")
  public Response remove(@PathParam("name") String name) {
    stands.remove(name, id());
    return request.open("estates", name);
  }

  static String address(String estate, String id) {
    return PageRequest.address("estates", estate, "stand")
        + "?id="
        + URLEncoder.encode(id, StandardCharsets.UTF_8);
  }

  private Response save(String estate, String id, Form form) {
    StandRecord record = stands.get(estate, id);
    EstateStand given = EstateFormJson.edited(record.current(), form);
    MeasurementOrder order = EstateFormJson.order(form);
    Optional<DatedCut> sameYear =
        new NewMeasurement(record, given.measurement(), estates.summary(estate).asOf())
            .cutToAskAbout();
    if (order == null && sameYear.isPresent()) {
      return request.show(EstateTemplates.askOrder(sameYear.get()));
    }
    Optional<Message> felled = edits.put(estate, given, order);
    return felled.isPresent()
        ? request.done(EstateTemplates.felled(felled.get()))
        : request.done("done_edit");
  }

  /** Expects the stand's record to have the version in the form's field "record", if it has one. */
  static Precondition recordAsSeen(Form form) {
    String seen = form.get("record");
    return stored -> {
      if (seen != null && stored != null && !seen.equals(stored.hash())) {
        throw Refusal.conflict("id", Message.of("stand-changed-meanwhile"));
      }
    };
  }

  private String id() {
    return request.query().text("id");
  }
}
