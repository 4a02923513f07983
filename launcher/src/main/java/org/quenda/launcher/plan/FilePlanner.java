package org.quenda.launcher.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.quenda.events.Request;
import org.quenda.launcher.OrderedExecutor;
import org.quenda.launcher.Progress;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.stand.EstateStand;
import org.quenda.sheets.reports.ReportLine;
import org.quenda.sheets.reports.ReportSpool;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.InvalidInputException;
import org.quenda.worker.Planner;

/** Plans the stands of a file on many threads. */
final class FilePlanner {
  private FilePlanner() {}

  /** Gives the spool a line for every row, in order, and returns the rows that got no plan. */
  static List<BadRow> planAll(
      StandFile file, Terms terms, int threads, ReportSpool spool, Progress progress) {
    SortedMap<Integer, Supplier<ReportLine>> byRow = new TreeMap<>();
    file.stands().forEach(row -> byRow.put(row.row(), () -> plan(row, terms)));
    file.badRows().forEach(bad -> byRow.put(bad.row(), () -> ReportLine.of(bad)));
    List<BadRow> badRows = new ArrayList<>();
    try (OrderedExecutor<ReportLine> lines =
        new OrderedExecutor<>(
            threads,
            line -> {
              spool.add(line);
              Optional.ofNullable(line.badRow()).ifPresent(badRows::add);
              progress.step();
            })) {
      byRow.values().forEach(lines::submit);
      lines.await();
    }
    return badRows;
  }

  private static ReportLine plan(StandRow row, Terms terms) {
    try {
      EstateStand stand = row.toEstateStand();
      Request request = terms.requestFor(stand);
      return ReportLine.of(new Plan(stand, terms.year(), request, Planner.answer(request), false));
    } catch (InvalidInputException e) {
      return ReportLine.of(BadRow.of(row.id(), row.row(), e));
    }
  }
}
