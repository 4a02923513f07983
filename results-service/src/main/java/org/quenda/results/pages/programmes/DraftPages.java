package org.quenda.results.pages.programmes;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Params;
import org.quenda.planning.programme.Approval;
import org.quenda.planning.programme.Programme;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.estates.Paging;
import org.quenda.results.programmes.Approvals;
import org.quenda.results.programmes.Drafts;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.results.programmes.Programmes;
import org.quenda.simulator.InvalidInputException;

/** The pages that show and compare a programme's drafts and versions, and approve a draft. */
@Path("/estates/{name}/programme")
@About(Kind.ESTATE)
public class DraftPages {
  private static final int MOVED_A_PAGE = 100;
  private static final int GREATEST_NUMBER = 999_999_999;

  private final PageRequest request;
  private final Estates estates;
  private final Programmes programmes;
  private final Drafts drafts;
  private final Approvals approvals;
  private final Clock clock;

  DraftPages(
      PageRequest request,
      Estates estates,
      Programmes programmes,
      Drafts drafts,
      Approvals approvals,
      Clock clock) {
    this.request = request;
    this.estates = estates;
    this.programmes = programmes;
    this.drafts = drafts;
    this.approvals = approvals;
    this.clock = clock;
  }

  @GET
  @Path("drafts")
  public Response history(@PathParam("name") String name) {
    StateView state = stateOf(name);
    return request.showLive(
        Arrays.asList(state.optionsVersion(), state.drafts(), state.versions()),
        () -> ProgrammeTemplates.history(estates.summary(name), state));
  }

  /** A draft that is approved is shown as its version. */
  @GET
  @Path("drafts/{number}")
  public Response draft(@PathParam("name") String name, @PathParam("number") String number) {
    StateView state = stateOf(name);
    int draft = number("draft", number);
    return show(name, state, draft, state.approvalOf(draft));
  }

  @GET
  @Path("versions/{number}")
  public Response version(@PathParam("name") String name, @PathParam("number") String version) {
    ProgrammeState.Approved approved = approvals.get(name, number("version", version));
    return show(name, stateOf(name), approved.draft(), approved);
  }

  @GET
  @Path("drafts/{number}/moved")
  public Response moved(@PathParam("name") String name, @PathParam("number") String number) {
    int draft = number("draft", number);
    Programme programme = drafts.get(name, draft);
    int offset =
        Params.whole(
            "offset",
            Objects.requireNonNullElse(request.query().get("offset"), "0"),
            0,
            Programme.MOST_STANDS);
    return request.show(
        ProgrammeTemplates.moved(
            estates.summary(name),
            stateOf(name),
            draft,
            MovedStand.allOf(
                drafts.moved(name, draft, offset, MOVED_A_PAGE), programme.year(), request.words()),
            new Paging(offset, MOVED_A_PAGE, programme.extent().moved())));
  }

  @GET
  @Path("drafts/{number}/works")
  public Response works(@PathParam("name") String name, @PathParam("number") String number) {
    int draft = number("draft", number);
    return request.show(
        ProgrammeTemplates.works(
            estates.summary(name),
            stateOf(name),
            draft,
            WorksOfYear.read(drafts, name, draft, request.query())));
  }

  /** The query's "first" and "second" are the numbers of two drafts. */
  @GET
  @Path("compare")
  public Response compare(@PathParam("name") String name) {
    StateView state = stateOf(name);
    return request.show(
        ProgrammeTemplates.compare(
            estates.summary(name),
            state,
            new DraftComparison(
                side(name, state, "first"), side(name, state, "second"), request.words())));
  }

  @POST
  @Path("drafts/{number}/approve")
  public Response approve(
      @PathParam("name") String name, @PathParam("number") String number, InputStream body)
      throws IOException {
    Form form = request.form(body);
    String note = Objects.requireNonNullElse(form.get("approval.note"), "");
    try {
      Approval approval =
          approvals.approve(name, number("draft", number), form.date("date"), note).approval();
      return request.open(
          "estates", name, "programme", "versions", Integer.toString(approval.version()));
    } catch (InvalidInputException e) {
      // On its own, "note" is labelled as the note of a yield table.
      throw e.field().equals("note") ? e.at("approval.note") : e;
    }
  }

  @POST
  @Path("versions/{number}/withdraw")
  public Response withdraw(@PathParam("name") String name, @PathParam("number") String version) {
    approvals.withdraw(name, number("version", version));
    return request.open("estates", name, "programme", "versions", version);
  }

  /** Reads the number of a draft or a version. */
  static int number(String field, String text) {
    return Params.whole(field, text, 1, GREATEST_NUMBER);
  }

  private Response show(
      String name, StateView state, int number, ProgrammeState.@Nullable Approved version) {
    ProgrammeState.Draft draft = state.draft(number);
    return request.showLive(
        List.of(state.drafts(), state.versions()),
        () ->
            ProgrammeTemplates.draft(
                estates.summary(name),
                state,
                DraftView.read(drafts, name, draft, request.words()),
                version,
                LocalDate.now(clock)));
  }

  private DraftComparison.Side side(String name, StateView state, String field) {
    int number = number("draft", request.query().text(field));
    return new DraftComparison.Side(
        state.nameOf(number), state.draft(number), drafts.get(name, number));
  }

  private StateView stateOf(String name) {
    return new StateView(programmes.state(name), request.words());
  }
}
