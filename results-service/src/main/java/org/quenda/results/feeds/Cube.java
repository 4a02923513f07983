package org.quenda.results.feeds;

import java.time.LocalDate;
import java.util.Map;
import java.util.SortedMap;

/** An office's table, from which series over time can be picked. */
interface Cube {
  /** A value for each period that has one. A gap has no entry. */
  SortedMap<LocalDate, Double> series(Map<String, String> chosen);

  /** How many periods it lists, gaps included. */
  int periods();

  /** Why it might hold no value at all, as a sentence. */
  String whyEmpty();
}
