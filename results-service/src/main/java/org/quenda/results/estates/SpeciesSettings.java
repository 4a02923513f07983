package org.quenda.results.estates;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Params;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Species;

/**
 * What an estate sets for one species: the market that prices it, and when custom fells it. Each
 * may be null.
 */
public record SpeciesSettings(@Nullable String market, @Nullable Integer customFellingAge) {
  static final SpeciesSettings NONE = new SpeciesSettings(null, null);

  /** From an object whose fields are species' ids. */
  static Map<Species, SpeciesSettings> read(Fields all) {
    all.only(Species.ALL.stream().map(Species::id).toList());
    Map<Species, SpeciesSettings> settings = new LinkedHashMap<>();
    for (Species species : Species.ALL) {
      Fields own = all.objectOrEmpty(species.id()).only("market", "customFellingAge");
      SpeciesSettings read =
          new SpeciesSettings(
              own.has("market") ? Params.name(own.path("market"), own.text("market")) : null,
              own.has("customFellingAge")
                  ? (int)
                      own.within(
                          "customFellingAge", own.whole("customFellingAge"), 1, Schedule.MAX_AGE)
                  : null);
      if (!read.equals(NONE)) {
        settings.put(species, read);
      }
    }
    return settings;
  }

  ObjectNode toJson() {
    return Json.object()
        .put("market", market)
        .put("customFellingAge", customFellingAge)
        .removeNulls();
  }
}
