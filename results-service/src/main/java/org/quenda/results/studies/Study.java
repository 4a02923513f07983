package org.quenda.results.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.StandJson;
import org.quenda.simulator.Species;

/** A study as stored: how many of its runs have a result, and how many a failure. */
public record Study(String id, String name, String definition, int total, int done, int failed) {
  public Species species() {
    return StandJson.species(Fields.of(Json.parse(definition)));
  }

  public ObjectNode toJson() {
    return Json.object()
        .put("name", name)
        .put("status", done + failed < total ? "running" : "finished")
        .put("total", total)
        .put("done", done)
        .put("failed", failed)
        .set("definition", Json.parse(definition));
  }
}
