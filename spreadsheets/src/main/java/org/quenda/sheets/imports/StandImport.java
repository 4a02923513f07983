package org.quenda.sheets.imports;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.imports.ExportedRow;
import org.quenda.planning.imports.FigureChange;
import org.quenda.planning.imports.RowOutcome;
import org.quenda.planning.imports.StoredStands;
import org.quenda.planning.imports.UnnamedStands;
import org.quenda.planning.stand.GivenRules;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.planning.stand.StandId;
import org.quenda.planning.stand.StandParts;
import org.quenda.planning.stand.StandRecord;
import org.quenda.planning.tables.CoverTables;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.CoverNames;
import org.quenda.sheets.stands.NoModelNotes;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.stands.StandSheet;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.message.Message;

/**
 * What a file does to an estate. A preview shows it, and an import stores it, so the two agree. One
 * bad row does not stop the rest.
 */
public final class StandImport {
  /**
   * What a user has settled beside the file.
   *
   * @param speciesOfNewStands for the rows that add a stand and name no species; or null
   * @param order of each new measurement and a cut of its year; null to have it guessed
   * @param regimes the names of those that a row may name, besides the built-in ones
   */
  public record Choices(
      @Nullable Species speciesOfNewStands,
      @Nullable MeasurementOrder order,
      List<String> regimes) {
    public static final Choices NONE = new Choices(null, null);

    public Choices(@Nullable Species speciesOfNewStands, @Nullable MeasurementOrder order) {
      this(speciesOfNewStands, order, List.of());
    }
  }

  /** The figures that change in one stored stand. */
  public record Changed(String id, List<FigureChange> figures) {}

  private final ImportFile file;
  private final StoredStands stored;
  private final CoverTables tables;
  private final Choices choices;
  private final int today;
  private final Instant now;
  private final Questions questions;
  private final List<RowOutcome> outcomes = new ArrayList<>();
  private final List<BadRow> refused = new ArrayList<>();
  private final List<BadRow> losingTheirPlan = new ArrayList<>();
  private final UseChanges uses = new UseChanges();
  private final List<String> splitSince = new ArrayList<>();
  private final NoModelNotes withoutModel;
  private final List<String> losingTheirModel = new ArrayList<>();

  /** Whether the file lacks the columns to add a pine stand, and is about stored stands. */
  private boolean onlyCorrects;

  private final ImportedShapes shapes;
  private int keptDespiteFaults;
  private int newWithoutSpecies;

  /** Works the import out for an estate with no yield tables. */
  public StandImport(
      ImportFile file, StoredStands stored, Choices choices, int today, Instant now) {
    this(file, stored, CoverTables.NONE, choices, today, now);
  }

  /** Works the import out for an estate whose stands have no shapes. */
  public StandImport(
      ImportFile file,
      StoredStands stored,
      CoverTables tables,
      Choices choices,
      int today,
      Instant now) {
    this(file, stored, Map.of(), tables, choices, today, now);
  }

  /**
   * Works the import out.
   *
   * @param storedShapes by the ids of their stands. They matter only if the file is a GIS layer
   * @throws InvalidInputException if the file lacks columns and corrects no stored stand, or would
   *     make the estate too large
   */
  public StandImport(
      ImportFile file,
      StoredStands stored,
      Map<String, Shape> storedShapes,
      CoverTables tables,
      Choices choices,
      int today,
      Instant now) {
    shapes = new ImportedShapes(file.sheet().shapes(), storedShapes);
    this.file = file.forEstate(choices.regimes(), tables);
    withoutModel = new NoModelNotes(tables);
    this.stored = stored;
    this.tables = tables;
    this.choices = choices;
    this.today = today;
    this.now = now;
    questions = new Questions(file.hints());
    onlyCorrects = file.lacksColumns() != null;
    if (hasIds()) {
      matchByIds();
    } else {
      matchByFigures();
    }
    if (stored.ids().size() + added() > Estate.MOST_STANDS) {
      throw new InvalidInputException(
          SheetFile.WHOLE, Message.of("estate-too-many-stands", "most", Estate.MOST_STANDS));
    }
  }

  /** Returns the outcome of each good row, in the order of the file. */
  public List<RowOutcome> outcomes() {
    return List.copyOf(outcomes);
  }

  public boolean hasIds() {
    return file.sheet().hasIds();
  }

  /** Returns the shapes that are new or different, by the ids of their stands. */
  public Map<String, Shape> changedShapes() {
    return shapes.changed();
  }

  /** Whether any stand is read, and the file has a column of areas or has polygons. */
  public boolean hasAreas() {
    return !outcomes.isEmpty()
        && (columnsUsed().containsKey("area_ha") || file.sheet().shapes() != null);
  }

  /** Whether the file has a column of uses. */
  public boolean hasUses() {
    return columnsUsed().containsKey(StandColumns.USE.name());
  }

  public int goodRows() {
    return outcomes.size();
  }

