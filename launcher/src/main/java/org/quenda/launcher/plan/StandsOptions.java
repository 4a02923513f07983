package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Faults;
import org.quenda.launcher.WrongCall;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.tables.CoverTables;
import org.quenda.sheets.stands.ShapeFile;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.UseNames;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Option;

/** The options that complete a file of stands: its trees, its shapes, and what its uses mean. */
final class StandsOptions {
  @Option(
      names = "--trees",
      paramLabel = "FILE",
      description =
          "A row a measured tree: stand, plot, dbh, and plot_radius, plot_area or expansion_factor;"
              + " if known species, height, status. A sheet of trees in FILE needs no option.")
  private @Nullable Path trees;

  @Option(
      names = "--use",
      paramLabel = "VALUE=USE",
      description =
          "What a value in the file's column use means: productive, thin-only or retain, as in"
              + " 'Rede Natura=retain'. Any value that is not given counts as productive.")
  private List<String> uses = new ArrayList<>();

  @Option(
      names = "--shapes",
      paramLabel = "FILE",
      description =
          "The stands' polygons, joined to them by id: GeoJSON, GeoPackage, a zipped shapefile, KML or KMZ. A stand with no area takes its polygon's.")
  private @Nullable Path shapes;

  @Option(
      names = "--shapes-id",
      paramLabel = "COLUMN",
      description =
          "The column of ids in --shapes (default: the one that matches the most stands).")
  private @Nullable String shapesId;

  /** Reads the stands that are to be planned on some terms. */
  StandFile read(Path file, ReadingOptions reading, Terms terms) throws IOException {
    return read(file, reading, terms.year(), terms.regimes().custom().keySet(), terms.tables());
  }

  /**
   * Reads stands before any prices are known.
   *
   * @param regimes the names of the user's own, which a row may name
   */
  StandFile read(
      Path file, ReadingOptions reading, int year, Set<String> regimes, CoverTables tables)
      throws IOException {
    Map<String, Use> meanings = WrongCall.unlessValid(this::meaningsOfUses);
    for (Path other : otherFiles()) {
      if (Files.exists(other) && !Files.isRegularFile(other)) {
        throw new CommandFailure(Faults.of(other.toString(), Message.of("plan-not-a-file")));
      }
    }
    if (shapes == null && shapesId != null) {
      throw new WrongCall(Message.of("shapes-id-needs-shapes"));
    }
    ShapeFile joined = shapes == null ? null : new ShapeFile(shapes, shapesId);
    return reading.read(
        file,
        (path, hints, species) ->
            StandFile.read(
                path,
                hints.withUses(meanings).withTrees(trees),
                species,
                year,
                regimes,
                tables,
                joined));
  }

  /** Returns the files that are read besides that of the stands. */
  List<Path> otherFiles() {
    return Stream.of(trees, shapes).filter(Objects::nonNull).toList();
  }

  private Map<String, Use> meaningsOfUses() {
    try {
      return UseNames.meanings(uses);
    } catch (InvalidInputException e) {
      throw e.at("--use");
    }
  }
}
