package org.quenda.launcher.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.RegimeJson;
import org.quenda.http.Bodies;
import org.quenda.http.Refusal;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Faults;
import org.quenda.launcher.NamedValues;
import org.quenda.launcher.OutputFile;
import org.quenda.launcher.RegimeOption;
import org.quenda.launcher.SpeciesOption;
import org.quenda.launcher.WrongCall;
import org.quenda.results.studies.GridJson;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;
import org.quenda.studies.Factor;
import org.quenda.studies.Grid;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that define a study. Each replaces the paper's levels of one factor. */
final class GridOptions {
  // Commas part the levels, so "1,500" would be two densities, and "2,5" is two rates.
  private static final Pattern THOUSANDS_COMMA = Pattern.compile("(^|,)[1-9]\\d?,\\d{3}(,|$)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,([1-9]|0\\d+)");

  @Option(
      names = "--site-index",
      split = ",",
      paramLabel = "M",
      description = "Default: 6,12,18,24, or four over another species' range.")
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

  @Option(
      names = "--rules",
      paramLabel = "RULES",
      description = "paper or practice. Default: paper, or practice with --regime or --limit.")
  private @Nullable String rules;

  @Mixin private RegimeOption regime = new RegimeOption();

  @Option(
      names = "--limit",
      paramLabel = "NAME=VALUE",
      description = "Edits one of the regime's limits, as in maxFellingAge=45.")
  private Map<String, String> limits = new LinkedHashMap<>();

  @Option(
      names = "--grade",
      paramLabel = "GRADE.FIELD=VALUE",
      description = "Edits a grade's logs: I.topDiameter=30 (cm) or II.minLength=2.1 (m).")
  private Map<String, String> grades = new LinkedHashMap<>();

  @Option(
      names = "--thinning-price",
      paramLabel = "PERCENT",
      description = "What a thinning's logs fetch, as a percentage of the prices. Default: 100.")
  private @Nullable Double thinningPrice;

  @Option(
      names = "--grid",
      paramLabel = "FILE",
      description =
          "A definition in JSON, which can also set costs. The options above override it.")
  private @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  Grid grid() {
    for (String typed : command().findOption("--planting-density").originalStringValues()) {
      if (THOUSANDS_COMMA.matcher(typed).find()) {
        throw new WrongCall(Message.of("study-command-thousands-comma", "typed", typed));
      }
    }
    ObjectNode definition = file == null ? Json.object() : read(file);
    for (Factor factor : Factor.values()) {
      if (!levels(factor).isEmpty()) {
        levels(factor).forEach(definition.withObjectProperty("factors").putArray(factor.id())::add);
      }
    }
    if (species != null) {
      definition.put("species", species.id());
    }
    if (thinningPrice != null) {
      definition.put("thinningPricePercent", thinningPrice);
    }
    NamedValues.putGrades(grades, definition.withObjectProperty("grades"));
    NamedValues.put(limits, definition.withObjectProperty("limits"));
    boolean hasRegime = !command().findOption("--regime").originalStringValues().isEmpty();
    if (hasRegime) {
      definition.set("regime", RegimeJson.write(regime.regime()));
    }
    if (rules != null) {
      definition.put("rules", rules);
    } else if (hasRegime || !limits.isEmpty()) {
      definition.put("rules", "practice");
    }
    return GridJson.readGiven(definition);
  }

  /**
   * Returns a note for each pair of levels that may have been meant as one, with a decimal comma.
   */
  List<Message> notes() {
    return command().options().stream()
        .filter(
            option -> !option.splitRegex().isEmpty() && !option.longestName().equals("--thinnings"))
        .flatMap(
            option ->
                option.originalStringValues().stream()
                    .filter(DECIMAL_COMMA.asMatchPredicate())
                    .map(
                        typed ->
                            Message.of(
                                "study-command-two-levels",
                                "option",
                                option.longestName(),
                                "typed",
                                typed,
                                "decimal",
                                typed.replace(',', '.'))))
        .toList();
  }

  boolean isReadFrom(Path other) throws IOException {
    return file != null && OutputFile.isSame(file, other);
  }

  private CommandSpec command() {
    return Objects.requireNonNull(command);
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
      JsonNode definition = Bodies.json(in);
      // The file is checked alone, so that its faults name it. It is kept as written, since its
      // regime and its default sites depend on the species, which an option may replace.
      GridJson.readGiven(definition);
      return (ObjectNode) definition;
    } catch (IOException e) {
      throw new CommandFailure(Faults.of(file, e));
    } catch (InvalidInputException e) {
      throw new CommandFailure(Faults.within(file.toString(), Faults.of(e)));
    } catch (Refusal e) {
      throw new CommandFailure(Faults.within(file.toString(), Faults.of(e.field(), e.text())));
    }
  }
}
