package org.quenda.results.pages.estates;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quenda.http.Precondition;
import org.quenda.http.Upload;
import org.quenda.planning.estate.EstateNames;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.GivenStand;
import org.quenda.results.access.Access;
import org.quenda.results.estates.EstateMatches;
import org.quenda.results.estates.EstateSetup;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.ImportUndo;
import org.quenda.results.estates.ShapeImports;
import org.quenda.results.estates.StandEdits;
import org.quenda.results.estates.StandImports;
import org.quenda.results.files.FileOptions;
import org.quenda.results.markets.Markets;
import org.quenda.results.pages.Assets;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.markets.MarketPages;
import org.quenda.results.pages.regimes.RegimeChoice;
import org.quenda.results.regimes.StoredRegimes;
import org.quenda.sheets.imports.ImportFile;
import org.quenda.sheets.imports.ImportPreview;
import org.quenda.sheets.imports.StandImport;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.shapes.ShapeJoin;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.table.Hints;

/**
 * The first page, and the ways to start an estate: a form, a spreadsheet, or the example. With the
 * field "estate", the form and the spreadsheet add to that estate instead.
 */
@Path("/")
public class StartPages {
  private static final String EXAMPLE = "example";
  private static final double EXAMPLE_RATE = 3;

  private final PageRequest request;
  private final Estates estates;
  private final EstateSetup setup;
  private final EstateMatches matches;
  private final StandImports imports;
  private final ShapeImports shapes;
  private final ImportUndo undo;
  private final StandEdits edits;
  private final Markets markets;
  private final StoredRegimes regimes;
  private final Clock clock;
  private final Access access;

  StartPages(
      PageRequest request,
      Estates estates,
      EstateSetup setup,
      EstateMatches matches,
      StandImports imports,
      ShapeImports shapes,
      ImportUndo undo,
      StandEdits edits,
      Markets markets,
      StoredRegimes regimes,
      Clock clock,
      Access access) {
    this.request = request;
    this.estates = estates;
    this.setup = setup;
    this.matches = matches;
    this.imports = imports;
    this.shapes = shapes;
    this.undo = undo;
    this.edits = edits;
    this.markets = markets;
    this.regimes = regimes;
    this.clock = clock;
    this.access = access;
  }

  @GET
  public Response start() {
    return request.show(
        EstateTemplates.start(estates.visibleTo(access).all(), regimeChoices(request.query())));
  }

  @POST
  @Path("example")
  public Response loadExample(InputStream body) throws IOException {
    String regime = RegimeChoice.forNewEstate(request.form(body));
    String name = setup.freeName(EXAMPLE);
    try (Upload priceFile = example("prices.csv");
        Upload standFile = example("estate.csv");
        Upload shapeFile = example("estate.geojson")) {
      List<DatedPrices> prices =
          PriceFile.read(priceFile.file(), Hints.NONE, null).entries().stream()
              .map(PriceFile.Entry::prices)
              .toList();
      ImportFile stands = ImportFile.read(standFile.file(), Hints.NONE, null, imports.today());
      Set<String> ids =
          stands.sheet().rows().stream().map(GivenStand::id).collect(Collectors.toSet());
      ShapeJoin outlines =
          ShapeJoin.read(shapeFile.file(), Hints.NONE, "id", ids, StandColumns.LAYOUT);
      setup.addStands(
          access,
          new EstateSetup.WithOwnMarket(name, EXAMPLE_RATE, regime, MarketSettings.DEFAULT, prices),
          () -> {
            imports.put(name, stands, StandImport.Choices.NONE, null);
            return shapes.put(name, outlines, null, Precondition.NONE);
          });
    }
    return request.open("estates", name);
  }

  @GET
  @Path("new")
  public Response standForm() {
    Form query = request.query();
    return request.show(
        EstateTemplates.newStand(
            terms(query), "bare".equals(query.get("kind")), Year.now(clock).getValue()));
  }

  @POST
  @Path("new")
  public Response addStand(InputStream body) throws IOException {
    Form form = request.form(body);
    EstateStand stand = EstateFormJson.stand(form.text("id"), form);
    EstateSetup.Target target = EstateFormJson.target(form, LocalDate.now(clock));
    Optional<TemplateInstance> question = questionAboutPrices(target, form);
    if (question.isPresent()) {
      return request.show(question.get());
    }
    setup.addStands(
        access,
        target,
        () -> {
          edits.add(target.estate(), stand);
          setTitleIfNew(target, form);
          return stand;
        });
    return request.openAddress(StandPages.address(target.estate(), stand.id()));
  }

