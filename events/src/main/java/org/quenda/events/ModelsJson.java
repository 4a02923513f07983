package org.quenda.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.Input;
import org.quenda.simulator.management.ManagementModel;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.simulator.management.Range;
import org.quenda.simulator.management.Term;
import org.quenda.simulator.message.Message;

/** Management models to and from JSON: the format of {@code models.json}. */
public final class ModelsJson {
  private ModelsJson() {}

  public static ObjectNode write(ManagementModels models) {
    ObjectNode json = Json.object();
    for (Equation equation : Equation.values()) {
      ObjectNode model = write(models.get(equation));
      json.set(
          equation.id(),
          models.species().equals(Species.DEFAULT)
              ? model
              : model.put("species", models.species().id()));
    }
    return json;
  }

  public static ManagementModels read(JsonNode json) {
    Fields models = Fields.of(json);
    return ManagementModels.of(equation -> read(equation, models.object(equation.id())))
        .forSpecies(StandJson.species(models.object(Equation.ROTATION.id())));
  }

  private static ObjectNode write(ManagementModel model) {
    ObjectNode json =
        Json.object()
            .put("observations", model.observations())
            .put("r2", model.r2())
            .put("standardError", model.standardError());
    ArrayNode terms = json.putArray("terms");
    for (int i = 0; i < model.terms().size(); i++) {
      ManagementModel.Estimate estimate = model.terms().get(i);
      ObjectNode term =
          terms
              .addObject()
              .put("name", model.equation().terms().get(i).label())
              .put("coefficient", estimate.coefficient())
              .put("standardError", estimate.standardError())
              .put("t", estimate.t())
              .put("p", estimate.p());
      if (estimate.text() != null) {
        MessageJson.addTo(term.put("undetermined", estimate.undetermined()), estimate.text());
      }
    }
    json.set("ranges", writeRanges(model.ranges()));
    return json;
  }

  public static ObjectNode writeRanges(Map<Input, Range> ranges) {
    ObjectNode json = Json.object();
    ranges.forEach(
        (input, range) ->
            json.putArray(input.id()).add(Json.number(range.min())).add(Json.number(range.max())));
    return json;
  }

  public static Map<Input, Range> readRanges(Fields json) {
    Map<Input, Range> ranges = new EnumMap<>(Input.class);
    for (Input input : Input.values()) {
      if (json.has(input.id())) {
        List<Double> ends = json.numbers(input.id());
        if (ends.size() != 2) {
          throw new InvalidInputException(
              json.path(input.id()), Message.of("models-range-needs-two-ends"));
        }
        ranges.put(input, new Range(ends.get(0), ends.get(1)));
      }
    }
    return ranges;
  }

  private static ManagementModel read(Equation equation, Fields model) {
    List<Fields> terms = model.objects("terms");
    List<String> expected = equation.terms().stream().map(Term::label).toList();
    if (!terms.stream().map(term -> term.text("name")).toList().equals(expected)) {
      throw new InvalidInputException(
          model.path("terms"), Message.of("models-terms-out-of-order", "terms", expected));
    }
    return new ManagementModel(
        equation,
        (long) model.number("observations"),
        model.numberOrNull("r2"),
        model.numberOrNull("standardError"),
        terms.stream().map(ModelsJson::readEstimate).toList(),
        readRanges(model.objectOrEmpty("ranges")));
  }

  private static ManagementModel.Estimate readEstimate(Fields term) {
    return term.has("undetermined")
        ? ManagementModel.Estimate.unknown(term.message("undetermined"))
        : new ManagementModel.Estimate(
            term.number("coefficient"),
            term.numberOrNull("standardError"),
            term.numberOrNull("t"),
            term.numberOrNull("p"),
            null);
  }
}
