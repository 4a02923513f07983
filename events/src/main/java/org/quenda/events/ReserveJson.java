package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.simulator.reserve.Reserve;

/** The {@code reserve} of a result. */
public final class ReserveJson {
  private ReserveJson() {}

  public static ObjectNode write(Reserve reserve) {
    ObjectWriter json = new ObjectWriter();
    json.node()
        .put("leastOffer", reserve.leastOffer())
        .put("atMarketPrices", reserve.atMarketPrices());
    json.object("schedule", ScheduleJson.write(reserve.schedule()));
    if (reserve.withNoCutThisYear() != null) {
      json.object("withNoCutThisYear", ScheduleJson.write(reserve.withNoCutThisYear()));
    }
    json.flag("eased", reserve.eased());
    json.flag("thinningEased", reserve.thinningEased());
    return json.node();
  }

  public static Reserve read(Fields reserve) {
    return new Reserve(
        reserve.number("leastOffer"),
        reserve.number("atMarketPrices"),
        ScheduleJson.read(reserve.object("schedule")),
        reserve.has("withNoCutThisYear")
            ? ScheduleJson.read(reserve.object("withNoCutThisYear"))
            : null,
        reserve.flag("eased"),
        reserve.flag("thinningEased"));
  }
}
