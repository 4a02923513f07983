package org.quenda.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.NextLongRun;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Rules;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.Stand;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.message.Message;

/** A request to and from JSON. What is written leaves out every default. */
public final class RequestJson {
  private static final int LONGEST_ID = 200;

  private RequestJson() {}

  /** Throws {@link InvalidInputException} at the first field that is wrong. */
  public static Request read(JsonNode json) {
    Fields request =
        Fields.of(json)
            .only(
                "id",
                "stand",
                "economics",
                "rules",
                "limits",
                "thinnings",
                "schedule",
                "include",
                "replan",
                "lockedCut",
                "customFellingAge",
                "nextLongRun",
                "regime",
                "use",
                "prescribedCuts",
                "usual",
                "next",
                "pool",
                "growthErrors");
    String id = idOf(json);
    if (id == null && request.has("id")) {
      throw new InvalidInputException("id", Message.of("request-id-too-long", "most", LONGEST_ID));
    }
    Stand stand = StandJson.read(request.object("stand"));
    if (stand instanceof UnmodeledStand unmodeled) {
      throw new InvalidInputException("stand", unmodeled.reason());
    }
    return new Request(
        id,
        stand,
        EconomicsJson.read(request.object("economics")),
        request.choice("rules", Rules.PRACTICE),
        RegimeJson.readLimits(request, stand),
        request.wholeOrNull("thinnings"),
        request.has("schedule") ? ScheduleJson.read(request.object("schedule")) : null,
        request.choices("include", Request.Extra.class),
        request.has("replan") ? readReplan(request.object("replan")) : null,
        request.has("lockedCut") ? CutJson.read(request.object("lockedCut"), "age") : null,
        request.wholeOrNull("customFellingAge"),
        request.has("nextLongRun") ? readNextLongRun(request.object("nextLongRun")) : null,
        RestrictionsJson.read(request, stand),
        request.has("next") ? RestrictionsJson.readNext(request, stand) : null,
        request.has("pool") ? PoolJson.readTerms(request.object("pool")) : null,
        request.has("growthErrors") ? RangeJson.readErrors(request.object("growthErrors")) : null);
  }

  /** Reads a request that a user gives, whose prices and costs must also be {@link SaneMoney}. */
  public static Request readGiven(JsonNode json) {
    Request request = read(json);
    SaneMoney.check(request.economics());
    if (request.nextLongRun() != null) {
      SaneMoney.check("nextLongRun.base", request.nextLongRun().base());
    }
    return request;
  }

  private static NextLongRun readNextLongRun(Fields longRun) {
    longRun.only("base", "spotShare");
    return new NextLongRun(
        EconomicsJson.readPrices(longRun.object("base")), longRun.number("spotShare"));
  }

  private static Replan readReplan(Fields replan) {
    return new Replan(
        ScheduleJson.read(replan.only("schedule", "thorough", "landSchedule").object("schedule")),
        replan.flag("thorough"),
        replan.has("landSchedule") ? ScheduleJson.read(replan.object("landSchedule")) : null);
  }

  /** Returns the id in JSON that need not be a valid request, or null if it has no usable id. */
  public static @Nullable String idOf(JsonNode json) {
    JsonNode id = json.path("id");
    return (id.isTextual() || id.isIntegralNumber()) && id.asText().length() <= LONGEST_ID
        ? id.asText()
        : null;
  }

  public static ObjectNode write(Request request) {
    ObjectWriter json = new ObjectWriter();
    json.text("id", request.id());
    json.object("stand", StandJson.write(request.stand()));
    json.object("economics", EconomicsJson.write(request.economics()));
    json.choice("rules", request.rules(), Rules.PRACTICE);
    json.node().setAll(RegimeJson.writeLimits(request.limits(), request.stand()));
    json.number("thinnings", request.thinnings());
    json.number("customFellingAge", request.customFellingAge());
    if (request.schedule() != null) {
      json.object("schedule", ScheduleJson.write(request.schedule()));
    }
    if (!request.include().isEmpty()) {
      request.include().stream()
          .sorted()
          .map(Fields::nameOf)
          .forEach(json.node().putArray("include")::add);
    }
    Replan replan = request.replan();
    if (replan != null) {
      ObjectNode current = json.node().putObject("replan").put("thorough", replan.thorough());
      current.set("schedule", ScheduleJson.write(replan.schedule()));
      if (replan.landSchedule() != null) {
        current.set("landSchedule", ScheduleJson.write(replan.landSchedule()));
      }
    }
    if (request.lockedCut() != null) {
      json.object("lockedCut", CutJson.write(request.lockedCut(), "age"));
    }
    if (request.nextLongRun() != null) {
      ObjectWriter longRun = new ObjectWriter();
      longRun.object("base", EconomicsJson.write(request.nextLongRun().base()));
      longRun.number("spotShare", request.nextLongRun().spotShare());
      json.object("nextLongRun", longRun.node());
    }
    json.node().setAll(RestrictionsJson.write(request.restrictions(), request.stand()));
    if (request.next() != null) {
      json.object("next", RestrictionsJson.write(request.next()));
    }
    if (request.growthErrors() != null) {
      json.object("growthErrors", RangeJson.write(request.growthErrors()));
    }
    if (request.pool() != null) {
      json.object("pool", PoolJson.write(request.pool()));
    }
    return json.node();
  }
}
