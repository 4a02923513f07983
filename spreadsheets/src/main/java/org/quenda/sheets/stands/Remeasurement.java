package org.quenda.sheets.stands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.stand.MeasuredGrowth;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.SheetFile;
import org.quenda.sheets.table.Table;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Species;
import org.quenda.simulator.StandState;
import org.quenda.simulator.message.Message;

/** Two measurements of one plot, and the years between them. */
public record Remeasurement(String plot, MeasuredStand before, MeasuredStand after, int years) {
  /**
   * An id in Spain's National Forest Inventory: the round, the province and the plot's number, then
   * its class.
   */
  private static final Pattern INVENTORY_ID = Pattern.compile("IFN(\\d)_(\\d+_\\d+)(_.*)?");

  /**
   * The pairs in a file, how many rows were read, and the rows that could not be.
   *
   * @param notes what was settled or passed over
   */
  public record Found(
      List<Remeasurement> pairs, int rows, List<BadRow> badRows, List<Message> notes) {
    public Found(List<Remeasurement> pairs, int rows, List<BadRow> badRows) {
      this(pairs, rows, badRows, List.of());
    }
  }

  /** A row of a plot. Its round is the national inventory's, or 0 for an id of another form. */
  private record PlotRow(int round, @Nullable Integer year, MeasuredStand stand) {}

  /**
   * Reads the pairs in a stands file. Rows are of one plot if they share an id, or a plot number in
   * successive inventories.
   */
  public static Found read(Path path, Hints hints, @Nullable Species defaultSpecies)
      throws IOException {
    RowsRead rows;
    Map<String, String> headers;
    try (SheetFile file = SheetFile.open(path)) {
      Table table = new Table(file, StandColumns.PLOTS, hints);
      if (!table.has(StandColumns.ID)) {
        throw new InvalidInputException(SheetFile.WHOLE, Message.of("file-lacks-plot-ids"));
      }
      rows = RowsRead.ofMeasurements(table, defaultSpecies);
      headers = table.columnsUsed();
    }
    Map<String, List<PlotRow>> plots = new LinkedHashMap<>();
    List<BadRow> badRows = new ArrayList<>(rows.badRows());
    for (GivenStand row : rows.stands()) {
      MeasuredStand trees;
      try {
        trees = withBasalArea(row);
      } catch (InvalidInputException e) {
        badRows.add(BadRow.of(row.id(), row.details().row(), e).namingHeaders(headers));
        continue;
      }
      Matcher inventory = INVENTORY_ID.matcher(row.id());
      boolean inInventory = inventory.matches();
      int round = inInventory ? Integer.parseInt(inventory.group(1)) : 0;
      plots
          .computeIfAbsent(inInventory ? inventory.group(2) : row.id(), unused -> new ArrayList<>())
          .add(new PlotRow(round, row.trees().year(), trees));
    }
    List<Remeasurement> pairs = new ArrayList<>();
    plots.forEach((plot, plotRows) -> pairs.addAll(pairsOf(plot, plotRows)));
    badRows.sort(Comparator.comparingInt(BadRow::row));
    return new Found(
        pairs, plots.values().stream().mapToInt(List::size).sum(), badRows, rows.notes());
  }

  /** Returns the two measurements as a test of the growth model. */
  public MeasuredGrowth growth() {
    return new MeasuredGrowth(before, after, years);
  }

  /**
   * @deprecated use {@link MeasuredGrowth#flaw}
   */
  @Deprecated
  public Optional<String> flaw() {
    return growth().flaw().map(Message::english);
  }

  /**
   * @deprecated use {@link MeasuredGrowth#predicted}
   */
  @Deprecated
  public StandState predicted() {
    return growth().predicted();
  }

  private static MeasuredStand withBasalArea(GivenStand row) {
    if (row.toNewStand().measurement().stand() instanceof MeasuredStand stand
        && stand.basalArea() != null) {
      return stand;
    }
    throw new InvalidInputException("basal_area", Message.of("row-needs-basal-area"));
  }

  private static List<Remeasurement> pairsOf(String plot, List<PlotRow> plotRows) {
    boolean dated = plotRows.stream().allMatch(row -> row.year() != null);
    plotRows.sort(
        Comparator.comparingInt(PlotRow::round)
            .thenComparingInt(
                row -> dated ? Objects.requireNonNull(row.year()) : row.stand().age()));
    List<Remeasurement> pairs = new ArrayList<>();
    for (int i = 1; i < plotRows.size(); i++) {
      PlotRow first = plotRows.get(i - 1);
      PlotRow second = plotRows.get(i);
      if (first.round() == 0 || second.round() == first.round() + 1) {
        boolean bothDated = first.year() != null && second.year() != null;
        pairs.add(
            new Remeasurement(
                plot,
                first.stand(),
                second.stand(),
                bothDated
                    ? Objects.requireNonNull(second.year()) - Objects.requireNonNull(first.year())
                    : second.stand().age() - first.stand().age()));
      }
    }
    return pairs;
  }
}
