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

  /** A larger loss than this is taken for a thinning, and not for deaths. */
  private static final double MOST_TREES_LOST = 0.25;

  /** The pairs in a file, and the rows that could not be read. */
  public record Found(List<Remeasurement> pairs, int rows, List<BadRow> badRows) {}

  /** One measurement, with its round of the national inventory, or 0 if it is of none. */
  private record Visit(int round, StandRow row, MeasuredStand stand) {}

  /**
   * Reads the pairs in a stands file. Rows are of one plot if they share an id, or a plot number in
   * successive inventories.
   */
  public static Found read(Path path, Hints hints, @Nullable Species defaultSpecies)
      throws IOException {
    RowsRead rows;
    try (SheetFile file = SheetFile.open(path)) {
      Table table = new Table(file, StandColumns.LAYOUT, hints);
      if (!table.has(StandColumns.ID)) {
        throw new InvalidInputException(SheetFile.WHOLE, Message.of("file-lacks-plot-ids"));
      }
      rows = RowsRead.from(table, defaultSpecies, (id, row) -> {}, Remeasurement::requireBasalArea);
    }
    Map<String, List<Visit>> plots = new LinkedHashMap<>();
    for (StandRow row : rows.stands()) {
      Matcher inventory = INVENTORY_ID.matcher(row.id());
      boolean inInventory = inventory.matches();
      int round = inInventory ? Integer.parseInt(inventory.group(1)) : 0;
      plots
          .computeIfAbsent(inInventory ? inventory.group(2) : row.id(), unused -> new ArrayList<>())
          .add(new Visit(round, row, (MeasuredStand) row.measured()));
    }
    List<Remeasurement> pairs = new ArrayList<>();
    plots.forEach((plot, visits) -> pairs.addAll(pairsOf(plot, visits)));
    return new Found(pairs, rows.stands().size(), rows.badRows());
  }

  /** Returns {@link #flawText} in English. */
  public Optional<String> flaw() {
    return flawText().map(Message::english);
  }

  /** Returns why this pair cannot test the model, or nothing if it can. */
  public Optional<Message> flawText() {
    if (!before.species().equals(after.species()) || after.age() <= before.age() || years <= 0) {
      return Optional.of(Message.of("remeasurement-not-older"));
    }
    if (before.startsFromAnEstimate()) {
      return Optional.of(Message.of("remeasurement-too-young"));
    }
    boolean cut =
        Objects.requireNonNull(after.basalArea()) < Objects.requireNonNull(before.basalArea())
            || after.treesPerHa() < (1 - MOST_TREES_LOST) * before.treesPerHa()
            || Objects.requireNonNullElse(after.history().lastThinningAge(), 0) > before.age();
    return cut ? Optional.of(Message.of("remeasurement-shows-cut")) : Optional.empty();
  }

  /** Returns what the model expects of the second measurement. */
  public StandState predicted() {
    return before.start().grownTo(before.age() + years);
  }

  private static void requireBasalArea(StandRow row) {
    if (!(row.measured() instanceof MeasuredStand stand) || stand.basalArea() == null) {
      throw new InvalidInputException("basal_area", Message.of("row-needs-basal-area"));
    }
  }

  private static List<Remeasurement> pairsOf(String plot, List<Visit> visits) {
    boolean dated = visits.stream().allMatch(visit -> visit.row().year() != null);
    visits.sort(
        Comparator.comparingInt(Visit::round)
            .thenComparingInt(visit -> dated ? visit.row().measuredIn(0) : visit.stand().age()));
    List<Remeasurement> pairs = new ArrayList<>();
    for (int i = 1; i < visits.size(); i++) {
      Visit first = visits.get(i - 1);
      Visit second = visits.get(i);
      if (first.round() == 0 || second.round() == first.round() + 1) {
        boolean bothDated = first.row().year() != null && second.row().year() != null;
        pairs.add(
            new Remeasurement(
                plot,
                first.stand(),
                second.stand(),
                bothDated
                    ? second.row().measuredIn(0) - first.row().measuredIn(0)
                    : second.stand().age() - first.stand().age()));
      }
    }
    return pairs;
  }
}
