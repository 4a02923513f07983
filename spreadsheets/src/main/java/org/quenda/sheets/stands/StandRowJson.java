package org.quenda.sheets.stands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.events.Fields;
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
    return Json.object()
        .put("id", row.id())
        .put("row", row.row())
        .put("year", row.year())
        .put("areaHa", row.areaHa())
        .set("stand", stand);
  }

  public static StandRow read(JsonNode json) {
    Fields row = Fields.of(json).only("id", "row", "year", "areaHa", "stand");
    Fields stand = row.object("stand");
    return new StandRow(
        row.text("id"),
        row.whole("row", 0),
        StandJson.read(stand),
        row.wholeOrNull("year"),
        row.numberOrNull("areaHa"),
        stand.has("species"));
  }
}