  /** The body is the file, so the form's fields are in the address. */
  @POST
  @Path("import-preview")
  public Response preview(InputStream body) throws IOException {
    Form form = request.query();
    TermsChoice terms = terms(form);
    ImportForm fields = new ImportForm(form, regimes.namesVisibleTo(access));
    try (StandUploads upload = StandUploads.of(body, form)) {
      List<String> ids = new ArrayList<>();
      ImportPreview preview =
          ImportPreview.of(
              upload.file(),
              upload.added(fields.hints()),
              null,
              imports.today(),
              file -> {
                if (file.sheet().hasIds()) {
                  file.sheet().rows().forEach(row -> ids.add(row.id()));
                }
                return imports.preview(terms.estate(), file, fields.choices());
              });
      String estate = terms.estate();
      if (estate != null
          && preview.hasOnlyShapes()
          && form.get("asStands") == null
          && form.under("column.").isEmpty()) {
        ShapeJoin join = new ShapeForm(form).read(shapes, estate, upload.file());
        return request.show(ShapeTemplates.preview(estate, shapes.preview(estate, join), true));
      }
      return request.show(
          ImportTemplates.preview(
              preview,
              ColumnChoice.of(preview.outline(), fields.hints().columns().keySet()),
              withOffer(terms, ids)));
    }
  }

  @POST
  @Path("import")
  public Response importFile(InputStream body) throws IOException {
    Form form = request.query();
    ImportForm fields = new ImportForm(form, regimes.namesVisibleTo(access));
    ImportFile file;
    try (StandUploads upload = StandUploads.of(body, form)) {
      file = ImportFile.read(upload.file(), upload.added(fields.hints()), null, imports.today());
    }
    String existing = terms(form).estate();
    StandImport expected = imports.preview(existing, file, fields.choices());
    fields.requireSettled(expected);
    if (fields.mustAskOrder(expected)) {
      return request.show(ImportTemplates.askOrders(expected.inTheYearOfACut()));
    }
    EstateSetup.Target target = EstateFormJson.target(form, LocalDate.now(clock));
    Optional<TemplateInstance> question = questionAboutPrices(target, form);
    if (question.isPresent()) {
      return request.show(question.get());
    }
    StandImports.Imported imported =
        setup.addStands(
            access,
            target,
            () -> {
              setTitleIfNew(target, form);
              return imports.put(target.estate(), file, fields.choices(), fields.fileName());
            });
    if (existing == null && fields.showedEveryBadRowOf(imported.effect())) {
      return request.open("estates", target.estate());
    }
    return request.show(
        ImportTemplates.imported(
            target.estate(),
            imported.effect(),
            existing == null ? List.of() : undo.list(existing)));
  }

  private Optional<TemplateInstance> questionAboutPrices(EstateSetup.Target target, Form form) {
    return target instanceof EstateSetup.WithOwnMarket own
        ? MarketPages.questionAbout(markets, setup.freeName(own.estate()), own.prices(), form)
        : Optional.empty();
  }

  private void setTitleIfNew(EstateSetup.Target target, Form form) {
    if (!(target instanceof EstateSetup.Existing)) {
      estates.setTitle(target.estate(), form.text("name"));
    }
  }

  /** Adds the estates that a file could update, unless it was chosen on an estate's own page. */
  private TermsChoice withOffer(TermsChoice terms, List<String> ids) {
    return terms.estate() != null && terms.typed().get("offered") == null
        ? terms
        : terms.offering(matches.of(access, nameOfFile(terms.typed()).orElse(null), ids));
  }

  private static Optional<String> nameOfFile(Form form) {
    return Optional.ofNullable(form.get("filename")).flatMap(EstateNames::fromFileName);
  }

  private TermsChoice terms(Form form) {
    String estate = form.get("estate");
    String name = nameOfFile(form).orElse(request.words().say("defaultEstate"));
    return new TermsChoice(
        estate == null ? null : setup.nameIfVisible(access, estate),
        form,
        setup.freeName(name),
        markets.visibleTo(access).all(),
        regimeChoices(form),
        List.of());
  }

  private List<RegimeChoice> regimeChoices(Form form) {
    return RegimeChoice.allOf(
        regimes.namesVisibleTo(access), RegimeChoice.forNewEstate(form), request.words());
  }

  private static Upload example(String file) throws IOException {
    return FileOptions.upload(
        new ByteArrayInputStream(Assets.text("examples/" + file).getBytes(StandardCharsets.UTF_8)));
  }
}
