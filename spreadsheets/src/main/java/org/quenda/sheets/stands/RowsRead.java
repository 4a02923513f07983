package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.SITE_INDEX;
import static org.quenda.sheets.stands.StandColumns.YEAR;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.GivenStand;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.MemoryLimit;
import org.quenda.sheets.table.Table;
import org.quenda.sheets.table.TotalRows;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * The rows of a table of stands, sorted into the good and the bad.
 *
 * @param stands with those that have a fault but can be kept for their area
 * @param notes all that was settled or passed over, by the table too
 * @param shapes null unless the table is a GIS layer
 */
record RowsRead(
    List<GivenStand> stands,
    List<BadRow> badRows,
    List<Message> notes,
    @Nullable StandShapes shapes) {
  private static final long BYTES_OF_AN_ENTRY = 48;
  private static final long BYTES_OF_A_FAULT = 700;

  /**
   * Reads a table in which each id is one stand.
   *
   * @param defaultSpecies the species of the rows that name none; or null
   */
  static RowsRead ofStands(
      Table table, TreeSheets trees, Hints hints, @Nullable Species defaultSpecies, int planYear)
      throws IOException {
    RowNotes notes = new RowNotes();
    TotalRows totals = new TotalRows();
    List<RowFigures> rows = figures(table, totals, notes, new OwnColumns(table, notes)::of);
    PlansReadBack.settle(rows, table);
    ForeignColumns.passOver(rows, table, notes);
    List<Message> aboutTrees = trees.settle(rows, table);
    Optional<Message> undated = Ages.settleMissingYear(rows, table.questions(), hints);
    rows.forEach(row -> Ages.settlePlantingYear(row, planYear, notes));
    UnitDoubts units = new UnitDoubts(rows, table);
    LayerRows layer =
        table.layer().map(found -> new LayerRows(found, table.questions(), hints)).orElse(null);
    if (layer != null) {
      layer.settleAreaUnit(rows);
    }
    units.settleAreas();
    if (layer != null) {
      RepeatedIds.settleSpellings(rows, table.questions());
      rows = layer.settle(rows);
      units = new UnitDoubts(rows, table);
    }
    units.settleTreeCounts();
    units.settleSiteClasses();
    units.settleFractions();
    RepeatedIds.settleSpellings(rows, table.questions());
    rows = RepeatedIds.settle(rows, notes, layer != null);
    for (RowFigures row : rows) {
      if (row.mayBePlanned() && row.has(SITE_INDEX) && !row.needsSiteIndex()) {
        notes.add(
            "site index",
            row.row(),
            some -> Message.of("file-site-index-from-height", "rows", some));
      }
    }
    List<Message> aboutUses = UseColumn.settle(rows, table, hints);
    RowsRead read = sorted(rows, table, totals, notes, defaultSpecies, true);
    read.notes.addAll(0, aboutUses);
    undated.ifPresent(read.notes::add);
    read.notes.addAll(aboutTrees);
    if (layer == null) {
      return read;
    }
    read.notes.addAll(layer.notes());
    return new RowsRead(read.stands, read.badRows, read.notes, layer.shapes());
  }

  /** Reads a table in which each row is a measurement, and the rows of one plot share an id. */
  static RowsRead ofMeasurements(Table table, @Nullable Species defaultSpecies) throws IOException {
    RowNotes notes = new RowNotes();
    TotalRows totals = new TotalRows();
    List<RowFigures> rows = figures(table, totals, notes, values -> Map.of());
    rows.stream()
        .filter(row -> row.has(YEAR))
        .forEach(row -> Ages.settlePlantingYear(row, (int) row.figure(YEAR), notes));
    UnitDoubts units = new UnitDoubts(rows, table);
    units.settlePlotAreas();
    units.settleTreeCounts();
    RepeatedIds.settleSpellings(rows, table.questions());
    return sorted(rows, table, totals, notes, defaultSpecies, false);
  }

  /** Returns the figures of each row that is no total. */
  private static List<RowFigures> figures(
      Table table,
      TotalRows totals,
      RowNotes notes,
      Function<Table.Values, Map<String, String>> ownColumns)
      throws IOException {
    StandReader reader = new StandReader(table, notes);
    List<RowFigures> rows = new ArrayList<>();
    boolean ofLayer = table.layer().isPresent();
    Set<Integer> labelledTotals = new HashSet<>();
    MemoryLimit memory = MemoryLimit.ofKeptCells();
    table.forEach(
        values -> {
          if (!ofLayer && Subtotals.passOver(values, totals)) {
            labelledTotals.add(values.row());
          } else {
            RowFigures row = reader.read(values);
            row.setColumns(ownColumns.apply(values));
            row.columns().values().forEach(memory::keep);
            memory.take(
                BYTES_OF_AN_ENTRY * row.columns().size() + BYTES_OF_A_FAULT * row.faultCount());
            rows.add(row);
          }
        });
    return ofLayer ? rows : Subtotals.without(rows, labelledTotals, table.questions());
  }

  private static RowsRead sorted(
      List<RowFigures> rows,
      Table table,
      TotalRows totals,
      RowNotes notes,
      @Nullable Species defaultSpecies,
      boolean keepUnplanned) {
    RowsRead read =
        new RowsRead(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(table.noteTexts()), null);
    Map<String, String> headers = table.columnsUsed();
    for (RowFigures row : rows) {
      boolean isFault = row.refusal() != null || row.species().kind() == null;
      try {
        if (row.refusal() == null) {
          read.stands.add(row.toGivenStand(defaultSpecies));
          continue;
        }
      } catch (InvalidInputException e) {
        row.refuse(e.field(), e.text());
      }
      BadRow bad = Objects.requireNonNull(row.refusal());
      // A row with no area of its own may still be about a stored stand that has one.
      if (keepUnplanned && row.isOfOneStand() && (row.has(AREA) || !isFault)) {
        read.stands.add(UnplannedRow.read(row, bad, isFault, defaultSpecies));
      } else {
        read.badRows.add(bad.namingHeaders(headers));
      }
    }
    totals.note(StandColumns.LAYOUT).ifPresent(read.notes::add);
    read.notes.addAll(notes.all());
    return read;
  }
}
