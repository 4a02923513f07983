package org.quenda.results.pages.maps;

import java.util.List;
import java.util.function.Function;
import org.quenda.results.estates.StandOnMap;

/**
 * One way of colouring a map.
 *
 * @param entryOfStand for each stand, the index of its entry
 */
record Legend(List<Entry> entries, List<Integer> entryOfStand) {
  /**
   * A colour and what it means.
   *
   * @param pattern the number of one of map-drawing.js's patterns; 0 for none
   */
  record Entry(String label, String color, int pattern) {}

  static Legend of(
      List<StandOnMap> stands, List<Entry> entries, Function<StandOnMap, Entry> entryOf) {
    return new Legend(entries, stands.stream().map(entryOf).map(entries::indexOf).toList());
  }
}
