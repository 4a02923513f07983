package org.quenda.sheets.stands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.stand.StandId;
import org.quenda.planning.stand.StandRecord;
import org.quenda.planning.stand.StandRules;
import org.quenda.planning.tables.CoverTables;
import org.quenda.sheets.shapes.ShapeAreas;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * The stands of a spreadsheet or a GIS layer, its bad rows, and how it was read.
 *
 * @param headerText where the header was found, in words
 * @param columnsUsed from our name for each column to its header in the file
 * @param noteTexts what was settled or passed over
 * @param allStands with those that have no growth model, among them each bad row that has an id and
 *     an area
 * @param shapes by the ids of their stands; empty unless the file is a GIS layer, or is joined to
 *     one
 */
public record StandFile(
    Message headerText,
    Map<String, String> columnsUsed,
    List<String> columnsIgnored,
    List<Message> noteTexts,
    List<StandRow> allStands,
    List<BadRow> badRows,
    Map<String, Shape> shapes) {

  private static final int UNUSED_COLUMNS_LISTED = 300;

  /** Makes a file whose stands have no shapes. */
  public StandFile(
      Message headerText,
      Map<String, String> columnsUsed,
      List<String> columnsIgnored,
      List<Message> noteTexts,
      List<StandRow> allStands,
      List<BadRow> badRows) {
    this(headerText, columnsUsed, columnsIgnored, noteTexts, allStands, badRows, Map.of());
  }

  /** Takes a header's place and notes that are already worded, and so are never translated. */
  public StandFile(
      String header,
      Map<String, String> columnsUsed,
      List<String> columnsIgnored,
      List<String> notes,
      List<StandRow> stands,
      List<BadRow> badRows) {
    this(
        Message.verbatim(header),
        columnsUsed,
        columnsIgnored,
        notes.stream().map(Message::verbatim).toList(),
        stands,
        badRows);
  }

  /** Throws {@link InvalidInputException} if the file as a whole cannot be read. */
  public static StandFile read(Path path, Hints hints) throws IOException {
    return read(path, hints, null);
  }

  /** Reads a file in which every stand that names no species is of the given one, if any. */
  public static StandFile read(Path path, Hints hints, @Nullable Species species)
      throws IOException {
    return read(path, hints, species, Year.now(ZoneId.systemDefault()).getValue());
  }

  /** Reads a file for a plan of the given year, to which ages are counted from planting years. */
  public static StandFile read(Path path, Hints hints, @Nullable Species species, int planYear)
      throws IOException {
    return read(path, hints, species, planYear, List.of());
  }

  /** Reads a file whose rows may name some regimes besides the built-in ones. */
  public static StandFile read(
      Path path, Hints hints, @Nullable Species species, int planYear, Collection<String> regimes)
      throws IOException {
    return read(path, hints, species, planYear, regimes, CoverTables.NONE);
  }

  /** Reads a file for a plan with yield tables, whose covers need no area to be kept. */
  public static StandFile read(
      Path path,
      Hints hints,
      @Nullable Species species,
      int planYear,
      Collection<String> regimes,
      CoverTables tables)
      throws IOException {
    return read(path, hints, species, planYear, regimes, tables, null);
  }

  /** Reads a file, and joins the shapes of a GIS file to its stands if one is given. */
  public static StandFile read(
      Path path,
      Hints hints,
      @Nullable Species species,
      int planYear,
      Collection<String> regimes,
      CoverTables tables,
      @Nullable ShapeFile shapes)
      throws IOException {
    InvalidInputException lacksColumns = null;
    StandSheet sheet;
    try {
      sheet = StandSheet.read(path, StandColumns.LAYOUT, hints, species, planYear);
    } catch (InvalidInputException notWhole) {
      lacksColumns = notWhole;
      try {
        sheet = StandSheet.read(path, StandColumns.CORRECTIONS, hints, species, planYear);
      } catch (InvalidInputException e) {
        throw e.field().equals(Questions.FIELD) ? e : notWhole;
      }
    }
    if (shapes != null) {
      sheet = shapes.joinTo(sheet, hints);
    }
    if (lacksColumns != null && !sheet.listsStands()) {
      throw lacksColumns;
    }
    return of(sheet.withRegimes(regimes).withTables(tables), planYear);
  }

  private static StandFile of(StandSheet sheet, int planYear) {
    List<StandRow> stands = new ArrayList<>();
    List<BadRow> refused = new ArrayList<>();
    for (GivenStand row : sheet.rows()) {
      try {
        EstateStand stand = row.toNewStand();
        if (!stand.rules().equals(StandRules.NONE)) {
          // This refuses the rules that an estate would, such as a cut in a year that is past.
          var unused = StandRecord.begin(stand, planYear, Instant.EPOCH);
        }
        stands.add(StandRow.of(stand));
      } catch (InvalidInputException e) {
        BadRow bad = BadRow.of(row.id(), row.details().row(), e);
        refused.add(bad);
        sheet.keptDespite(row, bad).map(StandRow::of).ifPresent(stands::add);
      }
    }
    Map<String, Shape> shapes = new LinkedHashMap<>();
    ShapeAreas areas = new ShapeAreas();
    StandShapes given = sheet.shapes();
    for (StandRow stand : stands) {
      Shape shape = given == null ? null : given.byId().get(stand.id());
      if (given != null && shape != null) {
        shapes.put(stand.id(), shape);
        if (given.measured().contains(stand.id())) {
          areas.addTaken(stand.id());
        } else {
          areas.compare(stand.toEstateStand().details(), shape);
        }
      }
    }
    return new StandFile(
        sheet.headerText(),
        sheet.columnsUsed(),
        sheet.columnsIgnored(),
        Stream.concat(sheet.notes().stream(), areas.notes().stream()).toList(),
        stands,
        sheet.badRowsWith(refused),
        shapes);
  }

  /** Returns the stands that have a growth model, and so a species and a starting state. */
  public List<StandRow> stands() {
    return allStands.stream().filter(row -> row.measured().hasGrowthModel()).toList();
  }

  /** Returns {@link #headerText} in English. */
  public String header() {
    return headerText.english();
  }

  /** Returns {@link #noteTexts} in English. */
  public List<String> notes() {
    return noteTexts.stream().map(Message::english).toList();
  }

  /** Returns {@link #descriptionTexts} in English. */
  public List<String> description() {
    return descriptionTexts().stream().map(Message::english).toList();
  }

  /** Returns how the file was read: the columns used, those not used, and the notes. */
  public List<Message> descriptionTexts() {
    List<Object> columns = new ArrayList<>();
    columnsUsed.forEach(
        (column, header) ->
            columns.add(
                column.equals(header)
                    ? column
                    : Message.of(
                        "file-column-read-from",
                        "column",
                        column,
                        "header",
                        StandId.tidy(header))));
    List<Message> lines = new ArrayList<>();
    lines.add(Message.of("file-columns-used", "where", headerText, "columns", columns));
    if (!columnsIgnored.isEmpty()) {
      lines.add(
          Message.of(
              "file-columns-not-used",
              "headers",
              columnsIgnored.stream().limit(UNUSED_COLUMNS_LISTED).map(StandId::tidy).toList()));
    }
    lines.addAll(noteTexts);
    return lines;
  }
}
