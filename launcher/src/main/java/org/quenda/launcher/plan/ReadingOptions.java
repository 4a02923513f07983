package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.SpeciesOption;
import org.quenda.launcher.WrongCall;
import org.quenda.sheets.plans.Text;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import picocli.CommandLine.Option;

/** The options that say how a stands file is read. */
final class ReadingOptions {
  private static final int BAD_ROWS_SHOWN = 50;

  /** Reads a file in some way. */
  @FunctionalInterface
  interface Reader<T> {
    T read(Path file, Hints hints, @Nullable Species unlessNamed) throws IOException;
  }

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADER",
      description =
          "Reads a column by its header, or by its place as #3. With no header, reads none.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet to read (default: the first that holds stands).")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers like 1.200 that the file leaves open.")
  private @Nullable String decimal;

  @Option(
      names = "--species",
      paramLabel = "ID",
      converter = SpeciesOption.class,
      completionCandidates = SpeciesOption.class,
      description = "Of rows that name none: ${COMPLETION-CANDIDATES}.")
  private @Nullable Species species;

  <T> T read(Path file, Reader<T> reader) throws IOException {
    Hints hints = WrongCall.unlessValid(() -> Hints.of(sheet, columns, decimal));
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new CommandFailure(file + ": is not a file");
    }
    try {
      return reader.read(file, hints, species);
    } catch (InvalidInputException e) {
      throw new CommandFailure(
          e.field().equals(SheetFile.WHOLE) ? file + " " + e.reason() : "--" + e.getMessage());
    }
  }

  /** Shows the first of some bad rows, and gives the exit status. */
  static int report(Console console, List<BadRow> badRows, String whereTheRestAre) {
    badRows.stream().limit(BAD_ROWS_SHOWN).forEach(bad -> console.say(bad.toString()));
    if (badRows.size() > BAD_ROWS_SHOWN) {
      console.say(
          "...and "
              + Text.count(badRows.size() - BAD_ROWS_SHOWN, "more bad row")
              + whereTheRestAre
              + ".");
    }
    return badRows.isEmpty() ? 0 : 1;
  }
}
