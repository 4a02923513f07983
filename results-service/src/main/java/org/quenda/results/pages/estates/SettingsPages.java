package org.quenda.results.pages.estates;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.EstateSettings;
import org.quenda.results.estates.Estates;
import org.quenda.results.markets.Markets;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.Notation;
import org.quenda.results.pages.PageRequest;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Species;

/** An estate's settings. */
@Path("/estates/{name}/settings")
@About(Kind.ESTATE)
public class SettingsPages {
  private final PageRequest pageRequest;
  private final Estates estates;
  private final Markets markets;
  private final Access access;

  SettingsPages(PageRequest pageRequest, Estates estates, Markets markets, Access access) {
    this.pageRequest = pageRequest;
    this.estates = estates;
    this.markets = markets;
    this.access = access;
  }

  @GET
  public Response show(@PathParam("name") String name) {
    ObjectNode estate = estates.summary(name);
    EstateSettings settings = EstateSettings.read(estate.get("settings"));
    Costs costs = settings.economics().costs();
    Notation notation = pageRequest.words().notation();
    return pageRequest
        .page("estates/settings")
        .with("estate", estate)
        .with("base", PageRequest.address("estates", name))
        .with("cleaningAges", notation.list(costs.cleaningAges()))
        .with("pruningAges", costs.pruningAges() == null ? "" : notation.list(costs.pruningAges()))
        .with("settings", settings)
        .with("allSpecies", Species.ALL)
        .with("costs", costs)
        .with("limits", settings.limits())
        .with("markets", markets.visibleTo(access).all())
        .ok();
  }

  @POST
  public Response save(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    estates.summary(name);
    ObjectNode json =
        form.numbers(
                "discountRatePercent",
                "costs",
                "limits",
                "landValue",
                "entryCostPerStand",
                "fire",
                "carbon")
            .put("market", form.text("market"))
            .put("mustReplant", form.get("mustReplant") != null);
    if (json.has("entryCostPerStand")) {
      json.withObjectProperty("costs").remove("entry");
    }
    for (Species species : Species.ALL) {
      String age = species.id() + ".customFellingAge";
      json.withObjectProperty("species")
          .putObject(species.id())
          .put("market", form.get(species.id() + ".market"))
          .put("customFellingAge", form.get(age) == null ? null : form.whole(age));
    }
    EstateSettings settings = EstateSettings.read(json);
    settings.markets().forEach(access::follow);
    estates.set(name, settings);
    return pageRequest.open("estates", name);
  }
}
