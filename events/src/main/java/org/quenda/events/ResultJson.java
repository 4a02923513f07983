package org.quenda.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Breakdown;
import org.quenda.simulator.Cut;
import org.quenda.simulator.CutClasses;
import org.quenda.simulator.FellingValue;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.LimitEdits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.StandYear;
import org.quenda.simulator.TriggerPrice;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.message.Message;

/** A result, or the failure that stands in its place, to and from JSON. */
public final class ResultJson {
  private ResultJson() {}

  public static ObjectNode write(Result result) {
    Simulation simulation = result.simulation();
    ObjectNode json =
        withId(result.id()).put("value", simulation.value()).put("penalty", simulation.penalty());
    if (result.landValue() != null) {
      json.put("landValue", result.landValue());
    }
    Breakdown parts = simulation.breakdown();
    if (parts != null) {
      json.putObject("valueParts")
          .put("timber", parts.timber())
          .put("carbon", parts.carbon())
          .put("fireRisk", parts.fireRisk());
      parts.co2Stock().forEach(tonnes -> json.withArrayProperty("co2Stock").add(tonnes));
    }
    json.set("schedule", ScheduleJson.write(simulation.schedule()));
    ArrayNode cuts = json.putArray("cuts");
    simulation.cuts().forEach(cut -> cuts.add(write(cut)));
    json.set("warnings", WarningJson.write(result.warnings()));
    if (!result.easedLimits().isEmpty()) {
      json.set("easedLimits", LimitsJson.write(result.easedLimits()));
    }
    if (result.explanation() != null) {
      json.set("explanation", ExplanationJson.write(result.explanation()));
    }
    if (!result.years().isEmpty()) {
      json.putArray("years").addAll(result.years().stream().map(ResultJson::write).toList());
    }
    for (CutClasses classes : result.classes()) {
      ObjectNode cut = json.withArrayProperty("classes").addObject().put("age", classes.age());
      classes.removed().forEach(cut.putArray("removed")::add);
      classes.left().forEach(cut.putArray("left")::add);
    }
    result
        .fellings()
        .forEach(
            felling ->
                json.withArrayProperty("fellings")
                    .addObject()
                    .put("age", felling.age())
                    .put("value", felling.value()));
    TriggerPrice trigger = result.trigger();
    if (trigger != null) {
      json.putObject("trigger")
          .put("risePercent", trigger.risePercent())
          .put("felling", trigger.felling())
          .set("prices", EconomicsJson.write(trigger.prices()));
    }
    if (result.coefficients() != null) {
      json.set("coefficients", PriceResponseJson.write(result.coefficients()));
    }
    if (result.pool() != null) {
      json.set("pool", PoolJson.write(result.pool()));
    }
    if (result.reserve() != null) {
      json.set("reserve", ReserveJson.write(result.reserve()));
    }
    if (result.ranges() != null) {
      RangeJson.addTo(json, result.ranges());
    }
    return json.put("engineVersion", result.engineVersion());
  }

  public static ObjectNode failure(@Nullable String id, InvalidInputException error) {
    ObjectNode json = withId(id);
    json.putObject("error")
        .put("field", error.field())
        .put("message", error.reason())
        .setAll(MessageJson.write(error.text()));
    return json;
  }

  /** The error that a failure holds. */
  public static InvalidInputException readFailure(JsonNode failure) {
    JsonNode error = failure.path("error");
    return new InvalidInputException(
        error.path("field").asText(), MessageJson.readOr(error, error.path("message").asText()));
  }

  public static boolean isFailure(JsonNode json) {
    return json.has("error");
  }

