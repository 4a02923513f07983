package org.quenda.sheets.shapes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.layers.Feature;
import org.quenda.maps.layers.Layer;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.LayerColumns;
import org.quenda.sheets.table.Layout;
import org.quenda.sheets.table.Words;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Finds the layer and the column that hold the ids of some stands.
 *
 * @param layout names the headers of ids, in its first column, and those of measurements
 */
record IdSearch(Set<String> ids, Layout layout) {
  /** The field of a refusal that is about the column of ids. */
  static final String FIELD = "id";

  /**
   * Returns the match of the column that the user names, or else of the one with the most ids. It
   * is empty if no column could hold ids.
   */
  Optional<IdMatch> in(List<Layer> layers, @Nullable String chosen) {
    List<IdMatch> matches = new ArrayList<>();
    for (Layer layer : layers) {
      List<String> columns = chosen == null ? candidates(layer) : named(layer, chosen);
      if (!columns.isEmpty()) {
        valuesOf(layer, columns)
            .forEach((column, values) -> matches.add(IdMatch.of(layer, column, values, ids)));
      }
    }
    if (chosen != null && matches.isEmpty()) {
      throw new InvalidInputException(
          FIELD,
          Message.of(
              "shapes-no-such-column",
              "name",
              chosen,
              "columns",
              layers.stream().flatMap(one -> LayerColumns.of(one).stream()).distinct().toList()));
    }
    return matches.stream()
        .min(
            Comparator.comparingInt((IdMatch match) -> -match.count())
                .thenComparingInt(match -> rankAsId(match.column()))
                .thenComparingInt(match -> -match.exact()));
  }

  /** A GIS's own numbering, or an age, would match stands that are numbered by mere chance. */
  private List<String> candidates(Layer layer) {
    return LayerColumns.of(layer).stream()
        .filter(column -> !LayerColumns.isCounter(column))
        .filter(
            column ->
                layout.columns().stream()
                    .noneMatch(known -> known.possible() != null && known.isNamedBy(column)))
        .toList();
  }

  private static List<String> named(Layer layer, String chosen) {
    return layer.columns().contains(chosen)
        ? List.of(chosen)
        : layer.columns().stream()
            .filter(column -> Words.key(column).equals(Words.key(chosen)))
            .limit(1)
            .toList();
  }

  private int rankAsId(String header) {
    Column id = layout.columns().get(0);
    return id.aliases().contains(Words.key(header)) ? 0 : id.isNamedBy(header) ? 1 : 2;
  }

  /** Returns each column's values. Of many columns, only those values that could match are kept. */
  private Map<String, Set<String>> valuesOf(Layer layer, List<String> columns) {
    Set<String> keys = ids.stream().map(IdMatch::looseKey).collect(Collectors.toSet());
    Map<String, Set<String>> values = new LinkedHashMap<>();
    columns.forEach(column -> values.put(column, new LinkedHashSet<>()));
    try (Stream<Feature> features = layer.attributesOnly()) {
      features.forEach(
          feature ->
              values.forEach(
                  (column, seen) -> {
                    String value = IdMatch.idOf(feature, column);
                    if (ids.contains(value)
                        || (value.length() <= StandId.LONGEST
                            && keys.contains(IdMatch.looseKey(value)))) {
                      seen.add(value);
                    }
                  }));
    }
    return values;
  }
}
