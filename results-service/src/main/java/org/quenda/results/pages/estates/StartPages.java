package org.quenda.results.pages.estates;

import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Refusal;
import org.quenda.http.Upload;
import org.quenda.planning.market.PriceSource;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.EstateSettings;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.Preview;
import org.quenda.results.estates.Stands;
import org.quenda.results.files.FileOptions;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.markets.Markets;
import org.quenda.results.pages.Assets;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.Page;
import org.quenda.results.pages.PageRequest;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/**
 * The first page, and the ways to start an estate or add to one: a form, a spreadsheet, or the
 * example.
 */
@Path("/")
public class StartPages {
  private static final String EXAMPLE = "example";
  private static final double EXAMPLE_RATE = 3;

  private final PageRequest pageRequest;
  private final Estates estates;
  private final Stands stands;
  private final Markets markets;
  private final Clock clock;
  private final Access access;

  StartPages(
      PageRequest pageRequest,
      Estates estates,
      Stands stands,
      Markets markets,
      Clock clock,
      Access access) {
    this.pageRequest = pageRequest;
    this.estates = estates;
    this.stands = stands;
    this.markets = markets;
    this.clock = clock;
    this.access = access;
  }

  @GET
  public Response start() {
    return pageRequest
        .page("estates/start")
        .with("estates", estates.visibleTo(access).all())
        .with("estate", null)
        .ok();
  }

  @POST
  @Path("example")
  public Response loadExample() throws IOException {
    String name = freeName(EXAMPLE);
    access.create(Kind.MARKET, name);
    access.create(Kind.ESTATE, name);
    try (Upload prices = example("prices.csv");
        Upload file = example("estate.csv")) {
      markets.offer(
          name,
          PriceFile.read(prices.file(), Hints.NONE, null).entries().stream()
              .map(PriceFile.Entry::prices)
              .toList(),
          PriceSource.PERSON);
      estates.set(
          name,
          EstateSettings.read(
              Json.object().put("market", name).put("discountRatePercent", EXAMPLE_RATE)));
      stands.put(name, StandFile.read(file.file(), Hints.NONE).stands());
    }
    return pageRequest.open("estates", name);
  }

  /** With the field "estate", this and the calls below add to that one. */
  @GET
  @Path("new")
  public Response standForm() {
    return withTerms(
            pageRequest.page("estates/new"),
            pageRequest.query(),
            pageRequest.words().say("defaultEstate"))
        .with("bare", "bare".equals(pageRequest.query().get("kind")))
        .with("year", Year.now(clock).getValue())
        .ok();
  }

  @POST
  @Path("new")
  public Response addStand(InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    StandRow row = StandPages.read(form.text("id"), form);
    row.in(Year.now(clock).getValue());
    String estate = estateFor(form);
    if (stands.has(estate, row.id())) {
      throw Refusal.conflict("id", "the estate has a stand with this id. Choose another.");
    }
    stands.put(estate, row);
    return pageRequest.openAddress(StandPages.address(estate, row.id()));
  }

  /** The body is the file, and the fields are in the address. */
  @POST
  @Path("import-preview")
  public Response preview(InputStream body) throws IOException {
    Form form = pageRequest.query();
    Preview preview = read(body, form, null);
    String name =
        Objects.requireNonNullElse(form.get("filename"), "")
            .replaceFirst("\\.\\w+$", "")
            .replaceAll("[^\\p{L}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    return withTerms(
            pageRequest.page("estates/preview"),
            form,
            name.isEmpty()
                ? pageRequest.words().say("defaultEstate")
                : name.substring(0, min(50, name.length())))
        .with("preview", preview)
        .with("columns", ColumnChoice.of(preview.outline()))
        .ok();
  }

  @POST
  @Path("import")
  public Response importFile(InputStream body) throws IOException {
    Form form = pageRequest.query();
    Species species = FileOptions.species(form.get("species"));
    Preview preview = read(body, form, species);
    if (preview.stands().isEmpty()) {
      throw Objects.requireNonNullElse(
          preview.problem(), new InvalidInputException("file", "has no good row"));
    }
    if (preview.withoutSpecies() > 0) {
      throw new InvalidInputException("species", "is missing");
    }
    String estate = estateFor(form);
    List<BadRow> refused = stands.put(estate, preview.stands()).badRows();
    return refused.isEmpty()
        ? pageRequest.open("estates", estate)
        : pageRequest.page("estates/refused").with("rows", refused).with("estate", estate).ok();
  }

  private Preview read(InputStream body, Form form, @Nullable Species species) throws IOException {
    try (Upload upload = FileOptions.upload(body)) {
      // The columns that were chosen in one sheet say nothing of another.
      Map<String, String> columns =
          Objects.equals(form.get("sheet"), form.get("columnsOf"))
              ? form.under("column.")
              : Map.of();
      return Preview.of(
          upload.file(),
          Hints.of(form.get("sheet"), columns, form.get("decimal")),
          species,
          Year.now(clock).getValue());
    }
  }

  private Page withTerms(Page page, Form form, String name) {
    String estate = form.get("estate");
    return page.with(
            "estate",
            estate == null
                ? null
                : estates.summary(access.see(Kind.ESTATE, estate)).path("name").asText())
        .with("form", form)
        .with("name", freeName(name))
        .with("markets", markets.visibleTo(access).all())
        .with("allSpecies", Species.ALL);
  }

  /**
   * The estate that the form names, or a new one. Nothing is stored unless all its terms are right.
   */
  private String estateFor(Form form) {
    String given = form.get("estate");
    if (given != null) {
      access.change(Kind.ESTATE, given);
      return given;
    }
    String name = form.name("name");
    if (estates.exists(name)) {
      throw Refusal.conflict(
          "name", "an estate has this name. Choose another, or add the stands from its page.");
    }
    String chosen = form.get("market");
    String market =
        chosen != null ? markets.get(access.see(Kind.MARKET, chosen)).name() : freeName(name);
    EstateSettings settings =
        EstateSettings.read(form.numbers("discountRatePercent").put("market", market));
    access.create(Kind.ESTATE, name);
    if (chosen == null) {
      access.create(Kind.MARKET, market);
      DatedPrices prices =
          DatedPrices.read(
              Fields.of(form.numbers("prices").put("date", LocalDate.now(clock).toString())));
      markets.set(market, MarketJson.readSettings(form.withTexts(Json.object(), "priceBasis")));
      markets.offer(market, List.of(prices), PriceSource.PERSON);
    }
    estates.set(name, settings);
    return name;
  }

  private String freeName(String wanted) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? wanted : wanted.substring(0, min(55, wanted.length())) + "-" + n)
        .filter(name -> !estates.exists(name) && markets.find(name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static Upload example(String file) throws IOException {
    return FileOptions.upload(
        new ByteArrayInputStream(Assets.text("examples/" + file).getBytes(UTF_8)));
  }
}
