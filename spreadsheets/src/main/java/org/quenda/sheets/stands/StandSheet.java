package org.quenda.sheets.stands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.tables.CoverTables;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Layout;
import org.quenda.sheets.table.Outline;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.SheetFile;
import org.quenda.sheets.table.Table;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * What the rows of a stands file say, before anything that they leave out is filled in. An import
 * fills that in from the stands that the estate has, and {@link StandFile} from the defaults.
 *
 * @param headerText where the header was found, in words
 * @param columnsUsed from our name for each column to its header in the file
 * @param notes what was settled or passed over
 * @param hasIds false if the stands are named by their rows
 * @param shapes null unless the file is a GIS layer, or is joined to one
 */
public record StandSheet(
    Message headerText,
    Map<String, String> columnsUsed,
    List<String> columnsIgnored,
    List<Message> notes,
    List<Question> questions,
    boolean hasIds,
    List<GivenStand> rows,
    List<BadRow> badRows,
    @Nullable StandShapes shapes) {

  /** Makes a sheet whose stands have no shapes. */
  public StandSheet(
      Message headerText,
      Map<String, String> columnsUsed,
      List<String> columnsIgnored,
      List<Message> notes,
      List<Question> questions,
      boolean hasIds,
      List<GivenStand> rows,
      List<BadRow> badRows) {
    this(headerText, columnsUsed, columnsIgnored, notes, questions, hasIds, rows, badRows, null);
  }

  /** Reads a file for a plan of this year. */
  public static StandSheet read(Path path, Layout layout, Hints hints, @Nullable Species species)
      throws IOException {
    return read(path, layout, hints, species, Year.now(ZoneId.systemDefault()).getValue());
  }

  /**
   * Reads a file, or throws {@link InvalidInputException} if it cannot be read as a whole.
   *
   * @param layout {@link StandColumns#LAYOUT} or {@link StandColumns#CORRECTIONS}
   * @param species of the rows that name none; or null
   * @param planYear to which an undated row's age is counted from its planting year
   */
  public static StandSheet read(
      Path path, Layout layout, Hints hints, @Nullable Species species, int planYear)
      throws IOException {
    try (SheetFile file = SheetFile.open(path)) {
      TreeSheets trees = TreeSheets.in(file, hints);
      Table table = trees.stands(layout);
      RowsRead rows = RowsRead.ofStands(table, trees, hints, species, planYear);
      List<Message> notes = new ArrayList<>(rows.notes());
      boolean hasIds = table.has(StandColumns.ID);
      if (!hasIds) {
        notes.add(Message.of("file-named-by-row"));
      }
      return new StandSheet(
          table.whereText(),
          table.columnsUsed(),
          table.columnsIgnored(),
          notes,
          table.questions().all(),
          hasIds,
          rows.stands(),
          rows.badRows(),
          rows.shapes());
    }
  }

  /** Returns the header of a file's stands, which is never that of a tree list beside them. */
  public static Outline outline(Path path, Layout layout, Hints hints) throws IOException {
    try (SheetFile file = SheetFile.open(path)) {
      SheetFile others = TreeSheets.in(file, hints).others();
      boolean chosen = hints.sheet() != null || others.sheets().isEmpty();
      return Outline.of(file, chosen ? file : others, layout, hints);
    }
  }

  /**
   * Returns this sheet with each row's regime found among the built-in ones and some others, by
   * name. Until then, a row's regime is the text of its cell.
   */
  public StandSheet withRegimes(Collection<String> custom) {
    RegimeColumn column =
        RegimeColumn.settle(rows, columnsUsed.getOrDefault(StandColumns.REGIME.name(), ""), custom);
    return new StandSheet(
        headerText,
        columnsUsed,
        columnsIgnored,
        Stream.concat(notes.stream(), column.notes().stream()).toList(),
        questions,
        hasIds,
        column.rows(),
        badRows,
        shapes);
  }

  /** Returns this sheet for an estate with yield tables, whose covers need no area to be kept. */
  public StandSheet withTables(CoverTables tables) {
    return new StandSheet(
        headerText,
        columnsUsed,
        columnsIgnored,
        notes,
        questions,
        hasIds,
        rows.stream().map(row -> row.servedBy(tables)).toList(),
        badRows,
        shapes);
  }

  /** Whether this is a file of plans that Quenda wrote. */
  public boolean isOfPlans() {
    return questions.stream().anyMatch(question -> question.key().equals(PlansReadBack.QUESTION));
  }

  /**
   * Whether a file that lacks a growth model's columns is still a list of stands with their areas
   * and species. It is not if it measures pines under a header that may only have been missed.
   */
  public boolean listsStands() {
    return Stream.of(StandColumns.ID, StandColumns.SPECIES)
            .allMatch(column -> columnsUsed.containsKey(column.name()))
        && (shapes != null || columnsUsed.containsKey(StandColumns.AREA.name()))
        && (awaitsProjection() || rows.stream().anyMatch(row -> row.cover().kind() != null))
        && rows.stream().noneMatch(row -> row.trees().areCounted());
  }

  /** Until then, a layer's rows that give no area are all refused. */
  private boolean awaitsProjection() {
    return questions.stream().anyMatch(question -> question.takesAnyCode() && question.isOpen());
  }

  /**
   * Returns the stand that keeps a refused row's area. There is none for a file with no ids, whose
   * mended row could not be matched with it.
   */
  public Optional<EstateStand> keptDespite(GivenStand row, BadRow bad) {
    return hasIds ? row.keptDespite(bad.column(), bad.text()) : Optional.empty();
  }

  /** Returns the file's bad rows and those that a later step refused, in the order of the file. */
  public List<BadRow> badRowsWith(List<BadRow> refused) {
    return Stream.concat(
            badRows.stream(), refused.stream().map(row -> row.namingHeaders(columnsUsed)))
        .sorted(Comparator.comparingInt(BadRow::row))
        .toList();
  }
}
