package org.quenda.results.pages.estates;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.market.Market;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.markets.Markets;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.regimes.LimitField;
import org.quenda.results.pages.regimes.LimitTable;
import org.quenda.results.pages.regimes.RegimeChoice;
import org.quenda.results.regimes.StoredRegimes;
import org.quenda.simulator.Regime;

/** The form of an estate's settings. */
@Path("/estates/{name}/settings")
@About(Kind.ESTATE)
public class SettingsPages {
  private final PageRequest request;
  private final Estates estates;
  private final Markets markets;
  private final StoredRegimes regimes;
  private final Access access;

  SettingsPages(
      PageRequest request, Estates estates, Markets markets, StoredRegimes regimes, Access access) {
    this.request = request;
    this.estates = estates;
    this.markets = markets;
    this.regimes = regimes;
    this.access = access;
  }

  /** The query's "regime" is the one whose limits are shown, once the person has chosen another. */
  @GET
  public Response settings(@PathParam("name") String name) {
    EstateSummary estate = estates.summary(name);
    List<Integer> pruningAges = estate.settings().economics().costs().pruningAges();
    // A list without a market that the estate follows would move it to another on saving.
    List<String> marketNames =
        Stream.concat(
                markets.visibleTo(access).all().stream().map(Market::name),
                estate.settings().markets().stream())
            .distinct()
            .toList();
    String stored = estate.settings().regime();
    String chosen = Objects.requireNonNullElse(request.query().get("regime"), stored);
    Regime shown = chosen.equals(stored) ? regimes.get(stored) : regimes.usableBy(access, chosen);
    return request.show(
        EstateTemplates.settings(
            estate,
            estate.settings(),
            pruningAges == null ? "" : request.words().notation().list(pruningAges),
            marketNames,
            RegimeChoice.allOf(regimes.namesVisibleTo(access), stored, request.words()),
            LimitTable.of(shown, request.words()),
            LimitField.allOf(estate.settings().limits(), request.words())));
  }

  @POST
  public Response saveSettings(@PathParam("name") String name, InputStream body)
      throws IOException {
    Form form = request.form(body);
    // Reading the estate first keeps a form that was left open from bringing a deleted one back.
    EstateSummary estate = estates.summary(name);
    estates.setFor(
        access,
        estate.name(),
        EstateFormJson.settings(form)
            .withTables(estate.settings().tables())
            .withGrowthErrors(estate.settings().growthErrors()),
        form.precondition());
    return request.open("estates", name);
  }
}
