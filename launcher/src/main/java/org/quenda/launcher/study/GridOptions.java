package org.quenda.launcher.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Refusal;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Faults;
import org.quenda.launcher.SpeciesOption;
import org.quenda.results.studies.GridJson;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.studies.Factor;
import org.quenda.studies.Grid;
import picocli.CommandLine.Option;

/** The options that define a study. Each replaces the paper's levels of one factor. */
final class GridOptions {
  @Option(
      names = "--site-index",
      split = ",",
      paramLabel = "M",
      description = "Default: 6,12,18,24.")
  private List<Double> siteIndex = new ArrayList<>();

  @Option(
      names = "--planting-density",
      split = ",",
      paramLabel = "PER_HA",
      description = "Default: 1000,1500,2000,2500.")
  private List<Double> plantingDensity = new ArrayList<>();

  @Option(
      names = "--rate",
      split = ",",
      paramLabel = "PERCENT",
      description = "Default: 0.5,1,2,3,5.")
  private List<Double> rate = new ArrayList<>();

  @Option(
      names = "--price-1",
      split = ",",
      paramLabel = "EUR",
      description = "Of grade I. Default: 65,90,120.")
  private List<Double> priceI = new ArrayList<>();

  @Option(
      names = "--price-2",
      split = ",",
      paramLabel = "EUR",
      description = "Of grade II. Default: 35,50,65.")
  private List<Double> priceII = new ArrayList<>();

  @Option(
      names = "--price-3",
      split = ",",
      paramLabel = "EUR",
      description = "Of grade III. Default: 12,18,24.")
  private List<Double> priceIII = new ArrayList<>();

  @Option(
      names = "--thinnings",
      split = ",",
      paramLabel = "N",
      description = "From 0 to 6. Default: as the rules say, which is 4 for the paper's.")
  private List<Double> thinnings = new ArrayList<>();

  @Option(
      names = "--fire",
      split = ",",
      paramLabel = "PERCENT",
      description = "The yearly chance of a fire. Default: 0.")
  private List<Double> fire = new ArrayList<>();

  @Option(
      names = "--salvage",
      split = ",",
      paramLabel = "PERCENT",
      description = "With --fire. Default: 0.")
  private List<Double> salvage = new ArrayList<>();

  @Option(
      names = "--carbon-price",
      split = ",",
      paramLabel = "EUR",
      description = "For a tonne of CO2. Default: 0.")
  private List<Double> carbonPrice = new ArrayList<>();

  @Option(
      names = "--carbon-release",
      split = ",",
      paramLabel = "PERCENT",
      description = "With --carbon-price. Default: 100.")
  private List<Double> release = new ArrayList<>();

  @Option(
      names = "--species",
      paramLabel = "ID",
      converter = SpeciesOption.class,
      completionCandidates = SpeciesOption.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: the first.")
  private @Nullable Species species;

  @Option(names = "--rules", paramLabel = "RULES", description = "Default: paper.")
  private @Nullable String rules;

  @Option(
      names = "--grid",
      paramLabel = "FILE",
      description =
          "A definition in JSON, which can also set costs. The options above override it.")
  private @Nullable Path file;

  Grid grid() {
    ObjectNode definition = file == null ? Json.object() : read(file);
    for (Factor factor : Factor.values()) {
      if (!levels(factor).isEmpty()) {
        levels(factor).forEach(definition.withObjectProperty("factors").putArray(factor.id())::add);
      }
    }
    if (species != null) {
      definition.put("species", species.id());
    }
    return GridJson.read(rules == null ? definition : definition.put("rules", rules));
  }

  private List<Double> levels(Factor factor) {
    return switch (factor) {
      case SITE_INDEX -> siteIndex;
      case PLANTING_DENSITY -> plantingDensity;
      case RATE -> rate;
      case PRICE_I -> priceI;
      case PRICE_II -> priceII;
      case PRICE_III -> priceIII;
      case THINNINGS -> thinnings;
      case FIRE -> fire;
      case SALVAGE -> salvage;
      case CARBON_PRICE -> carbonPrice;
      case RELEASE -> release;
    };
  }

  private static ObjectNode read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return GridJson.write(GridJson.read(Bodies.json(in)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InvalidInputException e) {
      throw new CommandFailure(Faults.within(file.toString(), Faults.of(e)));
    } catch (Refusal e) {
      throw new CommandFailure(Faults.within(file.toString(), Faults.of(e.field(), e.text())));
    }
  }
}
