package org.quenda.results.pages.estates;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.quenda.events.CutJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.http.Refusal;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.Plans;
import org.quenda.results.estates.StandPlan;
import org.quenda.results.estates.Stands;
import org.quenda.results.optimizations.Optimizations;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.Page;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.Words;
import org.quenda.results.simulations.SimulatorClient;
import org.quenda.sheets.plans.Assumptions;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.stands.StandRowJson;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/** A stand's page and its forms. Its id is a field, since an id may hold any character. */
@Path("/estates/{name}/stand")
@About(Kind.ESTATE)
public class StandPages {
  private final PageRequest pageRequest;
  private final Estates estates;
  private final Stands stands;
  private final Plans plans;
  private final Optimizations optimizations;
  private final SimulatorClient simulator;

  StandPages(
      PageRequest pageRequest,
      Estates estates,
      Stands stands,
      Plans plans,
      Optimizations optimizations,
      SimulatorClient simulator) {
    this.pageRequest = pageRequest;
    this.estates = estates;
    this.stands = stands;
    this.plans = plans;
    this.optimizations = optimizations;
    this.simulator = simulator;
  }

  @GET
  public Response show(@PathParam("name") String name) {
    StandPlan stand = plans.get(name, id());
    return pageRequest.live(
        List.of(stand.toJson(), StandRowJson.write(stand.record())),
        () -> {
          List<JsonNode> changes = new ArrayList<>(plans.changes(name, id()).all());
          Collections.reverse(changes);
          boolean bare = stand.record().measured() instanceof BareLand;
          String kind = pageRequest.query().get("kind");
          Plan plan = stand.plan();
          return page("estates/stand", name, stand)
              .with("bareForm", kind == null ? bare : kind.equals("bare"))
              .with("measuredIn", bare ? null : stand.record().measuredIn(0))
              .with(
                  "firstThinning",
                  plan == null ? null : FixedCut.firstOf(plan.simulation().schedule()).thinning())
              .with("changes", changes)
              .with("allSpecies", Species.ALL)
              .with("given", StandRowJson.write(stand.record()))
              .with("bare", bare);
        });
  }

  @GET
  @Path("print")
  public Response print(@PathParam("name") String name) {
    return page("estates/print", name, plans.get(name, id())).ok();
  }

  @POST
  @Path("what-if")
  @Blocking
  @Needs(Role.VIEWER)
  public CompletionStage<Response> whatIf(@PathParam("name") String name, InputStream body)
      throws IOException {
    Plan plan = planOf(name);
    WhatIf question = new WhatIf(plan, pageRequest.form(body));
    Words words = pageRequest.words();
    Page page = pageRequest.page("estates/what-if");
    return simulator
        .simulate(Json.bytes(RequestJson.write(question.request())))
        .thenApply(
            reply ->
                reply.getStatus() != 200
                    ? reply
                    : question
                        .answer(
                            page, words, ResultJson.read(Json.parse((byte[]) reply.getEntity())))
                        .ok());
  }

  /** The page calls this until a worker has answered. */
  @POST
  @Path("trigger")
  @Needs(Role.VIEWER)
  public Response trigger(@PathParam("name") String name) {
    return pageRequest
        .page("estates/trigger")
        .with("here", pageRequest.link())
        .with(
            "search",
            optimizations
                .find(optimizations.acceptOnce(name, plans.triggerRequest(name, id())))
                .orElseThrow())
        .ok();
  }

  @POST
  @Path("cut")
  public Response recordCut(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    ObjectNode cut =
        "felling".equals(form.get("kind"))
            ? Json.object().put("felling", true)
            : form.numbers("systematicPercent", "lowPercent");
    if (cut.isEmpty()) {
      throw new InvalidInputException("lowPercent", "is missing");
    }
    stands.recordCut(
        name, id(), CutJson.read(Fields.of(cut.put("year", form.whole("year"))), "year"));
    return pageRequest.done("done_cut");
  }

  @POST
  @Path("undo")
  public Response undoCut(@PathParam("name") String name) {
    stands.undoCut(name, id(), pageRequest.query().whole("year"));
    return pageRequest.done("done_undo");
  }

  @POST
  @Path("lock")
  public Response lock(@PathParam("name") String name) {
    stands.lock(name, id(), null);
    return pageRequest.done("done_lock");
  }

  @POST
  @Path("unlock")
  public Response unlock(@PathParam("name") String name) {
    stands.unlock(name, id());
    return pageRequest.done("done_unlock");
  }

  @POST
  @Path("edit")
  public Response edit(@PathParam("name") String name, InputStream body) throws IOException {
    stands.put(name, read(stands.get(name, id()).id(), pageRequest.form(body)));
    return pageRequest.done("done_edit");
  }

  @POST
  @Path("remove")
  public Response remove(@PathParam("name") String name) {
    stands.remove(name, id());
    return pageRequest.open("estates", name);
  }

  static String address(String estate, String id) {
    return PageRequest.address("estates", estate, "stand") + "?id=" + URLEncoder.encode(id, UTF_8);
  }

  static StandRow read(String id, Form form) {
    ObjectNode json = form.numbers("stand", "year", "areaHa", "fire", "carbon");
    json.withObjectProperty("stand").put("species", form.text("species"));
    return StandRowJson.readGiven(id, json);
  }

  private String id() {
    return pageRequest.query().text("id");
  }

  private Plan planOf(String name) {
    return Optional.ofNullable(plans.get(name, id()).plan())
        .orElseThrow(() -> Refusal.conflict("id", "the stand has no plan"));
  }

  private Page page(String template, String name, StandPlan stand) {
    Plan plan = stand.plan();
    PlanWords say = new PlanWords(pageRequest.words());
    return pageRequest
        .page(template)
        .with("estate", estates.summary(name))
        .with("base", PageRequest.address("estates", name))
        .with("stand", stand)
        .with("plan", plan)
        .with("json", stand.toJson())
        .with("id", stand.record().id())
        .with("say", say)
        .with("steps", plan == null ? List.of() : say.steps(plan, plan.simulation()))
        .with(
            "oldCosts",
            plan == null ? null : Assumptions.ofOldCosts(plan.request().economics()).orElse(null))
        .with("charts", plan == null ? null : StandCharts.of(pageRequest.words(), plan));
  }
}