  /** Returns the area of the stands that are read. One with no area counts as 1 ha. */
  public double hectares() {
    return withoutModel.hectares();
  }

  /**
   * Returns how many of the bad rows still add a stand, which counts in the area and has no plan.
   */
  public int keptDespiteFaults() {
    return keptDespiteFaults;
  }

  public int added() {
    return (int) outcomes.stream().filter(RowOutcome::isAdded).count();
  }

  public int updated() {
    return (int) outcomes.stream().filter(this::updates).count();
  }

  public int unchanged() {
    return goodRows() - added() - updated();
  }

  /** Returns how many rows add a stand without naming its species. */
  public int newWithoutSpecies() {
    return newWithoutSpecies;
  }

  /** Returns what changes in the first of the updated stands. */
  public List<Changed> changes(int mostStands) {
    return outcomes.stream()
        .filter(this::updates)
        .limit(mostStands)
        .map(
            outcome ->
                new Changed(
                    outcome.id(),
                    Stream.concat(
                            outcome.changes().stream(), shapes.changeOf(outcome.id()).stream())
                        .toList()))
        .toList();
  }

  private boolean updates(RowOutcome outcome) {
    return outcome.isUpdated()
        || (!outcome.isAdded() && shapes.changed().containsKey(outcome.id()));
  }

  /** Returns the rows for which {@link Choices#order} matters. */
  public List<RowOutcome> inTheYearOfACut() {
    return outcomes.stream().filter(outcome -> outcome.sameYearCut() != null).toList();
  }

  public List<BadRow> badRows() {
    return file.sheet().badRowsWith(refused);
  }

  public Map<String, String> columnsUsed() {
    return file.sheet().columnsUsed();
  }

  public List<Question> questions() {
    return Stream.concat(file.sheet().questions().stream(), questions.all().stream()).toList();
  }

  /** Returns how the file was read, and which of its rows will have no effect. */
  public List<Message> notes() {
    StandSheet sheet = file.sheet();
    List<Message> notes = new ArrayList<>(sheet.notes());
    notes.addAll(uses.notes(hasUses()));
    notes.addAll(questions.notes());
    notes.addAll(withoutModel.notes());
    notes.addAll(shapes.notes());
    if (!losingTheirModel.isEmpty()) {
      notes.add(
          Message.of(
              "import-takes-model-away",
              "count",
              losingTheirModel.size(),
              "stands",
              StandId.firstFew(losingTheirModel)));
    }
    if (onlyCorrects) {
      notes.add(Message.of("import-only-corrects"));
      if (!sheet.columnsIgnored().isEmpty()) {
        notes.add(
            Message.of(
                "import-columns-as-text", "headers", StandId.firstFew(sheet.columnsIgnored())));
      }
    }
    if (!hasIds() && !stored.ids().isEmpty()) {
      notes.add(Message.of("import-without-ids", "added", added(), "known", goodRows() - added()));
    }
    List<String> felled = passedOver(RowOutcome.PassedOver.FELLED);
    if (!felled.isEmpty()) {
      notes.add(
          Message.of(
              "import-of-felled-trees",
              "count",
              felled.size(),
              "stands",
              StandId.firstFew(felled)));
    }
    List<String> outdated = passedOver(RowOutcome.PassedOver.OUTDATED);
    if (!outdated.isEmpty()) {
      notes.add(
          Message.of(
              "import-outdated", "count", outdated.size(), "stands", StandId.firstFew(outdated)));
    }
    List<String> ended = passedOver(RowOutcome.PassedOver.ENDED);
    if (!ended.isEmpty()) {
      notes.add(
          Message.of(
              "import-before-renewal", "count", ended.size(), "stands", StandId.firstFew(ended)));
    }
    if (!splitSince.isEmpty()) {
      notes.add(
          Message.of(
              "import-area-before-split",
              "count",
              splitSince.size(),
              "stands",
              StandId.firstFew(splitSince)));
    }
    if (!losingTheirPlan.isEmpty()) {
      notes.add(
          Message.of(
              "import-leaves-no-plan",
              "count",
              losingTheirPlan.size(),
              "stands",
              StandId.firstFew(losingTheirPlan.stream().map(BadRow::id).toList()),
              "reason",
              losingTheirPlan.get(0).description()));
    }
    return notes;
  }

  private List<String> passedOver(RowOutcome.PassedOver reason) {
    return outcomes.stream()
        .filter(outcome -> outcome.passedOver() == reason)
        .map(RowOutcome::id)
        .toList();
  }

