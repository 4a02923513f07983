package org.quenda.results.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.ModelsJson;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.Input;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.simulator.management.Range;
import org.quenda.simulator.management.Situation;
import org.quenda.simulator.management.Term;

/**
 * All that the management models need of a study's runs. Its size does not depend on their number,
 * so neither does the cost of adding a run or of refitting.
 */
public final class Tally {
  private record Sample(Moments moments, Map<Input, Range> ranges) {}

  private final Map<Equation, Sample> samples = new EnumMap<>(Equation.class);

  /** Of no runs. */
  public Tally() {}

  /** As {@link #toJson} stored it. */
  public Tally(String stored) {
    JsonNode json = Json.parse(stored);
    for (Equation equation : Equation.values()) {
      JsonNode sample = json.get(equation.id());
      samples.put(
          equation,
          new Sample(
              new Moments(sample.get("sums")),
              ModelsJson.readRanges(Fields.of(sample).object("ranges"))));
    }
  }

  public String toJson() {
    ObjectNode json = Json.object();
    for (Equation equation : Equation.values()) {
      ObjectNode sample = json.putObject(equation.id());
      sample.set("sums", sample(equation).moments().toJson());
      sample.set("ranges", ModelsJson.writeRanges(sample(equation).ranges()));
    }
    return Json.text(json);
  }

  /** What to do with one observation of one model. */
  @FunctionalInterface
  public interface Observer {
    void observe(Equation equation, Situation situation, Cut cut);
  }

  public void add(BareLand land, Economics economics, Simulation run) {
    forEachObservation(land, economics, run, this::observe);
  }

  /** A run is one observation for the rotation, and one a thinning for each of the other models. */
  public static void forEachObservation(
      BareLand land, Economics economics, Simulation run, Observer observer) {
    for (int i = 0; i < run.cuts().size(); i++) {
      Situation situation = Situation.at(land, economics, run, i);
      boolean isFelling = i == run.thinnings().size();
      for (Equation equation : Equation.values()) {
        if (isFelling == (equation == Equation.ROTATION)) {
          observer.observe(equation, situation, run.cuts().get(i));
        }
      }
    }
  }

  public ManagementModels fit() {
    return ManagementModels.of(
        equation ->
            LeastSquares.fit(
                equation, sample(equation).moments(), new EnumMap<>(sample(equation).ranges())));
  }

  private void observe(Equation equation, Situation situation, Cut cut) {
    Sample sample = sample(equation);
    List<Term> terms = equation.terms();
    double[] observation = new double[terms.size() + 1];
    Arrays.setAll(
        observation, i -> i < terms.size() ? terms.get(i).in(situation) : equation.observedAt(cut));
    sample.moments().add(observation);
    for (Input input : Input.values()) {
      if (input != Input.THINNING_NUMBER || equation != Equation.ROTATION) {
        double value = input.in(situation);
        sample
            .ranges()
            .compute(
                input,
                (same, range) -> range == null ? new Range(value, value) : range.including(value));
      }
    }
  }

  private Sample sample(Equation equation) {
    return samples.computeIfAbsent(
        equation,
        unused -> new Sample(new Moments(equation.terms().size() + 1), new EnumMap<>(Input.class)));
  }
}
