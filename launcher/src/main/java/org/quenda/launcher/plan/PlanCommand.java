package org.quenda.launcher.plan;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.launcher.Console;
import org.quenda.launcher.Progress;
import org.quenda.launcher.Threads;
import org.quenda.launcher.WrongCall;
import org.quenda.sheets.plans.PlanFormat;
import org.quenda.sheets.plans.Report;
import org.quenda.sheets.plans.Spool;
import org.quenda.sheets.plans.Terms;
import org.quenda.sheets.plans.Text;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRowJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quenda plan}. */
@Command(
    name = "plan",
    description =
        "Plans each stand of a CSV, TSV or xlsx file: what to do, in which year, and what it"
            + " gains.",
    footer = {
      "%nExample:",
      "  ./quenda plan examples/estate.csv --rate 3 --prices 90/50/18 --out plans.xlsx"
    })
public final class PlanCommand implements Callable<Integer> {

  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A row a stand: id, age, dominant_height, trees_per_ha, and if known basal_area, area_ha,"
              + " year, slope_percent, species, last_thinning_age. For bare land: site_index,"
              + " planting_density.")
  private Path file = Path.of("");

  @Mixin private TermsOptions options = new TermsOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the plans: a .xlsx, .csv or .jsonl file.")
  private @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "xlsx, csv or jsonl. With no --out, the last two go to standard output.")
  private @Nullable PlanFormat format;

  @Mixin private ReadingOptions reading = new ReadingOptions();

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
    if (check) {
      return check(reading.read(file, StandFile::read));
    }
    Terms terms = WrongCall.unlessValid(options::terms);
    PlanFormat chosen = format();
    StandFile stands = reading.read(file, StandFile::read);
    try (Spool spool = new Spool()) {
      List<BadRow> badRows;
      try (Progress progress =
          new Progress(
              console, "Stands", 0, (long) stands.stands().size() + stands.badRows().size())) {
        badRows = Planning.run(stands, terms, threads.count(), spool, progress);
      }
      Report report = spool.report(String.valueOf(file.getFileName()), terms, stands.description());
      PlanSummary.print(report, chosen != null && out == null ? console.err() : console.out());
      int status = report(badRows);
      if (chosen != null) {
        write(report, chosen);
      }
      return status;
    }
  }

  private int check(StandFile stands) {
    stands.stands().forEach(row -> console.out().print(Json.text(StandRowJson.write(row)) + "\n"));
    stands.description().forEach(console::say);
    console.say(Text.count(stands.stands().size(), "stand") + " read.");
    return report(stands.badRows());
  }

  /** Gives the exit status. */
  private int report(List<BadRow> badRows) {
    return ReadingOptions.report(console, badRows, ", which --out FILE lists");
  }

  /** Null for the summary alone. Refuses, before any work, an output that could not be written. */
  private @Nullable PlanFormat format() throws IOException {
    if (out == null) {
      if (format == PlanFormat.XLSX) {
        throw new WrongCall("--format xlsx needs --out FILE.");
      }
      return format;
    }
    if (Files.isDirectory(out)
        || (Files.exists(out) && Files.exists(file) && Files.isSameFile(out, file))) {
      throw new WrongCall("--out must name a file, and not the one of stands.");
    }
    Path folder = Files.createDirectories(Objects.requireNonNull(out.toAbsolutePath().getParent()));
    if (!Files.isWritable(Files.exists(out) ? out : folder)) {
      throw new AccessDeniedException(out.toString());
    }
    String name = out.toString().toUpperCase(Locale.ROOT);
    return format != null
        ? format
        : Arrays.stream(PlanFormat.values())
            .filter(known -> name.endsWith("." + known))
            .findFirst()
            .orElseThrow(
                () ->
                    new WrongCall(
                        "--out must end in .xlsx, .csv or .jsonl, or come with --format."));
  }

  private void write(Report report, PlanFormat chosen) throws IOException {
    if (out == null) {
      chosen.write(report, console.bytes());
      return;
    }
    try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(out))) {
      chosen.write(report, stream);
    }
    console.say("Wrote " + out + ".");
  }
}
