package org.quenda.sheets.stands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quenda.events.CutJson;
import org.quenda.events.Fields;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.Json;
import org.quenda.events.StandJson;
import org.quenda.planning.stand.StandDetails;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.trees.TreeSampleJson;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.message.Message;

/**
 * Writes and reads a {@link StandRow} as JSON, in the form that the API and {@code plan --check}
 * give.
 */
public final class StandRowJson {
  private StandRowJson() {}

  public static ObjectNode write(StandRow row) {
    ObjectNode stand = StandJson.write(row.measured());
    if (row.speciesGiven() && row.measured().hasGrowthModel()) {
      stand.put("species", row.measured().species().id());
    }
    ObjectNode json =
        Json.object()
            .put("id", row.id())
            .put("row", row.row())
            .put("year", row.year())
            .put("areaHa", row.areaHa())
            .set("stand", stand);
    json.setAll(row.fireAndCarbon().toJson());
    json.setAll(StandRulesJson.write(row.rules()));
    if (!row.columns().isEmpty()) {
      row.columns().forEach(json.putObject("columns")::put);
    }
    if (row.sample() != null) {
      json.set("sample", TreeSampleJson.write(row.sample()));
    }
    StandLog log = row.log();
    if (!log.equals(StandLog.EMPTY)) {
      json.put("addedIn", log.addedIn()).put("cutsBeforeMeasurement", log.beforeMeasurement());
      json.putArray("cuts")
          .addAll(log.cuts().stream().map(cut -> CutJson.write(cut, "year")).toList());
      json.set("lockedCut", log.locked() == null ? null : CutJson.write(log.locked(), "year"));
      json.setAll(HappeningsJson.write(log.happenings()));
    }
    return json;
  }

  /**
   * Reads a stand that a user sends. Its cuts, its lock and its sample are passed over, so that a
   * stand that was fetched can be edited and sent back.
   */
  public static StandRow readGiven(String id, JsonNode json) {
    Fields.of(json); // Refuses JSON that is not an object.
    StandRow row =
        read(
            json.<ObjectNode>deepCopy()
                .put("id", StandId.check(StandId.tidy(id)))
                .without("sample"));
    checkColumns(row.columns());
    SaneMoney.checkPrice("carbon.pricePerTonneCo2", row.fireAndCarbon().pricePerTonneCo2());
    return row.with(StandLog.EMPTY);
  }

  public static StandRow read(JsonNode json) {
    Fields row =
        Fields.of(json)
            .only(
                "id",
                "row",
                "year",
                "areaHa",
                "stand",
                "addedIn",
                "cutsBeforeMeasurement",
                "cuts",
                "lockedCut",
                "netSum",
                "losses",
                "renewal",
                "fire",
                "carbon",
                "use",
                "regime",
                "limits",
                "prescribedCuts",
                "next",
                "columns",
                "sample");
    Fields stand = row.object("stand");
    return new StandRow(
        row.text("id"),
        row.whole("row", 0),
        StandJson.read(stand),
        row.wholeOrNull("year"),
        row.numberOrNull("areaHa"),
        stand.has("species"),
        new StandLog(
            row.wholeOrNull("addedIn"),
            row.has("cuts")
                ? row.objects("cuts").stream().map(cut -> CutJson.read(cut, "year")).toList()
                : List.of(),
            row.whole("cutsBeforeMeasurement", 0),
            row.has("lockedCut") ? CutJson.read(row.object("lockedCut"), "year") : null,
            HappeningsJson.read(row)),
        FireAndCarbon.read(row),
        StandRulesJson.read(row),
        readColumns(row.objectOrEmpty("columns")),
        row.has("sample") ? TreeSampleJson.read(row.object("sample")) : null);
  }

  private static Map<String, String> readColumns(Fields given) {
    Map<String, String> columns = new LinkedHashMap<>();
    given.names().stream().filter(given::has).forEach(name -> columns.put(name, given.text(name)));
    return columns;
  }

  private static void checkColumns(Map<String, String> columns) {
    if (columns.size() > StandDetails.MOST_COLUMNS
        || columns.keySet().stream()
            .anyMatch(name -> name.isBlank() || name.length() > StandDetails.LONGEST_HEADING)
        || columns.values().stream().anyMatch(text -> text.length() > StandDetails.LONGEST_TEXT)) {
      throw new InvalidInputException(
          "columns",
          Message.of(
              "columns-beyond-limits",
              "most",
              StandDetails.MOST_COLUMNS,
              "heading",
              StandDetails.LONGEST_HEADING,
              "text",
              StandDetails.LONGEST_TEXT));
    }
  }
}
