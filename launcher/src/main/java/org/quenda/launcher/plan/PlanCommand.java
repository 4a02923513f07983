package org.quenda.launcher.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.OutputFile;
import org.quenda.launcher.Progress;
import org.quenda.launcher.Threads;
import org.quenda.launcher.WrongCall;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.planning.stand.StandId;
import org.quenda.planning.tables.CoverTables;
import org.quenda.sheets.reports.PlanFormat;
import org.quenda.sheets.reports.PlanReport;
import org.quenda.sheets.reports.ReportSpool;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.stands.StandRowJson;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quenda plan}: plans a file of stands in this process, with no server. */
@Command(
    name = "plan",
    description =
        "Plans each stand of a spreadsheet or a GIS layer: what to do, in which year, and what it gains.",
    footer = {
      "%nExample:",
      "  ./quenda plan examples/estate.csv --regime conventional --rate 3 --prices 90/50/18"
          + " --out plans.xlsx"
    })
public final class PlanCommand implements Callable<Integer> {

  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A row a stand: id, age, dominant_height, trees_per_ha, and if known basal_area, area_ha,"
              + " year, slope_percent, species, last_thinning_age, use. For bare land: site_index,"
              + " planting_density.")
  private Path file = Path.of("");

  @Mixin private TermsOptions termsOptions = new TermsOptions();

  @Mixin private TablesOptions tablesOptions = new TablesOptions();

  @Mixin private ProgrammeFlags programmeFlags = new ProgrammeFlags();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the plans: a .xlsx, .csv, .jsonl, .geojson or .gpkg file.")
  private @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "xlsx, gpkg, csv, jsonl or geojson. With no --out, the last three go to standard output.")
  private @Nullable PlanFormat format;

  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Mixin private StandsOptions standsOptions = new StandsOptions();

  @Option(
      names = "--check",
      description = "Only read the file, and write each stand as read, a JSON line each.")
  private boolean check;

  @Mixin private Threads threads = new Threads();

  public PlanCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return check ? showAsRead() : plan();
  }

  private int plan() throws IOException {
    Terms withoutTables = WrongCall.unlessValid(termsOptions::terms);
    ProgrammeOptions options =
        WrongCall.unlessValid(() -> Optional.ofNullable(programmeFlags.options())).orElse(null);
    PlanFormat chosen = chooseFormat();
    ReportFiles reports = ReportFiles.of(programmeFlags.reports(), out);
    for (Path report : programmeFlags.reports()) {
      requireNewFile(report, Message.of("plan-report-is-no-new-file"));
    }
    TablesOptions.Tables tables = tablesOptions.addTo(withoutTables, reading.decimalMark());
    Terms terms = tables.terms();
    StandFile stands = readStands(terms.tables());
    boolean writesLayer = (chosen != null && chosen.holdsShapes()) || reports.hasLayer();
    if (writesLayer && stands.shapes().isEmpty()) {
      throw new WrongCall(Message.of("export-layer-file-has-no-shapes", "file", file));
    }
    if (options != null) {
      WrongCall.unlessValid(
          () ->
              Programme.requireFewEnough(
                  stands.allStands().size(), options.horizon(), Runtime.getRuntime().maxMemory()));
      WrongCall.unlessValid(() -> FileProgramme.requireShapes(options, stands.shapes()));
    }
    try (ReportSpool alone = new ReportSpool();
        ReportSpool together = new ReportSpool()) {
      List<BadRow> badRows;
      long rows = FilePlanner.countLines(stands);
      try (Progress progress =
          new Progress(console, console.word(Message.of("title-stands")), 0, rows)) {
        badRows =
            FilePlanner.planAll(
                stands,
                terms,
                new FilePlanner.Extras(options, termsOptions.hasVolatility()),
                threads.count(),
                alone,
                progress);
      }
      String title = String.valueOf(file.getFileName());
      List<Message> notes =
          Stream.of(stands.descriptionTexts(), tables.notes(), tables.faults())
              .flatMap(List::stream)
              .toList();
      PlanReport report = alone.report(title, terms, notes);
      ManagementPlan programme = null;
      if (options != null) {
        programme =
            FileProgramme.make(
                programmeFlags.titleFor(title), report, stands.shapes(), options, together);
        report = together.report(title, terms, notes);
      }
      PrintWriter summary = chosen != null && out == null ? console.err() : console.out();
      new PlanSummary(report, console, summary).print();
      if (programme != null) {
        new ProgrammeSummary(programme, console, summary).print();
      }
      int status = Math.max(showBadRows(badRows), showBadTables(tables.faults()));
      if (chosen != null) {
        write(report.withShapes(stands.shapes()), chosen, status != 0);
      }
      if (writesLayer) {
        showStandsWithNoShape(stands);
      }
      if (programme != null) {
        reports.write(programme, stands.shapes(), console);
        status = Math.max(status, showUnmetLimits(programme.programme()));
      }
      return status;
    }
  }

  private void showStandsWithNoShape(StandFile stands) {
    List<String> ids =
        stands.allStands().stream()
            .map(StandRow::id)
            .filter(id -> !stands.shapes().containsKey(id))
            .toList();
    if (!ids.isEmpty()) {
      console.say(
          Message.of(
              "export-layer-stands-with-no-shape",
              "count",
              ids.size(),
              "stands",
              StandId.firstFew(ids)));
    }
  }

  /** Returns the exit status. The summary has already named each limit. */
  private int showUnmetLimits(Programme programme) {
    if (programme.choice().meetsAllLimits()) {
      return 0;
    }
    console.say(Message.of("plan-limits-unmet"));
    return 1;
  }

  private StandFile readStands(CoverTables tables) throws IOException {
    Set<String> regimes = WrongCall.unlessValid(termsOptions::regimes).custom().keySet();
    return standsOptions.read(file, reading, termsOptions.year(), regimes, tables);
  }

  private int showAsRead() throws IOException {
    StandFile stands = readStands(CoverTables.NONE);
    stands
        .allStands()
        .forEach(row -> console.out().print(Json.text(StandRowJson.write(row)) + "\n"));
    stands.descriptionTexts().forEach(console::say);
    console.say(Message.of("plan-stands-read", "count", stands.allStands().size()));
    return showBadRows(stands.badRows());
  }

  /** Returns the exit status. The summary has already named each bad row. */
  private int showBadTables(List<Message> faults) {
    if (faults.isEmpty()) {
      return 0;
    }
    console.say(Message.of("plan-bad-table-rows", "count", faults.size()));
    return 1;
  }

  /** Returns the exit status. */
  private int showBadRows(List<BadRow> badRows) {
    return ReadingOptions.showBadRows(
        badRows, console::say, count -> Message.of("plan-more-bad-rows", "count", count));
  }

  /**
   * Returns the format to write, or null if only the summary is wanted. An output that could not be
   * written is refused here, before any work.
   */
  private @Nullable PlanFormat chooseFormat() throws IOException {
    if (out == null) {
      if (format == PlanFormat.XLSX) {
        throw new WrongCall(Message.of("plan-workbook-needs-out"));
      }
      if (format == PlanFormat.GPKG) {
        throw new WrongCall(Message.of("export-layer-package-needs-out"));
      }
      return format;
    }
    requireNewFile(out, Message.of("plan-out-is-no-new-file"));
    String name = out.toString().toUpperCase(Locale.ROOT);
    return format != null
        ? format
        : Arrays.stream(PlanFormat.values())
            .filter(known -> name.endsWith("." + known))
            .findFirst()
            .orElseThrow(() -> new WrongCall(Message.of("plan-out-has-no-format")));
  }

  /** Refuses an output that is a folder or one of the inputs, or that cannot be written. */
  private void requireNewFile(Path output, Message otherwise) throws IOException {
    Inputs.of(file, standsOptions, tablesOptions).requireOtherFile(output, otherwise);
  }

  private void write(PlanReport report, PlanFormat chosen, boolean anyFault) throws IOException {
    if (out == null) {
      chosen.write(report, console.language(), console.bytes());
      return;
    }
    if (anyFault
        && report.totals().stands() == 0
        && Files.isRegularFile(out)
        && Files.size(out) > 0) {
      throw new CommandFailure(Message.of("plan-old-file-kept", "file", out));
    }
    try (OutputFile output = new OutputFile(out)) {
      if (output.isKept()) {
        chosen.writeForPeople(report, console.language(), output.stream());
      } else {
        chosen.write(report, console.language(), output.stream());
      }
      output.commit();
    }
    console.say(Message.of("plan-wrote", "file", out));
  }
}