  private void matchByIds() {
    StandSheet sheet = file.sheet();
    Map<String, String> storedIds = LikeIds.settle(sheet.rows(), stored.ids(), questions);
    InvalidInputException lacksColumns = file.lacksColumns();
    if (lacksColumns != null
        && questions.all().isEmpty()
        && Stream.concat(
                sheet.rows().stream().map(GivenStand::id), sheet.badRows().stream().map(BadRow::id))
            .noneMatch(id -> id != null && stored.ids().contains(id))) {
      if (!sheet.listsStands()) {
        throw lacksColumns;
      }
      onlyCorrects = false;
    }
    for (GivenStand row : sheet.rows()) {
      Optional<StandRecord> known = stored.find(storedIds.getOrDefault(row.id(), row.id()));
      if (known.isPresent()) {
        GivenStand edits =
            sheet.isOfPlans()
                ? ExportedRow.editsIn(row, known.get().current(), tables, today)
                : row;
        GivenStand named = shapes.keepingOwnArea(known.get(), withSpeciesOf(known.get(), edits));
        attempt(row, () -> RowOutcome.updating(known.get(), named, choices.order(), today, now))
            .ifPresent(outcome -> keep(row, outcome));
      } else {
        attempt(row, () -> adding(row))
            .or(() -> addingDespite(refused.get(refused.size() - 1), row))
            .ifPresent(outcome -> keep(row, outcome));
      }
    }
  }

  /** Gives the species to a row that completes a stored pine stand, or plants bare land. */
  private GivenStand withSpeciesOf(StandRecord known, GivenStand row) {
    if (row.species() != null
        || !row.cover().text().isEmpty()
        || !row.givesFigures()
        || !(known.current().measurement().stand() instanceof UnmodeledStand stand)
        || !(stand.isBare() || stand.kind() == UnmodeledStand.Kind.UNMEASURED)) {
      return row;
    }
    Optional<Species> stated = CoverNames.speciesOf(stand.cover());
    if (stated.isEmpty()) {
      newWithoutSpecies++;
    }
    return row.withSpecies(stated.orElse(choices.speciesOfNewStands()));
  }

  /** Adds the stand of a bad row with no plan, so that the estate has its area. */
  private Optional<RowOutcome> addingDespite(BadRow bad, GivenStand row) {
    if (onlyCorrects || !StandId.canBeNew(row.id())) {
      return Optional.empty();
    }
    Optional<RowOutcome> outcome =
        file.sheet()
            .keptDespite(withChosenSpecies(row), bad)
            .map(stand -> new RowOutcome(null, StandRecord.begin(stand, today, now), null, null));
    keptDespiteFaults += outcome.isPresent() ? 1 : 0;
    return outcome;
  }

  private GivenStand withChosenSpecies(GivenStand row) {
    return namesNoSpecies(row) ? row.withSpecies(choices.speciesOfNewStands()) : row;
  }

  private static boolean namesNoSpecies(GivenStand row) {
    return row.species() == null && row.cover().text().isEmpty();
  }

  private void matchByFigures() {
    UnnamedStands unnamed = new UnnamedStands(stored);
    List<GivenStand> rows = file.sheet().rows();
    String suffix = unnamed.freeSuffix(rows.stream().map(GivenStand::id).toList());
    for (GivenStand row : rows) {
      attempt(
              row,
              () -> {
                // Rules are checked against the stand that gets them, which may be a stored one.
                GivenStand named = row.withId(row.id() + suffix);
                return unnamed
                    .take(adding(named.withRules(GivenRules.NONE)).after())
                    .map(known -> RowOutcome.keeping(known, row, today, now))
                    .orElseGet(() -> adding(named));
              })
          .ifPresent(outcome -> keep(row, outcome));
    }
  }

  private RowOutcome adding(GivenStand row) {
    if (onlyCorrects && row.cover().kind() == null && !row.missingColumns().isEmpty()) {
      throw new InvalidInputException("id", Message.of("import-no-stand-to-correct"));
    }
    return RowOutcome.adding(withChosenSpecies(row), today, now);
  }

  private Optional<RowOutcome> attempt(GivenStand row, Supplier<RowOutcome> outcome) {
    try {
      return Optional.of(outcome.get());
    } catch (InvalidInputException e) {
      refused.add(BadRow.of(row.id(), row.details().row(), e));
      return Optional.empty();
    }
  }

  private void keep(GivenStand row, RowOutcome withoutShape) {
    RowOutcome outcome = shapes.add(row, withoutShape);
    outcomes.add(outcome);
    uses.add(row, outcome);
    if (!shapes.givesAreaOf(row)
        && StandParts.isAreaBeforeASplit(outcome.after(), row.details().areaHa())) {
      splitSince.add(outcome.id());
    }
    withoutModel.add(outcome.after().current());
    if (outcome.isUpdated() && outcome.losesItsModel()) {
      losingTheirModel.add(outcome.id());
    }
    if (outcome.isUpdated()) {
      outcome
          .obstacleToPlanning(today)
          .ifPresent(
              cause -> losingTheirPlan.add(BadRow.of(outcome.id(), row.details().row(), cause)));
    }
    if (outcome.isAdded()
        && namesNoSpecies(row)
        && outcome.after().current().measurement().stand().hasGrowthModel()) {
      newWithoutSpecies++;
    }
  }
}