  /**
   * Reads a result, which must not be a {@linkplain #isFailure failure}. It ignores fields that a
   * later release adds.
   */
  public static Result read(JsonNode json) {
    Fields result = Fields.of(json);
    Schedule schedule = ScheduleJson.read(result.object("schedule"));
    List<Cut> cuts = result.objects("cuts").stream().map(ResultJson::readCut).toList();
    if (cuts.size() != schedule.thinnings().size() + (schedule.hasFelling() ? 1 : 0)) {
      throw new InvalidInputException("cuts", Message.of("result-cuts-do-not-match"));
    }
    return new Result(
        RequestJson.idOf(json),
        new Simulation(
            schedule,
            result.number("value"),
            cuts,
            result.has("valueParts") ? readBreakdown(result) : null),
        result.numberOrNull("landValue"),
        result.objects("warnings").stream().map(WarningJson::read).toList(),
        result.has("explanation") ? ExplanationJson.read(result.object("explanation")) : null,
        extra(result, "years", ResultJson::readYear),
        result.has("trigger") ? readTrigger(result.object("trigger")) : null,
        extra(
            result,
            "classes",
            cut -> new CutClasses(cut.whole("age"), cut.numbers("removed"), cut.numbers("left"))),
        extra(
            result,
            "fellings",
            felling -> new FellingValue(felling.whole("age"), felling.number("value"))),
        json.path("engineVersion").asText(Result.ENGINE_VERSION),
        result.has("easedLimits")
            ? LimitsJson.readEdits(result.object("easedLimits"))
            : LimitEdits.NONE,
        result.has("coefficients") ? PriceResponseJson.read(result.object("coefficients")) : null,
        result.has("pool") ? PoolJson.read(result.object("pool")) : null,
        result.has("reserve") ? ReserveJson.read(result.object("reserve")) : null,
        result.has("valueRange") ? RangeJson.readFrom(result) : null);
  }

  private static <T> List<T> extra(Fields result, String name, Function<Fields, T> reader) {
    return result.has(name) ? result.objects(name).stream().map(reader).toList() : List.of();
  }

  private static Breakdown readBreakdown(Fields result) {
    Fields parts = result.object("valueParts");
    return new Breakdown(
        parts.number("timber"),
        parts.number("carbon"),
        parts.number("fireRisk"),
        result.has("co2Stock") ? result.numbers("co2Stock") : List.of());
  }

  private static TriggerPrice readTrigger(Fields trigger) {
    return new TriggerPrice(
        trigger.number("risePercent"),
        EconomicsJson.readPrices(trigger.object("prices")),
        trigger.flag("felling"));
  }

  static ObjectNode withId(@Nullable String id) {
    return Json.object().put("id", id);
  }

  private static ObjectNode write(Cut cut) {
    ObjectNode json = Json.object().put("age", cut.age());
    if (cut.hasTreeFigures()) {
      json.put("dominantHeight", cut.dominantHeight())
          .put("treesBefore", cut.treesBefore())
          .put("basalAreaBefore", cut.basalAreaBefore())
          .put("quadraticMeanDiameter", cut.quadraticMeanDiameter())
          .put("weibullScale", cut.weibullScale())
          .put("weibullShape", cut.weibullShape())
          .put("dominantDiameter", cut.dominantDiameter())
          .put("treesAfter", cut.treesAfter())
          .put("basalAreaAfter", cut.basalAreaAfter());
    }
    ObjectNode volumes = json.putObject("volumeByGrade");
    for (Grade grade : Grade.values()) {
      volumes.put(grade.name(), cut.volumeByGrade().of(grade));
    }
    return json.put("stemVolume", cut.stemVolume())
        .put("revenue", cut.revenue())
        .put("cost", cut.cost());
  }

  private static ObjectNode write(StandYear year) {
    return Json.object()
        .put("age", year.age())
        .put("dominantHeight", year.dominantHeight())
        .put("treesPerHa", year.trees())
        .put("basalArea", year.basalArea())
        .put("quadraticMeanDiameter", year.quadraticMeanDiameter())
        .put("stemVolume", year.stemVolume())
        .put("co2Stock", year.co2Stock());
  }

  private static StandYear readYear(Fields year) {
    return new StandYear(
        year.whole("age"),
        year.number("dominantHeight"),
        year.number("treesPerHa"),
        year.number("basalArea"),
        year.number("stemVolume"),
        year.number("co2Stock", 0));
  }

  private static Cut readCut(Fields cut) {
    Fields volumes = cut.object("volumeByGrade");
    Volumes logs = new Volumes(volumes.number("I"), volumes.number("II"), volumes.number("III"));
    if (!cut.has("treesBefore")) {
      return Cut.ofLogs(cut.whole("age"), logs, cut.number("revenue"), cut.number("cost"));
    }
    return new Cut(
        cut.whole("age"),
        cut.number("dominantHeight"),
        cut.number("treesBefore"),
        cut.number("basalAreaBefore"),
        cut.number("quadraticMeanDiameter"),
        cut.number("weibullScale"),
        cut.number("weibullShape"),
        cut.number("dominantDiameter"),
        cut.number("treesAfter"),
        cut.number("basalAreaAfter"),
        logs,
        cut.number("stemVolume"),
        cut.number("revenue"),
        cut.number("cost"));
  }
}
