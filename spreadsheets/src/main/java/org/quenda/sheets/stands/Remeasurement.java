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

/** One plot at two times. Its later age is its first one plus the years between. */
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

  private record Visit(int round, StandRow row, MeasuredStand stand) {}

  /**
   * From a stands file whose rows with one id, or with one plot number in successive inventories,
   * are one plot.
   */
  public static Found read(Path path, Hints hints, @Nullable Species unlessNamed)
      throws IOException {
    Map<String, List<Visit>> plots = new LinkedHashMap<>();
    List<BadRow> badRows = new ArrayList<>();
    try (SheetFile file = SheetFile.open(path)) {
      Table table = new Table(file, StandColumns.LAYOUT, hints);
      if (!table.has(StandColumns.ID)) {
        throw new InvalidInputException(
            SheetFile.WHOLE, "has no column of ids, which say what rows are of one plot");
      }
      table.forEach(
          values -> {
            String id = StandRow.tidy(values.cell(StandColumns.ID).text());
            if (StandFile.TOTAL.matcher(id).matches()) {
              return;
            }
            try {
              StandRow row = new StandReader(table, values).read(StandRow.checkId(id), unlessNamed);
              if (!(row.measured() instanceof MeasuredStand stand) || stand.basalArea() == null) {
                throw new InvalidInputException("basal_area", "is needed to check the model");
              }
              Matcher inventory = INVENTORY_ID.matcher(id);
              plots
                  .computeIfAbsent(
                      inventory.matches() ? inventory.group(2) : id, unused -> new ArrayList<>())
                  .add(
                      new Visit(
                          inventory.matches() ? Integer.parseInt(inventory.group(1)) : 0,
                          row,
                          stand));
            } catch (InvalidInputException e) {
              badRows.add(
                  BadRow.of(
                      id.isEmpty() || id.length() > StandRow.LONGEST_ID ? null : id,
                      values.row(),
                      e));
            }
          });
    }
    List<Remeasurement> pairs = new ArrayList<>();
    plots.forEach((plot, visits) -> pairs.addAll(pairsOf(plot, visits)));
    return new Found(pairs, plots.values().stream().mapToInt(List::size).sum(), badRows);
  }

  /** Why the model cannot be held to this pair, if it cannot. */
  public Optional<String> flaw() {
    if (!before.species().equals(after.species()) || after.age() <= before.age() || years <= 0) {
      return Optional.of("it is no older, or of another species, so it was felled or misrecorded");
    }
    if (before.startsFromAnEstimate()) {
      return Optional.of("it was too young for the model");
    }
    boolean cut =
        Objects.requireNonNull(after.basalArea()) < Objects.requireNonNull(before.basalArea())
            || after.treesPerHa() < (1 - MOST_TREES_LOST) * before.treesPerHa()
            || Objects.requireNonNullElse(after.history().lastThinningAge(), 0) > before.age();
    return cut
        ? Optional.of(
            "it shows a cut: less basal area, over a quarter fewer trees, or a thinning on record")
        : Optional.empty();
  }

  /** What the model expects of the second measurement. */
  public StandState predicted() {
    return before.start().grownTo(before.age() + years);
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
