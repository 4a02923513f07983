package org.quenda.sheets.stands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.quenda.events.CutJson;
import org.quenda.events.Fields;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.Json;
import org.quenda.events.StandJson;

/** A stand as its owner records it, to and from JSON. */
public final class StandRowJson {
  private StandRowJson() {}

  public static ObjectNode write(StandRow row) {
    ObjectNode stand = StandJson.write(row.measured());
    if (row.speciesGiven()) {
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
    StandLog log = row.log();
    if (!log.equals(StandLog.EMPTY)) {
      json.put("addedIn", log.addedIn()).put("cutsBeforeMeasurement", log.beforeMeasurement());
      json.putArray("cuts")
          .addAll(log.cuts().stream().map(cut -> CutJson.write(cut, "year")).toList());
      json.set("lockedCut", log.locked() == null ? null : CutJson.write(log.locked(), "year"));
    }
    return json;
  }

  /**
   * A stand as a user gives it. What only its estate records is passed over, so that what was read
   * can be sent back.
   */
  public static StandRow readGiven(String id, JsonNode json) {
    Fields.of(json);
    return read(json.<ObjectNode>deepCopy().put("id", StandRow.checkId(StandRow.tidy(id))))
        .with(StandLog.EMPTY);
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
                "fire",
                "carbon");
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
            row.has("lockedCut") ? CutJson.read(row.object("lockedCut"), "year") : null),
        FireAndCarbon.read(row));
  }
}
