package org.quenda.results.pages.estates;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.quenda.planning.change.PlanChange;
import org.quenda.planning.estate.EstateOverview;
import org.quenda.planning.estate.StandPlan;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.EstateJson;
import org.quenda.results.estates.EstateRemoval;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.PlanHistory;
import org.quenda.results.estates.Plans;
import org.quenda.results.estates.StandFinder;
import org.quenda.results.estates.StandSearch;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.maps.MapViews;
import org.quenda.results.pages.markets.HeldPriceNotices;

/** An estate's overview. */
@Path("/estates/{name}")
@About(Kind.ESTATE)
public class EstatePages {
  private static final StandSearch FIRST_TO_WORK =
      StandSearch.firstToWork(OverviewView.JOBS_LISTED);
  private static final int CHANGES_IN_OVERVIEW = 3;

  private final PageRequest request;
  private final Estates estates;
  private final Plans plans;
  private final PlanHistory history;
  private final StandFinder finder;
  private final EstateRemoval removal;
  private final HeldPriceNotices heldPrices;
  private final MapViews maps;
  private final Clock clock;

  EstatePages(
      PageRequest request,
      Estates estates,
      Plans plans,
      PlanHistory history,
      StandFinder finder,
      EstateRemoval removal,
      HeldPriceNotices heldPrices,
      MapViews maps,
      Clock clock) {
    this.request = request;
    this.estates = estates;
    this.plans = plans;
    this.history = history;
    this.finder = finder;
    this.removal = removal;
    this.heldPrices = heldPrices;
    this.maps = maps;
    this.clock = clock;
  }

  @GET
  public Response overview(@PathParam("name") String name) {
    EstateOverview totals = estates.overview(name);
    return request.showLive(
        List.of(EstateJson.write(totals), heldPrices.ofEstate(totals.summary().settings())),
        () -> {
          StandSearch search = StandSearch.read(request.query()::get).withNaturalIds();
          List<PlanChange> changes =
              history.newestSince(name, totals.sinceLastPrice().after(), CHANGES_IN_OVERVIEW);
          Plans.Found listed = plans.search(name, search);
          List<StandPlan> soonest =
              search.startsLike(FIRST_TO_WORK)
                  ? listed.stands().stream().limit(FIRST_TO_WORK.limit()).toList()
                  : plans.search(name, FIRST_TO_WORK).stands();
          return EstateTemplates.estate(
              new OverviewView(totals, soonest, changes, request.words()),
              totals.summary(),
              new StandTable(
                  search,
                  listed,
                  finder.countMatches(name, search),
                  OwnerColumns.read(
                      request.query(),
                      finder.ownerColumns(name),
                      heading -> finder.groups(name, heading))),
              maps.ofEstate(totals.summary(), request),
              new PlanWords(request.words()),
              LocalDate.now(clock));
        });
  }

  @POST
  @Path("title")
  public Response setTitle(@PathParam("name") String name, InputStream body) throws IOException {
    estates.setTitle(name, Objects.requireNonNullElse(request.form(body).get("title"), ""));
    return request.open("estates", name);
  }

  @POST
  @Path("remove")
  public Response remove(@PathParam("name") String name, InputStream body) throws IOException {
    String market = request.form(body).get("withMarket");
    if (estates.summary(name).settings().market().equals(market)) {
      removal.removeWithMarket(name, Objects.requireNonNull(market));
    } else {
      estates.remove(name);
    }
    return request.open();
  }
}
