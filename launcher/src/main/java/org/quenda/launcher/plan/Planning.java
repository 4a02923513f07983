package org.quenda.launcher.plan;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.ResultJson;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.InOrder;
import org.quenda.launcher.Progress;
import org.quenda.sheets.plans.Line;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.plans.Report;
import org.quenda.sheets.plans.Terms;
import org.quenda.sheets.plans.Totals;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.InvalidInputException;
import org.quenda.worker.Planner;

/**
 * Plans the stands of a file. Results wait in a temporary file, since 200,000 do not fit in memory.
 */
final class Planning implements Closeable {
  private final StandFile file;
  private final Terms terms;
  private final Path results = Files.createTempFile("quenda-plans", ".jsonl");
  private final Totals totals = new Totals();
  private final List<BadRow> badRows;

  Planning(StandFile file, Terms terms) throws IOException {
    this.file = file;
    this.terms = terms;
    badRows = new ArrayList<>(file.badRows());
    results.toFile().deleteOnExit();
  }

  Report run(String title, int threads, Progress progress) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(results));
        InOrder<Line> lines = new InOrder<>(threads, line -> keep(line, out, progress))) {
      file.stands().forEach(row -> lines.submit(() -> plan(row)));
      lines.await();
      if (out.checkError()) {
        throw new CommandFailure("Cannot write to " + results + ". Is the disk full?");
      }
    }
    badRows.sort(Comparator.comparingInt(BadRow::row));
    return new Report(title, terms, file.description(), totals, badRows.size(), this::lines);
  }

  /** Those that could not be read, and those that could not be planned. */
  List<BadRow> badRows() {
    return badRows;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(results);
  }

  private Line plan(StandRow row) {
    try {
      Request request = terms.requestFor(row);
      return Line.of(new Plan(row, terms.year(), request, Planner.answer(request)));
    } catch (InvalidInputException e) {
      return Line.of(BadRow.of(row.id(), row.row(), e));
    }
  }

  private void keep(Line line, PrintWriter out, Progress progress) {
    if (line.plan() != null) {
      totals.add(line.plan());
      out.println(Json.text(ResultJson.write(line.plan().result())));
    } else {
      badRows.add(line.badRow());
    }
    progress.step();
  }

  /** Every row of the file, in order. */
  @SuppressWarnings("StreamResourceLeak") // Closing the stream of lines closes the file.
  private Stream<Line> lines() {
    SortedMap<Integer, Supplier<Line>> byRow = new TreeMap<>();
    Stream<String> stored;
    try {
      stored = Files.lines(results);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Iterator<String> next = stored.iterator();
    for (StandRow row : file.stands()) {
      byRow.put(
          row.row(),
          () ->
              Line.of(
                  new Plan(
                      row,
                      terms.year(),
                      terms.requestFor(row),
                      ResultJson.read(Json.parse(next.next())))));
    }
    badRows.forEach(bad -> byRow.put(bad.row(), () -> Line.of(bad)));
    return byRow.values().stream().map(Supplier::get).onClose(stored::close);
  }
}
