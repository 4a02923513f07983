package org.quenda.results.pages.estates;

import static java.lang.Math.max;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Listing;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.EstateSettings;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.Plans;
import org.quenda.results.estates.StandPlan;
import org.quenda.results.estates.StandSearch;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Chart.Axis;
import org.quenda.results.pages.Chart.Point;
import org.quenda.results.pages.Chart.Style;
import org.quenda.results.pages.Page;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.Words;
import org.quenda.sheets.plans.Assumptions;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Species;

/** An estate's overview and its history. */
@Path("/estates/{name}")
@About(Kind.ESTATE)
public class EstatePages {
  private static final int YEARS_AHEAD = 5;
  private static final int SOONEST = 8;
  private static final int CHANGES_SHOWN = 5;
  private static final int CHANGES_A_PAGE = 50;

  /** One year of work. The stands to check on the ground are counted apart. */
  public record WorkYear(int year, JsonNode total, double volume, double net, int toCheck) {}

  /**
   * A column of the stand table: how it is sorted now, and the sort that a click on it asks for.
   */
  public record SortLink(String name, String order, String next) {}

  private final PageRequest pageRequest;
  private final Clock clock;
  private final Estates estates;
  private final Plans plans;

  EstatePages(PageRequest pageRequest, Estates estates, Plans plans, Clock clock) {
    this.clock = clock;
    this.pageRequest = pageRequest;
    this.estates = estates;
    this.plans = plans;
  }

  @GET
  public Response overview(@PathParam("name") String name) {
    ObjectNode estate = estates.overview(name);
    return pageRequest.live(
        estate,
        () -> {
          int year = estate.path("asOf").asInt();
          StandSearch search = StandSearch.read(pageRequest.query()::get);
          List<StandPlan> soonest =
              plans
                  .search(
                      name,
                      new StandSearch(null, null, null, StandSearch.Sort.NEXT, false, 0, SOONEST))
                  .stands()
                  .stream()
                  .filter(
                      stand ->
                          stand.plan() != null
                              && !stand.plan().staysBare()
                              && stand.plan().actionYear() <= year + YEARS_AHEAD)
                  .toList();
          return page("estates/estate", estate)
              .with("soonest", soonest)
              .with(
                  "years",
                  IntStream.rangeClosed(year, year + YEARS_AHEAD)
                      .mapToObj(each -> workIn(each, estate))
                      .toList())
              .with("charts", charts(estate.at("/trusted/years")))
              .with(
                  "changes",
                  changes(name, estate.at("/sinceLastPrice/after").asText(), CHANGES_SHOWN).stream()
                      .map(item -> Json.parse(item.json()))
                      .toList())
              .with("search", search)
              .with("allSpecies", Species.ALL)
              .with("settings", EstateSettings.read(estate.get("settings")))
              .with("sort", Objects.requireNonNullElse(pageRequest.query().get("sort"), "next"))
              .with("shows", Arrays.stream(StandSearch.Show.values()).map(Fields::nameOf).toList())
              .with(
                  "sorts",
                  Stream.of("id", "next", "area", "age", "value", "gain")
                      .map(column -> sortLink(column, search))
                      .toList())
              .with("pageNumber", search.offset() / search.limit() + 1)
              .with("today", LocalDate.now(clock))
              .with("previous", max(0, search.offset() - search.limit()))
              .with("next", search.offset() + search.limit())
              .with(
                  "oldCosts",
                  Assumptions.ofOldCosts(EstateSettings.read(estate.get("settings")).economics())
                      .orElse(null))
              .with("found", plans.search(name, search));
        });
  }

  @GET
  @Path("changes")
  public Response history(@PathParam("name") String name) {
    List<Listing.Item> items = changes(name, pageRequest.query().get("after"), CHANGES_A_PAGE + 1);
    return page("estates/changes", estates.summary(name))
        .with(
            "changes",
            items.stream().limit(CHANGES_A_PAGE).map(item -> Json.parse(item.json())).toList())
        .with("next", items.size() > CHANGES_A_PAGE ? items.get(CHANGES_A_PAGE - 1).key() : null)
        .ok();
  }

  @GET
  @Path("add")
  public Response add(@PathParam("name") String name) {
    return pageRequest
        .page("estates/add")
        .with("estate", estates.summary(name).path("name").asText())
        .ok();
  }

  @POST
  @Path("remove")
  public Response remove(@PathParam("name") String name) {
    estates.remove(name);
    return pageRequest.open();
  }

  private Page page(String template, ObjectNode estate) {
    return pageRequest
        .page(template)
        .with("estate", estate)
        .with("base", PageRequest.address("estates", estate.path("name").asText()))
        .with("say", new PlanWords(pageRequest.words()));
  }

  private List<Listing.Item> changes(String name, @Nullable String after, int most) {
    return plans.changes(name, null).after(after, most);
  }

  private static SortLink sortLink(String column, StandSearch search) {
    boolean sorted = Fields.nameOf(search.sort()).equals(column);
    boolean greatestFirst = sorted ? !search.descending() : !column.matches("id|next");
    return new SortLink(
        column,
        !sorted ? "none" : search.descending() ? "descending" : "ascending",
        (greatestFirst ? "-" : "") + column);
  }

  private static WorkYear workIn(int year, JsonNode estate) {
    Function<String, JsonNode> of =
        group ->
            estate
                .path(group)
                .path("years")
                .valueStream()
                .filter(total -> total.path("year").asInt() == year)
                .findFirst()
                .orElse(Json.object());
    JsonNode total = of.apply("trusted");
    return new WorkYear(
        year,
        total,
        total.path("volumeByGrade").valueStream().mapToDouble(JsonNode::asDouble).sum(),
        net(total),
        Stream.of("plantings", "thinnings", "fellings")
            .mapToInt(work -> of.apply("toCheck").path(work).asInt())
            .sum());
  }

  private List<Chart> charts(JsonNode years) {
    Words words = pageRequest.words();
    Function<ToDoubleFunction<JsonNode>, List<Point>> byYear =
        figure ->
            years
                .valueStream()
                .map(total -> new Point(total.path("year").asInt(), figure.applyAsDouble(total)))
                .toList();
    Chart harvest =
        new Chart(words.say("chart_harvest"), Axis.YEAR, words.say("year"), "m³")
            .noting(words.say("gloss_grade"));
    for (Grade grade : Grade.values()) {
      harvest.add(
          words.say("grade", grade),
          Style.BARS,
          Chart.colour(grade),
          byYear.apply(total -> total.path("volumeByGrade").path(grade.name()).asDouble()));
    }
    return List.of(
        harvest,
        new Chart(words.say("chart_cash"), Axis.YEAR, words.say("year"), "€")
            .noting(words.say("chart_cash_note"))
            .add(
                words.say("revenue"),
                Style.BARS,
                0,
                byYear.apply(total -> total.path("revenue").asDouble()))
            .add(
                words.say("costs"),
                Style.BARS,
                1,
                byYear.apply(total -> -total.path("cost").asDouble())));
  }

  private static double net(JsonNode total) {
    return total.path("revenue").asDouble() - total.path("cost").asDouble();
  }
}
