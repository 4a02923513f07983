package org.quenda.sheets.shapes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quenda.maps.layers.Feature;
import org.quenda.maps.layers.Layer;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.LayerColumns;

/**
 * How the values in one column of a layer match the ids of some stands.
 *
 * @param exact how many values are a stand's id
 * @param alike the stand's id for each value that is spelled a little differently
 */
record IdMatch(Layer layer, String column, int exact, Map<String, String> alike) {
  /** The zeros that a number gains or loses on its way through a GIS: 007 and 7.0 are 7. */
  private static final Pattern PADDED_NUMBER = Pattern.compile("^0*(\\d+?)(?:[.,]0+)?$");

  /** Pairs two spellings only where nothing else on either side is spelled like them. */
  static IdMatch of(Layer layer, String column, Set<String> values, Set<String> ids) {
    Map<String, List<String>> spareIds = byLooseKey(ids, values);
    Map<String, String> alike = new LinkedHashMap<>();
    byLooseKey(values, ids)
        .forEach(
            (key, spellings) -> {
              List<String> like = spareIds.getOrDefault(key, List.of());
              if (spellings.size() == 1 && like.size() == 1) {
                alike.put(spellings.get(0), like.get(0));
              }
            });
    return new IdMatch(layer, column, (int) values.stream().filter(ids::contains).count(), alike);
  }

  /** Returns a feature's value in a column as an id, which is empty if it has none. */
  static String idOf(Feature feature, String column) {
    return StandId.tidy(LayerColumns.cell(feature.attributes().get(column)).shown());
  }

  static String looseKey(String id) {
    return PADDED_NUMBER.matcher(StandId.looseKey(id)).replaceFirst("$1");
  }

  int count() {
    return exact + alike.size();
  }

  private static Map<String, List<String>> byLooseKey(Set<String> ids, Set<String> except) {
    return ids.stream()
        .filter(id -> !except.contains(id))
        .collect(Collectors.groupingBy(IdMatch::looseKey, LinkedHashMap::new, Collectors.toList()));
  }
}
