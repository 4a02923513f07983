package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.http.Paged;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.messages.Language;
import org.quenda.planning.change.PlanChange;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.PriceWatch;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.estate.ReplanPolicy;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.market.NextPrice;
import org.quenda.planning.plan.Plan;
import org.quenda.results.markets.Markets;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.sheets.reports.PlanFormat;
import org.quenda.sheets.reports.PlanReport;
import org.quenda.sheets.reports.ReportLine;
import org.quenda.sheets.reports.ReportSpool;
import org.quenda.sheets.reports.UnplannedStand;
import org.quenda.simulator.message.Message;

/** Reads an estate's plans, each valued at the newest prices, and their history. */
@Singleton
public class Plans {
  /** One page of a search, and whether another follows. */
  public record Found(List<StandPlan> stands, boolean more) {}

  /**
   * The request that finds a stand's trigger price.
   *
   * @param market where that price is to be entered
   * @param date that the price is to be given
   */
  public record TriggerRequest(Request request, String market, LocalDate date) {}

  private final Jdbi jdbi;
  private final Markets markets;

  public Plans(Jdbi jdbi, Markets markets) {
    this.jdbi = jdbi;
    this.markets = markets;
  }

  /** Lists every stand's plan, in the order in which the stands were added. */
  public Paged<StandPlan> all(String name) {
    return (after, limit) ->
        in(
            name,
            (handle, estate) -> {
              Function<TrackedStand, StandPlan> shown = shownIn(handle, estate);
              return new StandStore(handle)
                  .after(estate, Params.after(after), limit).stream()
                      .map(
                          stand ->
                              new Paged.Entry<>(
                                  Long.toString(stand.position()), shown.apply(stand)))
                      .toList();
            });
  }

  public StandPlan get(String name, String id) {
    return in(
        name,
        (handle, estate) -> shownIn(handle, estate).apply(new StandStore(handle).get(estate, id)));
  }

  public Found search(String name, StandSearch search) {
    return in(
        name,
        (handle, estate) -> {
          // Making a missing ledger also fills the columns that are searched.
          var unusedLedger = new LedgerStore(handle).read(estate);
          StandStore stands = new StandStore(handle);
          List<String> ids = new StandSearchStore(handle).idsOnPage(estate, search);
          return new Found(
              ids.stream()
                  .limit(search.limit())
                  .flatMap(id -> stands.findToList(estate, id).stream())
                  .map(shownIn(handle, estate))
                  .toList(),
              ids.size() > search.limit());
        });
  }

  /** Lists the changes of advice, oldest first: those of one stand, or of all if the id is null. */
  public Paged<PlanChange> changes(String name, @Nullable String id) {
    return (after, limit) ->
        in(
            name,
            (handle, estate) ->
                new PlanChangeStore(handle)
                    .after(
                        estate,
                        id == null ? null : new StandStore(handle).get(estate, id).id(),
                        Params.after(after),
                        limit));
  }

  /** Returns the request that finds a stand's trigger price, on its estate's present terms. */
  public TriggerRequest triggerRequest(String name, String id) {
    return jdbi.inTransaction(
        handle -> {
          Estate estate = new EstateStore(handle).lock(name);
          Pricing pricing = pricing(handle, estate);
          TrackedStand stand = new StandStore(handle).get(estate, id);
          Request plan = ReplanPolicy.requestBehindPlan(stand, pricing);
          // The trigger is where a search changes the advice, which can be before any rival
          // overtakes.
          new StandWatchStore(handle).set(estate, stand.position(), PriceWatch.ALWAYS);
          String market =
              Pricing.marketOf(estate.settings(), stand.record().current(), estate.year());
          NextPrice next = markets.nextPrice(handle, market);
          return new TriggerRequest(
              plan.including(Request.Extra.TRIGGER).withNextLongRun(next.longRun()),
              market,
              next.date());
        });
  }

  /** Writes the plans of all stands, in the order in which the stands were added. */
  public void export(
      String name, PlanFormat format, Language language, boolean forPeople, OutputStream out)
      throws IOException {
    export(name, null, format, language, forPeople, out);
  }

  /**
   * Writes the plans as {@code quenda plan} does. They are copied to a file first, so that all
   * sheets agree while prices move.
   *
   * @param search chooses the stands and their order, on all its pages; null for all stands
   * @param forPeople whether a CSV starts with a byte order mark
   */
  public void export(
      String name,
      @Nullable StandSearch search,
      PlanFormat format,
      Language language,
      boolean forPeople,
      OutputStream out)
      throws IOException {
    Estate estate = in(name, (handle, found) -> found);
    Pricing pricing = jdbi.withHandle(handle -> pricing(handle, estate));
    try (ReportSpool spool = new ReportSpool()) {
      Consumer<TrackedStand> add =
          stand -> spool.add(lineOf(stand.at(pricing).shownIn(estate), estate.year()));
      jdbi.useHandle(handle -> forEachStand(handle, estate, search, add));
      List<Message> notes = markets.notesOnPrices(estate.settings());
      PlanReport report =
          spool.report(estate.title(), pricing.terms(), notes).withSelection(selection(search));
      if (format.holdsShapes()) {
        report =
            report.withShapes(in(name, (handle, found) -> new ShapeStore(handle, found).all()));
      }
      if (forPeople) {
        format.writeForPeople(report, language, out);
      } else {
        format.write(report, language, out);
      }
    }
  }

  private static void forEachStand(
      Handle handle, Estate estate, @Nullable StandSearch search, Consumer<TrackedStand> action) {
    StandStore stands = new StandStore(handle);
    if (search == null) {
      stands.forEach(estate, action);
      return;
    }
    // Making a missing ledger also fills the columns that are searched.
    var unusedLedger = new LedgerStore(handle).read(estate);
    new StandSearchStore(handle)
        .allIds(estate, search)
        .forEach(id -> stands.find(estate, id).ifPresent(action));
  }

  private static Message selection(@Nullable StandSearch search) {
    return search == null || search.filters().isEmpty()
        ? Message.of("export-all-stands")
        : Message.of(
            "export-filtered",
            "filters",
            search.filters().entrySet().stream()
                .map(
                    filter ->
                        Message.of(
                            "export-filter", "name", filter.getKey(), "value", filter.getValue()))
                .toList());
  }

  /** Throws unless the estate exists and its market has prices. */
  void requirePrices(String name) {
    var unusedPricing = in(name, Plans::pricing);
  }

  /** Throws unless some stand of the estate has a shape. */
  void requireShapes(String name) {
    if (!in(name, (handle, estate) -> new ShapeStore(handle, estate).hasAny())) {
      throw Refusal.conflict("format", Message.of("export-layer-estate-has-no-shapes"));
    }
  }

  /** Returns a stand's line in a report: its plan, or why it has none. */
  static ReportLine lineOf(StandPlan stand, int year) {
    Plan plan = stand.plan();
    return plan != null
        ? ReportLine.of(plan)
        : ReportLine.of(new UnplannedStand(stand.known(), year, stand.failure()));
  }

  private static Function<TrackedStand, StandPlan> shownIn(Handle handle, Estate estate) {
    return new EstateReader(handle).atNewestPrices(estate).andThen(stand -> stand.shownIn(estate));
  }

  private static Pricing pricing(Handle handle, Estate estate) {
    return Estates.pricingOf(handle, estate)
        .orElseThrow(
            () -> Refusal.conflict("market", Pricing.noPricesIn(estate.settings().market())));
  }

  private <T> T in(String estate, BiFunction<Handle, Estate, T> read) {
    return jdbi.withHandle(handle -> read.apply(handle, new EstateStore(handle).get(estate)));
  }
}
