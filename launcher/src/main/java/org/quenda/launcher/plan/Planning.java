package org.quenda.launcher.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.quenda.events.Request;
import org.quenda.launcher.InOrder;
import org.quenda.launcher.Progress;
import org.quenda.sheets.plans.Line;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.plans.Spool;
import org.quenda.sheets.plans.Terms;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.InvalidInputException;
import org.quenda.worker.Planner;

/** Plans the stands of a file on many threads. */
final class Planning {
  private Planning() {}

  /** Gives the spool a line for every row, in order, and returns the rows that got no plan. */
  static List<BadRow> run(
      StandFile file, Terms terms, int threads, Spool spool, Progress progress) {
    SortedMap<Integer, Supplier<Line>> byRow = new TreeMap<>();
    file.stands().forEach(row -> byRow.put(row.row(), () -> plan(row, terms)));
    file.badRows().forEach(bad -> byRow.put(bad.row(), () -> Line.of(bad)));
    List<BadRow> badRows = new ArrayList<>();
    try (InOrder<Line> lines =
        new InOrder<>(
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

  private static Line plan(StandRow row, Terms terms) {
    try {
      Request request = terms.requestFor(row);
      return Line.of(new Plan(row, terms.year(), request, Planner.answer(request), false));
    } catch (InvalidInputException e) {
      return Line.of(BadRow.of(row.id(), row.row(), e));
    }
  }
}
