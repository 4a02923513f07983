package org.quenda.launcher.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.launcher.OrderedExecutor;
import org.quenda.launcher.Progress;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.planning.stand.EstateStand;
import org.quenda.sheets.reports.ReportLine;
import org.quenda.sheets.reports.ReportSpool;
import org.quenda.sheets.reports.UnplannedStand;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Use;
import org.quenda.worker.Planner;

/** Plans the stands of a file on many threads. */
final class FilePlanner {
  private FilePlanner() {}

  /**
   * What each stand is asked for, besides its plan.
   *
   * @param programme for which it gets its pool; or null
   */
  record Extras(@Nullable ProgrammeOptions programme, boolean leastOffer) {
    Request addTo(Request request, EstateStand stand) {
      boolean canBeSold =
          !request.stand().isBare() && stand.use() == Use.PRODUCTIVE && request.lockedCut() == null;
      return (leastOffer && canBeSold ? request.including(Request.Extra.RESERVE) : request)
          .withPool(programme == null ? null : programme.poolTermsFor(stand.hectares()));
    }
  }

  /** The work for one row of the file. */
  private record Task(int row, Supplier<ReportLine> line) {}

  /** A stand with a bad figure is both a stand and a bad row of its file. */
  private record RowOfStand(int row, @Nullable String id) {
    static RowOfStand of(BadRow bad) {
      return new RowOfStand(bad.row(), bad.id());
    }
  }

  /** Returns how many lines {@link #planAll} gives. */
  static int countLines(StandFile file) {
    return file.allStands().size() + unreadRows(file).size();
  }

  /**
   * Gives the spool a line for every row, in order, and returns the rows that have a fault. To lack
   * a growth model is none.
   */
  static List<BadRow> planAll(
      StandFile file,
      Terms terms,
      Extras extras,
      int threads,
      ReportSpool spool,
      Progress progress) {
    Map<RowOfStand, BadRow> named = new HashMap<>();
    file.badRows().forEach(bad -> named.putIfAbsent(RowOfStand.of(bad), bad));
    List<Task> tasks = new ArrayList<>();
    for (StandRow row : file.allStands()) {
      BadRow asRead = named.get(new RowOfStand(row.row(), row.id()));
      tasks.add(new Task(row.row(), () -> plan(row, asRead, terms, extras)));
    }
    unreadRows(file).forEach(bad -> tasks.add(new Task(bad.row(), () -> ReportLine.of(bad))));
    tasks.sort(Comparator.comparingInt(Task::row));
    List<BadRow> badRows = new ArrayList<>(file.badRows());
    try (OrderedExecutor<ReportLine> lines =
        new OrderedExecutor<>(
            threads,
            line -> {
              spool.add(line);
              Optional.ofNullable(line.fault())
                  .filter(bad -> !named.containsKey(RowOfStand.of(bad)))
                  .ifPresent(badRows::add);
              progress.step();
            })) {
      tasks.forEach(task -> lines.submit(task.line()));
      lines.await();
    }
    badRows.sort(Comparator.comparingInt(BadRow::row));
    return badRows;
  }

  private static List<BadRow> unreadRows(StandFile file) {
    Set<RowOfStand> stands = new HashSet<>();
    file.allStands().forEach(row -> stands.add(new RowOfStand(row.row(), row.id())));
    return file.badRows().stream().filter(bad -> !stands.contains(RowOfStand.of(bad))).toList();
  }

  /** A fault that was found in reading the row names its column, and so is the one reported. */
  private static ReportLine plan(
      StandRow row, @Nullable BadRow asRead, Terms terms, Extras extras) {
    EstateStand stand = row.toEstateStand();
    try {
      Request request = extras.addTo(terms.requestFor(stand), stand);
      return ReportLine.of(new Plan(stand, terms.year(), request, Planner.answer(request), false));
    } catch (InvalidInputException e) {
      UnplannedStand unplanned = new UnplannedStand(stand, terms.year(), e);
      return asRead == null ? ReportLine.of(unplanned) : new ReportLine(null, asRead, unplanned);
    }
  }
}
