package org.quenda.results.pages.sensitivity;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.sensitivity.Sensitivity;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.sensitivity.Sensitivities;
import org.quenda.results.sensitivity.SensitivityState;
import org.quenda.results.sensitivity.WorthMeasuring;

/** The pages of what a plan rests on: a stand's if the query has an id, or else the estate's. */
@Path("/estates/{name}/sensitivity")
@About(Kind.ESTATE)
public class SensitivityPages {
  private final PageRequest request;
  private final Estates estates;
  private final Sensitivities sensitivities;
  private final WorthMeasuring worthMeasuring;

  SensitivityPages(
      PageRequest request,
      Estates estates,
      Sensitivities sensitivities,
      WorthMeasuring worthMeasuring) {
    this.request = request;
    this.estates = estates;
    this.sensitivities = sensitivities;
    this.worthMeasuring = worthMeasuring;
  }

  @GET
  public Response show(@PathParam("name") String name) {
    String id = standId();
    SensitivityState state = sensitivities.find(name, id).orElse(null);
    Sensitivity found = state == null ? null : state.found();
    return request.showLive(
        state == null
            ? ""
            : List.of(
                state.status(), state.done(), state.steps(), String.valueOf(found).hashCode()),
        () ->
            SensitivityTemplates.analysis(
                estates.summary(name),
                id,
                state,
                found == null ? null : new SensitivityView(found, id != null, request.words()),
                state == null || state.isOutdated()));
  }

  @POST
  public Response start(@PathParam("name") String name) {
    sensitivities.start(name, standId());
    return reopen(name);
  }

  @POST
  @Path("cancel")
  public Response cancel(@PathParam("name") String name) {
    // Another tab may still show the button after the analysis has finished.
    if (sensitivities.find(name, standId()).filter(SensitivityState::isRunning).isPresent()) {
      sensitivities.remove(name, standId());
    }
    return reopen(name);
  }

  @GET
  @Path("worth-measuring")
  public Response worthMeasuring(@PathParam("name") String name) {
    WorthMeasuring.Listing listing = worthMeasuring.in(name);
    boolean running =
        listing.cuts() == null
            && sensitivities.find(name, null).filter(SensitivityState::isRunning).isPresent();
    return request.showLive(
        List.of(listing, running),
        () -> SensitivityTemplates.worthMeasuring(estates.summary(name), listing, running));
  }

  private @Nullable String standId() {
    return request.query().get("id");
  }

  private Response reopen(String name) {
    String id = standId();
    return request.openAddress(
        PageRequest.address("estates", name, "sensitivity")
            + (id == null ? "" : "?id=" + URLEncoder.encode(id, UTF_8)));
  }
}
