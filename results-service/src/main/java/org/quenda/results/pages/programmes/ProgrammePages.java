package org.quenda.results.pages.programmes;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.StandFinder;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.programmes.Drafts;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.results.programmes.Programmes;
import org.quenda.simulator.message.Message;

/** The page that asks for an estate's programme, follows the work, and shows the newest draft. */
@Path("/estates/{name}/programme")
@About(Kind.ESTATE)
public class ProgrammePages {
  private final PageRequest request;
  private final Estates estates;
  private final StandFinder finder;
  private final Programmes programmes;
  private final Drafts drafts;

  ProgrammePages(
      PageRequest request,
      Estates estates,
      StandFinder finder,
      Programmes programmes,
      Drafts drafts) {
    this.request = request;
    this.estates = estates;
    this.finder = finder;
    this.programmes = programmes;
    this.drafts = drafts;
  }

  @GET
  public Response show(@PathParam("name") String name) {
    ProgrammeState state = programmes.state(name);
    return request.showLive(
        state,
        () -> {
          try {
            return page(name, state);
          } catch (Refusal replaced) {
            // A newer draft can replace the newest between the reading of the state and of the
            // draft.
            return page(name, programmes.state(name));
          }
        });
  }

  @POST
  public Response ask(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = request.form(body);
    programmes.ask(name, OptionsForm.read(form), OptionsForm.precondition(form));
    return request.open("estates", name, "programme");
  }

  /** Asks for the stored options again, after a cancellation, a fault or a change of the estate. */
  @POST
  @Path("again")
  public Response askAgain(@PathParam("name") String name) {
    ProgrammeState state = programmes.state(name);
    ProgrammeState.Work work = state.work();
    if (work == null) {
      throw Refusal.notFound("name", Message.of("programme-missing"));
    }
    programmes.ask(
        name,
        work.options(),
        Precondition.unchangedSince(
            Objects.requireNonNull(state.optionsVersion()), Message.of("form-changed-meanwhile")));
    return request.done("programme_asked");
  }

  /** Asks for a draft's options again, with the limits that it misses eased to what it reaches. */
  @POST
  @Path("nearest")
  public Response askForNearest(@PathParam("name") String name, InputStream body)
      throws IOException {
    Form form = request.form(body);
    ProgrammeState.Draft draft =
        new StateView(programmes.state(name), request.words())
            .draft(DraftPages.number("draft", form.text("draft")));
    programmes.ask(name, NearestLimits.of(draft), OptionsForm.precondition(form));
    return request.done("programme_asked");
  }

  @POST
  @Path("cancel")
  public Response cancel(@PathParam("name") String name) {
    ProgrammeState.Work work = programmes.cancel(name).work();
    boolean tooLate = work != null && work.status() == ProgrammeState.Status.FINISHED;
    return request.done(tooLate ? "programme_cancelTooLate" : "programme_cancelDone");
  }

  @POST
  @Path("remove")
  public Response remove(@PathParam("name") String name, InputStream body) throws IOException {
    programmes.remove(name, OptionsForm.precondition(request.form(body)));
    return request.open("estates", name, "programme");
  }

  private TemplateInstance page(String name, ProgrammeState stored) {
    StateView state = new StateView(stored, request.words());
    ProgrammeState.Draft newest = stored.newest();
    return ProgrammeTemplates.programme(
        estates.summary(name),
        state,
        newest == null ? null : DraftView.read(drafts, name, newest, request.words()),
        OptionsForm.of(state, finder.ownerColumns(name)));
  }
}
